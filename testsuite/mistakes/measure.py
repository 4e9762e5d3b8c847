#!/usr/bin/env python3
"""Measures "one mistake, one message".

Makes seeded single-token mistakes in valid programs. Of those that are errors,
it counts how many give exactly one error, within a line of the mistake.
"""

import argparse
import random
import re
import subprocess
import sys
import tempfile
from collections import Counter
from dataclasses import dataclass
from pathlib import Path

TOKEN = re.compile(r"""\*>.*|"[^"\n]*"|'[^'\n]*'|\d+\.\d+|[\w-]+|[<>]=|\S""")
ERROR = re.compile(r"^.*?(?::(\d+):\d+)?: error: .*$", re.MULTILINE)
KINDS = ("delete", "misspell", "replace", "insert", "double")


@dataclass
class Mistake:
    kind: str
    line: int
    text: str


def find_tokens(text: str) -> list[re.Match[str]]:
    """The tokens of a program, without its comments."""
    def is_comment(token: re.Match[str]) -> bool:
        start = text.rfind("\n", 0, token.start()) + 1
        return token[0].startswith("*>") or text.startswith("      *", start)

    return [token for token in TOKEN.finditer(text) if not is_comment(token)]


def misspell(word: str, rng: random.Random) -> str:
    """Drops, changes or swaps characters, as a slip of the finger does."""
    at = rng.randrange(len(word))
    before, after = word[:at], word[at + 1:]
    return rng.choice([
        before + after,
        before + rng.choice("ABCDEFGHIJKLMNOPQRSTUVWXYZ") + after,
        before + after[:1] + word[at] + after[1:],
    ])


def make_mistake(text: str, rng: random.Random) -> Mistake:
    tokens = find_tokens(text)
    token, other = rng.choice(tokens), rng.choice(tokens)[0]
    kind = rng.choice(KINDS)
    written = {
        "delete": "",
        "misspell": misspell(token[0], rng),
        "replace": other,
        "insert": f"{other} {token[0]}",
        "double": f"{token[0]} {token[0]}",
    }[kind]
    return Mistake(kind, text.count("\n", 0, token.start()) + 1,
                   text[:token.start()] + written + text[token.end():])


def find_errors(compiler: str, path: Path) -> list[re.Match[str]]:
    result = subprocess.run([compiler, "-fsyntax-only", str(path)], timeout=60,
                            capture_output=True, text=True, errors="replace")
    if result.returncode not in (0, 1):
        sys.exit(f"the compiler crashed on:\n{path.read_text()}")
    return list(ERROR.finditer(result.stderr))


def judge(mistake: Mistake, errors: list[re.Match[str]]) -> str:
    if not errors:
        return "still valid"
    if len(errors) > 1:
        return "several errors"
    distance = abs(int(errors[0][1] or 0) - mistake.line)
    return "one error, near" if distance <= 1 else "one error, far"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--compiler", default="build/bin/minicob")
    parser.add_argument("--count", type=int, default=2000)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--min-percent", type=float, default=90)
    parser.add_argument("-v", "--verbose", action="store_true",
                        help="show each mistake that falls short")
    parser.add_argument("programs", nargs="*", type=Path, default=sorted(
        (Path(__file__).parent / "programs").glob("*.cob")))
    options = parser.parse_args()

    for program in options.programs:
        if find_errors(options.compiler, program):
            sys.exit(f"{program} has errors of its own")
    texts = [program.read_text() for program in options.programs]
    rng = random.Random(options.seed)
    verdicts: Counter[str] = Counter()
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "mistake.cob"
        for _ in range(options.count):
            mistake = make_mistake(rng.choice(texts), rng)
            path.write_text(mistake.text)
            errors = find_errors(options.compiler, path)
            verdict = judge(mistake, errors)
            verdicts[verdict] += 1
            if options.verbose and errors and verdict != "one error, near":
                line = mistake.text.split("\n")[mistake.line - 1]
                print(f"{mistake.kind} in {mistake.line}: {line.strip()}")
                for error in errors[:3]:
                    print("    " + error[0].removeprefix(f"{path}:"))

    for verdict, count in sorted(verdicts.items()):
        print(f"{count:6} {verdict}")
    wrong = options.count - verdicts["still valid"]
    percent = 100 * verdicts["one error, near"] / max(wrong, 1)
    print(f"{percent:.1f}% of {wrong} gave one error, within a line")
    return 0 if percent >= options.min_percent else 1


if __name__ == "__main__":
    sys.exit(main())
