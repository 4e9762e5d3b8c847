"""Uses the explorer as a reader would. Its argument is the compiler; it writes in this folder."""

import re
import subprocess
import sys
import unittest
from pathlib import Path

from browser import Browser

STAGES = ["source", "tokens", "tree", "checked", "core", "ir", "optimized", "assembly"]


class PageTest(unittest.TestCase):
    browser: Browser

    @classmethod
    def setUpClass(cls) -> None:
        cls.browser = Browser()
        cls.addClassCleanup(cls.browser.close)

    def explore(self, source: str, *options: str, at: str = "") -> None:
        """Opens the page at the first line that contains `at`."""
        page = Path(f"{self.id()}{''.join(options)}.html")
        subprocess.run([sys.argv[1], "--emit=html", source, *options, "-o", page], check=True)
        lines = Path(source).read_text("latin-1").splitlines()
        number = next(index + 1 for index, line in enumerate(lines) if at in line)
        self.browser.open(page, f"#{number}" if at else "")
        self.assertEqual(len(self.browser.requests), 1, "the page loads nothing but itself")

    def chosen(self, stage: str) -> str:
        return "\n".join(self.browser.texts(f"#{stage} [aria-selected=true]"))

    def table(self, selector: str) -> list[str]:
        return [" ".join(row.split()) for row in self.browser.texts(selector)]

    def test_a_source_line_selects_every_stage(self) -> None:
        self.explore("pay.cob")
        self.browser.click("#source .line", "MOVE NET TO SHOWN")
        expected = ["MOVE NET TO SHOWN", "NAME", "moveStatement", "MOVE NET OF SLIP TO SHOWN",
                    "SHOWN := NET", "@PAY.SHOWN", "store.edited", "store.edited"]
        for stage, text in zip(STAGES, expected):
            self.assertIn(text, self.chosen(stage), stage)
            self.assertNotRegex(self.chosen(stage), r"DISPLAY|!dbg|\.loc")

    def test_every_stage_selects_its_source(self) -> None:
        self.explore("pay.cob", at="MOVE NET TO SHOWN")
        for stage in STAGES[1:]:
            self.browser.press("1", "ArrowDown", "ArrowUp")
            index = self.browser.evaluate(f"document.querySelector('#{stage} .cursor').id")
            self.browser.press("ArrowDown")
            self.assertNotIn("MOVE NET", self.chosen("source"))
            self.browser.evaluate(
                f"document.querySelector('#{stage} .listing')"
                f".scrollTo(0, {index.split('-')[1]} * lineHeight)")
            self.browser.click(f"#{index}")
            self.assertIn("MOVE NET TO SHOWN", self.chosen("source"), stage)

    def test_the_assembly_is_that_of_an_ordinary_compilation(self) -> None:
        def mnemonics(lines: list[str]) -> list[str]:
            return [found[1] for line in lines if (found := re.match(r"\s+([a-z]\w*)", line))]

        self.explore("pay.cob")
        usual = subprocess.check_output([sys.argv[1], "--emit=asm", "pay.cob"], text=True)
        shown = mnemonics(self.browser.evaluate("data.stages.assembly.texts"))
        self.assertIn("callq", shown)
        self.assertEqual(shown, mnemonics(usual.splitlines()))

    def test_a_continuation_line_selects_its_statement(self) -> None:
        self.explore("pay.cob", at="HOURS * RATE")
        self.assertIn("COMPUTE NET ROUNDED", self.chosen("source"))
        self.assertIn("NET := ", self.chosen("core"))

    def test_each_copy_of_a_copybook_is_source(self) -> None:
        self.explore("pay.cob", "-O0", at="==FIRST==")
        for word, other in (("FIRST", "SECOND"), ("SECOND", "FIRST")):
            self.browser.press("ArrowDown")
            self.assertEqual(self.browser.texts("#source .count"), ["bump.cpy:1"])
            self.assertIn(f"@PAY.{word}-COUNT", self.chosen("ir"))
            self.assertIn(f"{word}-COUNT", self.chosen("assembly"))
            self.assertNotIn(other, self.chosen("ir") + self.chosen("assembly"))
            self.browser.press("ArrowDown")

    def test_arithmetic_shows_each_step(self) -> None:
        self.explore("pay.cob", "-O0", at="COMPUTE NET")
        self.assertEqual(self.table("#arithmetic .step, #arithmetic .store"),
                         ["@1 HOURS 4 1 i64", "@2 RATE 6 2 i64", "@3 @1 * @2 9 3 i64",
                          "NET := @3 rounded 7 2 packed"])

    def test_bytes_follow_the_dialect(self) -> None:
        for dialect, zoned, sign in (("gnu", "313273", "7"), ("mvs", "F1F2D3", "D")):
            self.explore("pay.cob", f"--dialect={dialect}", at="01 SIGNS")
            self.assertEqual("".join(self.browser.texts(".byte")), zoned + "01234D")
            self.assertEqual(self.browser.texts(".byte .role-s"), [sign, "D"])
        self.assertEqual(self.browser.texts(".overlay"), ["AS-TEXT redefines AS-ZONED"])
        left_edges = self.browser.evaluate(
            "[...document.querySelectorAll('.extent')].map((e) => e.offsetLeft)")
        self.assertEqual(left_edges[0], left_edges[1])

    def test_a_huge_table_is_abridged(self) -> None:
        self.explore("pay.cob", at="01 HISTORY")
        self.assertEqual("".join(self.browser.texts(".byte")), "007C" + "5A")
        self.assertIn("9999999 more", self.browser.texts(".extent"))

    def test_items_say_where_they_live(self) -> None:
        self.explore("pay.cob", at="01 SLIP")
        self.assertIn("05 NET PIC S9(5)V99 COMP-3 native integer: nothing can see its bytes",
                      self.table("#storage tr"))
        self.browser.click("#source .line", "01 SIGNS")
        self.assertRegex(self.table("#storage tr")[1], "AS-ZONED.*bytes: it overlaps AS-TEXT")

    def test_the_graph_leads_to_paragraphs(self) -> None:
        self.explore("pay.cob", at="PERFORM WORK")
        self.assertEqual(self.browser.texts(".node text"),
                         ["MAIN", "WORK", "SHOW", "DONE", "FINISH"])
        self.assertEqual(self.browser.texts(".edge title"),
                         ["PERFORM WORK THRU DONE is a function", "GO TO FINISH"] +
                         ["falls through"] * 2)
        self.browser.click(".node", "SHOW")
        self.assertRegex(self.chosen("source"), r"^\d+SHOW\.$")
        self.assertEqual(self.browser.texts(".node.chosen text"), ["SHOW"])

    def test_keyboard(self) -> None:
        self.explore("pay.cob", at="PERFORM WORK")
        self.browser.press("4", "ArrowDown")
        self.assertIn("GO TO FINISH", self.chosen("source"))
        self.browser.press("Tab", "z")
        self.assertEqual(self.browser.texts(".enlarged h2"), ["Core"])
        self.browser.press("Escape", "1", "Home")
        self.assertEqual(self.browser.texts(".enlarged"), [])
        self.assertIn("IDENTIFICATION", self.chosen("tokens"))

    def test_light_and_dark(self) -> None:
        self.explore("pay.cob")
        background = "getComputedStyle(document.querySelector('.panel')).backgroundColor"
        self.browser.prefer("dark")
        self.assertEqual(self.browser.evaluate(background), "rgb(23, 27, 36)")
        self.browser.click("#theme")
        self.assertEqual(self.browser.evaluate(background), "rgb(255, 255, 255)")

    def test_text_stays_text(self) -> None:
        literal = "</script><!--<script><b id=bold>&amp; /* script */ café"
        for encoding in ("utf-8", "latin-1"):
            source = Path(f"<i>{encoding}.cob")
            source.write_text(
                f'PROGRAM-ID. T.\nPROCEDURE DIVISION.\nDISPLAY "{literal}".\n', encoding)
            self.explore(source.name, f"-D{encoding}")
            for stage in ("source", "tokens", "tree"):
                self.assertIn(literal, self.chosen(stage))
            self.assertEqual(self.browser.texts("#path"), [source.name])
            self.assertEqual(self.browser.texts("#bold, i"), [])

    def test_a_long_program(self) -> None:
        lines = ["PROGRAM-ID. LONG.", "DATA DIVISION.", "WORKING-STORAGE SECTION."]
        lines += [f"01 N{n} PIC S9(7)V99 COMP-3." for n in range(200)] + ["PROCEDURE DIVISION."]
        for n in range(200):
            lines += [f"P{n}."] + [f"  COMPUTE N{n} = N{n} * {k} + N{k}" for k in range(7)]
            lines += [f"  PERFORM P{n + 1}." if n < 199 else "  DISPLAY N199."]
        Path("long.cob").write_text("\n".join(lines))
        self.explore("long.cob", "-O0")
        self.browser.press("End")
        self.assertEqual(self.browser.texts("#source .count"), ["long.cob:2004"])
        self.assertIn("N199", self.chosen("assembly"))
        self.assertEqual(self.browser.texts(".node.chosen text"), ["P199"])
        self.assertLess(len(self.browser.texts(".line")), 300)


if __name__ == "__main__":
    unittest.main(argv=sys.argv[:1])
