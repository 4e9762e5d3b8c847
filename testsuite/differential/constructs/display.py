"""DISPLAY, and the hexadecimal dump: how a case shows its data."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING

from ..editing import displayed
from ..pictures import Edited, Float, Numeric
from ..program import Block, Item, Operand, Reference, Section, Statement, Unspecified
from ..storage import fills_bytes
from .move import Move

if TYPE_CHECKING:
    from ..generator import Generator
    from ..machine import Machine

# Shows the items whose own DISPLAY format the dialect leaves open.
VIEWER = Edited("-" * 13 + "9.99999")

DUMP_PROGRAM = """\
IDENTIFICATION DIVISION. PROGRAM-ID. DUMP.
DATA DIVISION. WORKING-STORAGE SECTION.
01 HEX PIC X(16) VALUE "0123456789ABCDEF". 01 SHOWN PIC X(1998).
01 N PIC 9(4). 01 BYTE PIC 999. 01 UPPER-HALF PIC 99. 01 LOWER-HALF PIC 99.
LINKAGE SECTION. 01 HOW-MANY PIC 999. 01 RAW PIC X(999).
PROCEDURE DIVISION USING HOW-MANY RAW.
  PERFORM VARYING N FROM 1 BY 1 UNTIL N > HOW-MANY
    COMPUTE BYTE = FUNCTION ORD(RAW(N:1)) - 1
    DIVIDE 16 INTO BYTE GIVING UPPER-HALF REMAINDER LOWER-HALF
    MOVE HEX(UPPER-HALF + 1:1) TO SHOWN(2 * N - 1:1)
    MOVE HEX(LOWER-HALF + 1:1) TO SHOWN(2 * N:1)
  END-PERFORM
  DISPLAY SHOWN(1:2 * HOW-MANY)
  GOBACK.
END PROGRAM DUMP."""


@dataclass(frozen=True, eq=False)
class Display(Statement):
    """Shows a label and an operand, or the label alone."""

    label: str
    shown: Operand | None = None

    def lines(self) -> Iterator[str]:
        yield (f'DISPLAY "{self.label} " {self.shown.source()}' if self.shown
               else f'DISPLAY "{self.label}"')

    def run(self, machine: Machine) -> None:
        machine.note("DISPLAY")
        if not self.shown:
            machine.output.append(self.label)
            return
        sent = machine.send(self.shown)
        if isinstance(sent.picture, Numeric):
            units = machine.canonical_units(sent.data, sent.picture)
            text = displayed(units, sent.picture, machine.dialect)
        else:
            text = sent.data.decode(machine.dialect.encoding)
        if machine.dialect.encoding != "latin-1" and ("\n" in text or "\x85" in text):
            raise Unspecified("which of EBCDIC's two line ends is a newline")
        machine.output += f"{self.label} {text}".split("\n")


@dataclass(frozen=True, eq=False)
class Dump(Statement):
    """Shows an item's `size` bytes in hexadecimal."""

    shown: Reference
    size: int
    by_content: bool

    def lines(self) -> Iterator[str]:
        yield (f'CALL "DUMP" USING CONTENT "{self.size:03}" '
               f"{'CONTENT' if self.by_content else 'REFERENCE'} {self.shown.source()}")

    def run(self, machine: Machine) -> None:
        machine.note("dump of an item's bytes")
        machine.output.append(machine.send(self.shown).data.hex().upper())


def show(g: Generator, shown: Reference) -> list[Statement]:
    """Statements that show the whole of an item."""
    item = g.declared[shown.name]
    picture = item.picture
    shown = Reference(item.name, picture, shown.subscript)
    if item.children and item.children[-1].depending:
        return [Display(item.name, shown)]
    if picture is None or (isinstance(picture, Numeric | Float) and g.chance(0.5)
                           and any(item.name == other.name for other in g.exposed)):
        return [Dump(shown, g.size(shown), picture is None)]
    if isinstance(picture, Float) or (isinstance(picture, Numeric) and not g.dialect.follows_cobc
                                      and fills_bytes(picture, g.dialect)):
        viewers = [record.reference for record in g.records if record.name.startswith("VIEWER")]
        viewer = viewers[0] if viewers else g.declare(Item(g.data.name("VIEWER"), VIEWER))
        return [Move(shown, (viewer,)), Display(item.name, viewer)]
    return [Display(item.name, shown)]


def final_state(g: Generator) -> Block:
    """Shows the bytes of every exposed record, and half of the other items."""
    records = {record.name for record in g.records if record.section is not Section.FILE}
    exposed = {item.name for item in g.exposed}
    shown: list[Statement] = []
    for item in g.items:
        if item.name in records and item.name in exposed or (
                item.name not in exposed and item.picture and g.chance(0.5)):
            shown += show(g, g.refer(item))
    return tuple(shown)
