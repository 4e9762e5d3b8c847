"""UNSTRING sender [DELIMITED BY [ALL] d OR ...] INTO {field [DELIMITER IN x] [COUNT IN n]}...
[WITH POINTER p] [TALLYING IN t]"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import TYPE_CHECKING

from ..memory import Place, Sent, check_apart
from ..pictures import Numeric, Text
from ..program import (Node, Operand, Reference, Statement, Unspecified, cleared, find, one_fewer,
                       phrase)
from ..random_data import TABLE_SIZE
from . import Construct
from .functions import text_function
from .inspect import is_inspectable
from .move import move
from .string import overflow_phrases, random_delimiter, random_pointer, report_overflow
from .text_operands import text_receiver

if TYPE_CHECKING:
    from ..generator import Generator
    from ..machine import Machine


@dataclass(frozen=True)
class Delimiter(Node):
    text: Operand
    is_all: bool

    def source(self) -> str:
        return "ALL " * self.is_all + self.text.source()

    def simpler(self) -> Iterator[Node]:
        if self.is_all:
            yield replace(self, is_all=False)


@dataclass(frozen=True)
class Field(Node):
    target: Reference
    delimiter_in: Reference | None
    count_in: Reference | None

    def source(self) -> str:
        return (self.target.source() + phrase("DELIMITER IN", self.delimiter_in)
                + phrase("COUNT IN", self.count_in))

    def simpler(self) -> Iterator[Node]:
        return cleared(self, "delimiter_in", "count_in")


@dataclass(frozen=True, eq=False)
class Unstring(Statement):
    """With a `label`, it shows whether it overflowed."""

    sender: Operand
    delimiters: tuple[Delimiter, ...]
    fields: tuple[Field, ...]
    pointer: Reference | None
    tallying: Reference | None
    label: str | None

    def lines(self) -> Iterator[str]:
        delimiters = " OR ".join(each.source() for each in self.delimiters)
        yield (f"UNSTRING {self.sender.source()}" + f" DELIMITED BY {delimiters}" * bool(delimiters)
               + f" INTO {' '.join(field.source() for field in self.fields)}"
               + phrase("WITH POINTER", self.pointer) + phrase("TALLYING IN", self.tallying)
               + overflow_phrases(self.label) + " END-UNSTRING")

    def run(self, machine: Machine) -> None:
        def identify(reference: Reference | None) -> Place | None:
            return machine.identify(reference, receives=True) if reference else None

        machine.note("UNSTRING")
        if {self.pointer, self.tallying} & set(find(Reference, self.fields)):
            machine.note("UNSTRING with its POINTER or TALLYING item as a subscript")
        sent = machine.send(self.sender)
        marks = [machine.send(each.text) for each in self.delimiters]
        fields = [(machine.identify(field.target, receives=True), identify(field.delimiter_in),
                   identify(field.count_in)) for field in self.fields]
        pointer, tallying = identify(self.pointer), identify(self.tallying)
        receivers = [place for field in fields for place in field]
        check_apart([each.place for each in (sent, *marks)], [*receivers, pointer, tallying])
        check_apart([*receivers, pointer], [tallying])
        check_apart(receivers, [pointer])
        if not all(each.data for each in (sent, *marks)):
            raise Unspecified("an operand of UNSTRING that has no characters")

        text, at = sent.data, int(machine.load(pointer)) - 1 if pointer else 0
        tally = machine.load(tallying) if tallying else Fraction(0)
        if not 0 <= at < len(text):
            report_overflow(machine, self.label, True)
            return
        for target, delimiter_in, count_in in fields:
            if at == len(text):
                break
            end, mark, following = self.next_field(text, at, marks, target)
            if end == at and isinstance(target.picture, Numeric):
                machine.store(Fraction(0), target)
            else:
                move(machine, Sent(Text(0), text[at:end]), target)
            if delimiter_in:
                move(machine, Sent(Text(0), mark), delimiter_in)
            if count_in:
                machine.store_exactly(end - at, count_in)
            at, tally = following, tally + 1
        if pointer:
            machine.store_exactly(at + 1, pointer)
        if tallying:
            machine.store_exactly(tally, tallying)
        report_overflow(machine, self.label, at < len(text))

    def next_field(self, text: bytes, start: int, marks: list[Sent],
                   target: Place) -> tuple[int, bytes, int]:
        """Where the field ends, the delimiter that ends it, and where the next one starts."""
        if not marks:
            room = target.picture.digits if isinstance(target.picture, Numeric) else target.size
            end = min(start + room, len(text))
            return end, b"", end
        for end in range(start, len(text)):
            for delimiter, mark in zip(self.delimiters, marks):
                if text.startswith(mark.data, end):
                    following = end + len(mark.data)
                    while delimiter.is_all and text.startswith(mark.data, following):
                        following += len(mark.data)
                    return end, mark.data, following
        return len(text), b"", len(text)

    def simpler(self) -> Iterator[Node]:
        yield from one_fewer(self, "fields")
        yield from one_fewer(self, "delimiters")
        yield from cleared(self, "pointer", "tallying", "label")


def apart_from(g: Generator, sender: Reference) -> Reference:
    """A receiver of text, which is seldom in the item that is being taken apart."""
    choices = (text_receiver(g, 0.85) for _ in range(4))
    return next((each for each in choices if each.name != sender.name), sender)


def random_field(g: Generator, sender: Reference, is_delimited: bool) -> Field:
    zoned = [item for item in g.items if is_inspectable(item.picture)]
    target = g.refer(g.random.choice(zoned)) if zoned and g.chance(0.12) else apart_from(g, sender)
    return Field(target, apart_from(g, sender) if is_delimited and g.chance(0.2) else None,
                 g.integer() if is_delimited and g.chance(0.25) else None)


def generate(g: Generator) -> list[Statement]:
    pointer, indexes = random_pointer(g)
    tallying = g.small_integer(1, TABLE_SIZE) if g.chance(0.6) else None
    item = text_receiver(g, 0.85)
    sender = text_function(g, item) if g.uses("functions") and g.chance(0.3) else item
    indexes += [tallying] if tallying else []
    with g.offering(positions=[*indexes, *g.offered.get("positions", ())]):
        delimiters = tuple(Delimiter(random_delimiter(g), g.chance(0.3))
                           for _ in range(g.random.choice((0, 1, 1, 1, 2, 3))))
        fields = [random_field(g, item, bool(delimiters)) for _ in range(g.random.randint(1, 3))]
    if sender is not item and g.chance(0.6):
        fields.insert(0, Field(item, None, None))
    label = g.data.name("") if g.chance(0.4) else None
    # A table is shown whole, as its subscripts have moved on.
    names = dict.fromkeys(each.name for field in fields
                          for each in (field.target, field.delimiter_in, field.count_in) if each)
    return g.showing(Unstring(sender, delimiters, tuple(fields), pointer, tallying, label),
                     *(g.surrounding(name) for name in names), pointer, tallying, share=0.85)


CONSTRUCT = Construct("unstring", 10, generate, (
    "UNSTRING", "UNSTRING with its POINTER or TALLYING item as a subscript"))
