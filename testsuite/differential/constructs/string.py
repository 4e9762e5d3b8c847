"""STRING {sender DELIMITED BY {delimiter | SIZE}}... INTO target [WITH POINTER p]"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING

from ..memory import check_apart
from ..pictures import Numeric, Text
from ..program import (SPACES, ZEROS, Node, Operand, Reference, Statement, Unspecified, cleared,
                       one_fewer, phrase)
from ..random_data import TABLE_SIZE
from . import Construct
from .functions import text_sender
from .inspect import short_text
from .text_operands import text_receiver

if TYPE_CHECKING:
    from ..generator import Generator
    from ..machine import Machine


@dataclass(frozen=True)
class Piece(Node):
    sender: Operand
    delimiter: Operand | None

    def source(self) -> str:
        return self.sender.source() + (phrase("DELIMITED BY", self.delimiter) or " DELIMITED SIZE")

    def simpler(self) -> Iterator[Node]:
        return cleared(self, "delimiter")


@dataclass(frozen=True, eq=False)
class String(Statement):
    """With a `label`, it shows whether it overflowed."""

    pieces: tuple[Piece, ...]
    target: Reference
    pointer: Reference | None
    label: str | None

    def lines(self) -> Iterator[str]:
        yield (f"STRING {' '.join(piece.source() for piece in self.pieces)}"
               + phrase("INTO", self.target) + phrase("WITH POINTER", self.pointer)
               + overflow_phrases(self.label) + " END-STRING")

    def run(self, machine: Machine) -> None:
        machine.note("STRING")
        if machine.may_overlap(self.pieces[1:], Reference(self.target.name, None)):
            machine.avoid_cobc_fault("STRING evaluates each piece after it stores the one before")
        text, senders = b"", []
        for piece in self.pieces:
            sent = machine.send(piece.sender)
            senders.append(sent.place)
            if piece.delimiter:
                delimiter = machine.send(piece.delimiter)
                senders.append(delimiter.place)
                if not delimiter.data:
                    raise Unspecified("a delimiter that has no characters")
                text += sent.data.partition(delimiter.data)[0]
            else:
                text += sent.data
        target = machine.identify(self.target, receives=True)
        pointer = machine.identify(self.pointer) if self.pointer else None
        check_apart(senders, [target, pointer])
        check_apart([target], [pointer])

        skipped = int(machine.load(pointer)) - 1 if pointer else 0
        overflows = True
        if 0 <= skipped < target.size:
            rest = target._replace(start=target.start + skipped)
            machine.write(rest, text[:rest.size])
            overflows = len(text) > rest.size
            if pointer:
                machine.store_exactly(skipped + min(len(text), rest.size) + 1, pointer)
        elif not text:
            raise Unspecified("whether a POINTER outside the item overflows with nothing to send")
        report_overflow(machine, self.label, overflows)

    def simpler(self) -> Iterator[Node]:
        yield from one_fewer(self, "pieces")
        yield from cleared(self, "pointer", "label")


def overflow_phrases(label: str | None) -> str:
    return (f' ON OVERFLOW DISPLAY "overflow{label}" END-DISPLAY'
            f' NOT ON OVERFLOW DISPLAY "fits{label}" END-DISPLAY') if label else ""


def report_overflow(machine: Machine, label: str | None, overflows: bool) -> None:
    if label:
        machine.output.append(f"overflow{label}" if overflows else f"fits{label}")


def random_pointer(g: Generator) -> tuple[Reference | None, list[Operand]]:
    """A POINTER item or none, and a list with it if it can be a subscript too."""
    kind = g.random.random()
    if kind < 0.5:
        pointer = g.small_integer(1, TABLE_SIZE)
        return pointer, [pointer]
    return g.small_integer(0, 18) if kind < 0.7 else None, []


def random_delimiter(g: Generator) -> Operand:
    return short_text(g, "  ,,ab01", g.random.choice((1, 1, 1, 2)))


def random_piece(g: Generator, target: Reference) -> Piece:
    sender = g.random.choice((SPACES, ZEROS)) if g.chance(0.08) else text_sender(g, target)
    digits = [item for item in g.items if isinstance(item.picture, Numeric)
              and item.picture == Numeric(item.picture.digits)]
    if digits and g.chance(0.2):
        sender = g.refer(g.random.choice(digits))
    return Piece(sender, random_delimiter(g) if g.chance(0.5) else None)


def generate(g: Generator) -> list[Statement]:
    pointer, indexes = random_pointer(g)
    with g.offering(positions=[*indexes, *g.offered.get("positions", ())]):
        target = text_receiver(g, 0.85)
        pieces = tuple(random_piece(g, target) for _ in range(g.random.randint(1, 4)))
    if isinstance(target.picture, Text) and target.picture.justified:
        return []
    label = g.data.name("") if g.chance(0.5) else None
    return g.showing(String(pieces, target, pointer, label), g.surrounding(target.name),
                     pointer, share=0.9)


CONSTRUCT = Construct("string", 12, generate, ("STRING",))
