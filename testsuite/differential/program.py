"""The syntax tree of a generated case. Nodes never change; shrinking builds new ones."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from typing import TypeVar, get_args

from .pictures import Picture


class Unspecified(Exception):
    """The language does not say what happens. `statement` is the innermost one at fault."""

    statement: Statement | None = None


@dataclass(frozen=True)
class Number:
    """The value units / 10 ** scale, as a literal or as a result."""

    units: int
    scale: int = 0


@dataclass(frozen=True)
class Item:
    """A data description entry. A group has children and no picture."""

    name: str
    picture: Picture | None = None
    value: Number | str | bytes | None = None
    children: tuple[Item, ...] = ()
    occurs: int = 0
    redefines: str = ""


@dataclass(frozen=True)
class Reference:
    """name (subscript) (start : length)"""

    name: str
    picture: Picture | None
    subscript: Reference | Number | None = None
    start: Reference | Number | None = None
    length: int = 0


@dataclass(frozen=True)
class Operation:
    """`operator` is one of + - * / ** or the function MOD or REM."""

    operator: str
    left: Expression
    right: Expression


@dataclass(frozen=True)
class Negation:
    operand: Expression


Expression = Number | Reference | Operation | Negation


@dataclass(frozen=True)
class Comparison:
    relation: str
    left: Expression
    right: Expression | str


@dataclass(frozen=True)
class Junction:
    word: str
    left: Condition
    right: Condition


Condition = Comparison | Junction


@dataclass(frozen=True)
class Receiver:
    """`rounding` is "" for none, "ROUNDED", or the name of a mode."""

    target: Reference
    rounding: str = ""


@dataclass(frozen=True, eq=False)
class Arithmetic:
    """With `giving`, the last operand stands after TO, FROM, BY or INTO."""

    verb: str
    operands: tuple[Expression, ...]
    receivers: tuple[Receiver, ...]
    giving: bool = False
    remainder: Reference | None = None
    on_size_error: str = ""
    not_on_size_error: str = ""

    @property
    def is_guarded(self) -> bool:
        return bool(self.on_size_error or self.not_on_size_error)


@dataclass(frozen=True, eq=False)
class Move:
    source: Reference | Number | str
    targets: tuple[Reference, ...]


@dataclass(frozen=True, eq=False)
class Initialize:
    target: Reference


@dataclass(frozen=True, eq=False)
class Display:
    """Shows a label and an item, or the label alone."""

    label: str
    shown: Reference | None = None


@dataclass(frozen=True, eq=False)
class Dump:
    """Shows an item's bytes in hexadecimal."""

    shown: Reference
    by_content: bool


@dataclass(frozen=True, eq=False)
class If:
    condition: Condition
    body: Block
    otherwise: Block = ()


@dataclass(frozen=True, eq=False)
class Loop:
    """An inline PERFORM that counts from 1 in `counter`, or else runs so many TIMES."""

    times: int
    counter: Reference | None
    body: Block


@dataclass(frozen=True, eq=False)
class Perform:
    first: str
    last: str
    times: int = 1


@dataclass(frozen=True, eq=False)
class GoTo:
    targets: tuple[str, ...]
    depending: Reference | None = None


Statement = Arithmetic | Move | Initialize | Display | Dump | If | Loop | Perform | GoTo
Block = tuple[Statement, ...]


@dataclass(frozen=True)
class Paragraph:
    name: str
    body: Block


@dataclass(frozen=True)
class Case:
    records: tuple[Item, ...]
    paragraphs: tuple[Paragraph, ...]


Node = TypeVar("Node")
BRANCHES = (tuple, Item, Receiver, Paragraph, *get_args(Expression | Condition | Statement))


def find(kind: type[Node], tree: object) -> Iterator[Node]:
    """Every node of one class in a tree."""
    if isinstance(tree, kind):
        yield tree
    for child in tree if isinstance(tree, tuple) else vars(tree).values():
        if isinstance(child, BRANCHES):
            yield from find(kind, child)


def statements(case: Case) -> list[Statement]:
    def flatten(block: Block) -> Iterator[Statement]:
        for statement in block:
            yield statement
            if isinstance(statement, If | Loop):
                yield from flatten(statement.body)
            if isinstance(statement, If):
                yield from flatten(statement.otherwise)

    return [found for paragraph in case.paragraphs for found in flatten(paragraph.body)]


def without(case: Case, unwanted: Collection[Statement]) -> Case:
    def keep(block: Block) -> Block:
        return tuple(inside(statement) for statement in block if statement not in unwanted)

    def inside(statement: Statement) -> Statement:
        if isinstance(statement, If):
            return If(statement.condition, keep(statement.body), keep(statement.otherwise))
        if isinstance(statement, Loop):
            return replace(statement, body=keep(statement.body))
        return statement

    return Case(case.records, tuple(Paragraph(p.name, keep(p.body)) for p in case.paragraphs))
