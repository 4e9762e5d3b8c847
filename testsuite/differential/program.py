"""The syntax tree of a generated case. Nodes never change; shrinking builds new ones.

Only what every construct shares is here. The statements are in `constructs`.
"""

from __future__ import annotations

from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from enum import Enum
from typing import TYPE_CHECKING, Any, ClassVar, TypeVar

from .pictures import Picture

if TYPE_CHECKING:
    from .machine import Machine


class Unspecified(Exception):
    """The language does not say what happens."""


class Node:
    """Each subclass is a frozen dataclass, whose fields are its children."""

    def simpler(self) -> Iterator[Node]:
        """What the shrinker may try in this node's place."""
        return iter(())


class Declaration(Node):
    """A node that many statements share, so the shrinker leaves it as it is."""


class Operand(Node):
    def source(self) -> str:
        raise NotImplementedError


class Statement(Node):
    # The names of the fields that hold statements.
    BLOCKS: ClassVar[tuple[str, ...]] = ()

    def lines(self) -> Iterator[str]:
        """The statement as COBOL."""
        raise NotImplementedError

    def run(self, machine: Machine) -> None:
        """The model of the statement."""
        raise NotImplementedError


Block = tuple[Statement, ...]


@dataclass(frozen=True)
class Number(Operand):
    """The value units / 10 ** scale, as a literal or as a result."""

    units: int
    scale: int = 0

    def source(self) -> str:
        digits = str(abs(self.units)).zfill(self.scale)
        if self.scale:
            digits = f"{digits[:-self.scale]}.{digits[-self.scale:]}"
        return "-" * (self.units < 0) + digits


@dataclass(frozen=True)
class Literal(Operand):
    """Characters, or bytes that are written in hexadecimal."""

    text: str | bytes

    def source(self) -> str:
        return f'"{self.text}"' if isinstance(self.text, str) else f'X"{self.text.hex().upper()}"'


@dataclass(frozen=True)
class Figurative(Operand):
    """A constant that repeats to fill its receiver."""

    spelling: str
    pattern: str | bytes

    def source(self) -> str:
        return self.spelling


SPACES = Figurative("SPACES", " ")
ZEROS = Figurative("ZEROS", "0")
LOW_VALUES = Figurative("LOW-VALUES", b"\x00")
HIGH_VALUES = Figurative("HIGH-VALUES", b"\xff")


@dataclass(frozen=True)
class Reference(Operand):
    """name (subscript) (start : length). A group has no picture."""

    name: str
    picture: Picture | None
    subscript: Operand | None = None
    start: Operand | None = None
    length: Operand | None = None

    def source(self) -> str:
        text = self.name + (f"({self.subscript.source()})" if self.subscript else "")
        if self.start:
            text += f"({self.start.source()}:{self.length.source() if self.length else ''})"
        return text

    def simpler(self) -> Iterator[Node]:
        for name in ("subscript", "start", "length"):
            if not isinstance(getattr(self, name), Number | None):
                yield changed(self, name, Number(1))


class Section(Enum):
    FILE = "FILE"
    WORKING = "WORKING-STORAGE"
    LOCAL = "LOCAL-STORAGE"
    LINKAGE = "LINKAGE"


@dataclass(frozen=True)
class Item(Declaration):
    """A data description entry. Its name is unique in the case, even if it is a FILLER."""

    name: str
    picture: Picture | None = None
    value: Number | Literal | None = None
    children: tuple[Item, ...] = ()
    occurs: int = 0
    redefines: str = ""
    depending: Reference | None = None
    is_filler: bool = False
    # These two matter at level 01 only.
    section: Section = Section.WORKING
    is_global: bool = False

    @property
    def reference(self) -> Reference:
        return Reference(self.name, self.picture)


@dataclass(frozen=True)
class Paragraph(Node):
    name: str
    body: Block


@dataclass(frozen=True)
class Parameter(Declaration):
    item: Item
    by_value: bool = False
    # The parameter is the length of the text before it, which may be shorter than its PICTURE.
    is_length: bool = False


@dataclass(frozen=True)
class Program(Node):
    """A program or a user-defined function. A contained one stands inside the case's first."""

    name: str
    records: tuple[Item, ...]
    paragraphs: tuple[Paragraph, ...]
    parameters: tuple[Parameter, ...] = ()
    returning: Reference | None = None
    is_function: bool = False
    is_recursive: bool = False
    is_contained: bool = False


@dataclass(frozen=True)
class Case(Node):
    """The program that is run, and then those that it calls."""

    programs: tuple[Program, ...]


SomeNode = TypeVar("SomeNode", bound=Node)


def find(kind: type[SomeNode], tree: object) -> list[SomeNode]:
    """Every node of one class in a tree, in the order of the fields."""
    found, waiting = [], [tree]
    while waiting:
        node = waiting.pop()
        if isinstance(node, tuple):
            waiting += reversed(node)
        elif isinstance(node, Node):
            if isinstance(node, kind):
                found.append(node)
            waiting += reversed(vars(node).values())
    return found


def changed(node: Any, field: str, value: object) -> Any:
    """A copy of a node with another value in one field."""
    return replace(node, **{field: value})


def one_fewer(node: Node, field: str, least: int = 1) -> Iterator[Node]:
    """The node without each part in turn of a field that is a tuple."""
    parts = getattr(node, field)
    for at in range(len(parts) if len(parts) > least else 0):
        yield changed(node, field, parts[:at] + parts[at + 1:])


def cleared(node: Node, *fields: str) -> Iterator[Node]:
    """The node without each of these optional parts in turn."""
    return (changed(node, field, None) for field in fields if getattr(node, field))


def flattened(block: Block) -> Iterator[Statement]:
    for statement in block:
        yield statement
        for name in statement.BLOCKS:
            yield from flattened(getattr(statement, name))


def statements(*programs: Program) -> list[Statement]:
    return [statement for program in programs for paragraph in program.paragraphs
            for statement in flattened(paragraph.body)]


def without(case: Case, unwanted: Collection[Statement]) -> Case:
    def keep(block: Block) -> Block:
        return tuple(inside(statement) for statement in block if statement not in unwanted)

    def inside(statement: Statement) -> Statement:
        for name in statement.BLOCKS:
            statement = changed(statement, name, keep(getattr(statement, name)))
        return statement

    return Case(tuple(
        replace(program, paragraphs=tuple(Paragraph(p.name, keep(p.body))
                                          for p in program.paragraphs))
        for program in case.programs))


def spelled(operands: Collection[Operand], separator: str = " ") -> str:
    return separator.join(operand.source() for operand in operands)


def phrase(words: str, operand: Operand | None) -> str:
    """An optional phrase of a statement, with a space before it."""
    return f" {words} {operand.source()}" if operand else ""


def indented(block: Block) -> Iterator[str]:
    for statement in block:
        for line in statement.lines():
            yield "  " + line
    if not block:
        yield "  CONTINUE"
