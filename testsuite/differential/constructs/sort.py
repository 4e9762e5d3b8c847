"""SORT of a file, with procedures or with USING and GIVING, and its RELEASE and RETURN."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import TYPE_CHECKING

from ..memory import Sent
from ..pictures import Numeric
from ..program import Block, Node, Paragraph, Reference, Statement, Unspecified, one_fewer, phrase
from . import Construct
from .control import Loop, counted_loop
from .display import Display
from .file_contents import File, FileContents, Record
from .file_scenarios import Scenario, declare_file, random_layout
from .file_statements import FileStatement, contents_of, deliver, record_to_write

if TYPE_CHECKING:
    from ..generator import Generator
    from ..machine import Machine


@dataclass(frozen=True)
class SortKey(Node):
    item: Reference
    is_descending: bool

    def value(self, machine: Machine, record: bytes) -> Fraction | bytes:
        slot, picture = machine.slots[self.item.name], self.item.picture
        data = record[slot.offset:slot.offset + slot.size]
        if not isinstance(picture, Numeric):
            return data
        machine.canonical_units(data, picture)
        return machine.number(Sent(picture, data))


@dataclass(frozen=True, eq=False)
class Sort(Statement):
    """With no USING or GIVING file, the block in its place is written as a paragraph."""

    BLOCKS = ("releasing", "returning")
    file: File
    keys: tuple[SortKey, ...]
    using: File | None
    releasing: Block
    giving: File | None
    returning: Block

    def procedures(self) -> Iterator[Paragraph]:
        if not self.using:
            yield Paragraph(f"FILL-{self.file.name}", self.releasing)
        if not self.giving:
            yield Paragraph(f"DRAIN-{self.file.name}", self.returning)

    def lines(self) -> Iterator[str]:
        name = self.file.name
        keys = " ".join(f"{'DESCENDING' if key.is_descending else 'ASCENDING'} KEY {key.item.name}"
                        for key in self.keys)
        yield f"SORT {name} {keys} WITH DUPLICATES IN ORDER"
        yield f"  USING {self.using.name}" if self.using else f"  INPUT PROCEDURE FILL-{name}"
        yield f"  GIVING {self.giving.name}" if self.giving else f"  OUTPUT PROCEDURE DRAIN-{name}"

    def run(self, machine: Machine) -> None:
        work = contents_of(machine, self.file)
        work.close()
        self.report_success(machine)
        if self.using:
            machine.note("SORT USING")
            records = list(opened(machine, self.using, "INPUT").in_order())
        else:
            machine.note("SORT INPUT PROCEDURE")
            work.open("OUTPUT")
            machine.run(self.releasing)
            work.close()
            records = list(work.in_order())

        # Python's sort is stable, so sorting by the least significant key first does it.
        for key in reversed(self.keys):
            records.sort(key=lambda record: key.value(machine, record.data),
                         reverse=key.is_descending)
        work.open("OUTPUT")
        work.close()
        result = opened(machine, self.giving, "OUTPUT") if self.giving else work
        for record in records:
            result.put(record._replace(key=result.next_number()))

        machine.note("SORT GIVING" if self.giving else "SORT OUTPUT PROCEDURE")
        self.report_success(machine)
        if not self.giving:
            work.open("INPUT")
            machine.run(self.returning)
            work.close()
        machine.forget(machine.identify(self.file.record))
        self.report_success(machine)

    def report_success(self, machine: Machine) -> None:
        if self.file.status:
            machine.write(machine.identify(self.file.status), machine.encoded("00"))

    def simpler(self) -> Iterator[Node]:
        return one_fewer(self, "keys")


def opened(machine: Machine, file: File, mode: str) -> FileContents:
    """The contents of a file that SORT itself opens and closes."""
    contents = contents_of(machine, file)
    if contents.open(mode) != "00":
        raise Unspecified("SORT with a file that it cannot open")
    contents.close()
    for item in (file.record, file.status):
        if item:
            machine.forget(machine.identify(item))
    return contents


@dataclass(frozen=True, eq=False)
class Release(FileStatement):
    sender: Reference

    def heading(self) -> str:
        return f"RELEASE {self.file.record.name} FROM {self.sender.source()}"

    def operate(self, machine: Machine, contents: FileContents, just_read: Record | None) -> str:
        data = record_to_write(machine, self.file, self.sender)
        machine.forget(machine.identify(self.file.record))
        if contents.write(Record(data, contents.next_number())) != "00":
            raise Unspecified("RELEASE outside an input procedure")
        return "00"


@dataclass(frozen=True, eq=False)
class Return(FileStatement):
    into: Reference | None

    @property
    def failure_phrase(self) -> str:
        return "AT END"

    def heading(self) -> str:
        return f"RETURN {self.file.name}" + phrase("INTO", self.into)

    def lines(self) -> Iterator[str]:
        yield from super().lines()
        if not (self.failure or self.success):
            yield "  AT END CONTINUE END-RETURN"

    def operate(self, machine: Machine, contents: FileContents, just_read: Record | None) -> str:
        status = contents.read_next()
        if status not in ("00", "10"):
            raise Unspecified("RETURN outside an output procedure, or after the end")
        machine.forget(machine.identify(self.file.record))
        if contents.current:
            deliver(machine, self.file, contents.current.data, self.into)
        return status


def generate(g: Generator) -> list[Statement]:
    image = random_layout(g, is_text=False)
    g.add(image)
    file = declare_file(g, "SORT", image)
    work = Scenario(g, file if g.chance(0.5) else replace(file, status=None), image)
    fields = g.declared[file.record.name].children
    keys = tuple(SortKey(item.reference, g.chance(0.4))
                 for item in g.random.sample(fields, g.random.randint(1, 3)))
    using, giving = (Scenario(g, declare_file(g, "SEQUENTIAL", image), image)
                     if g.chance(0.3) else None for _ in range(2))

    def releases() -> Block:
        return tuple(statement for _ in range(2) for statement in (
            *work.new_contents(), *work.checked(Release(work.file, image.reference), 0.3)))

    def returns() -> Block:
        into = image.reference if g.chance(0.5) else None
        return tuple(work.checked(Return(work.file, into, failure=(Display(g.data.name("none")),),
                                         success=work.using_record(into)), 0.5))

    g.depth += 1
    before = using.writing("OUTPUT") if using else []
    # Six records are released, and the seventh RETURN finds the end.
    sort = Sort(work.file, keys, using.file if using else None,
                () if using else (counted_loop(g, releases),), giving.file if giving else None,
                () if giving else (Loop(4 if using else 7, None, returns()),))
    after = giving.reading() if giving else []
    g.depth -= 1
    return [*before, *g.showing(sort, work.file.status, share=0.5), *after]


CONSTRUCT = Construct("sort", 4, generate, (
    "SORT USING", "SORT GIVING", "SORT INPUT PROCEDURE", "SORT OUTPUT PROCEDURE", "RELEASE",
    "RETURN"), most_depth=0, suits_subprograms=False)
