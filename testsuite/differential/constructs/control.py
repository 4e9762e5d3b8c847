"""IF, PERFORM and GO TO, and the paragraphs of a case."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import TYPE_CHECKING

from ..dialects import Usage
from ..machine import Jump, Machine
from ..pictures import Numeric
from ..program import (Block, Item, Node, Number, Paragraph, Reference, Statement, Unspecified,
                       indented, phrase)
from ..random_data import TABLE_SIZE
from . import Construct
from .arithmetic import Arithmetic, Receiver
from .conditions import Comparison, Condition, condition
from .display import Display

if TYPE_CHECKING:
    from ..generator import Generator


@dataclass(frozen=True, eq=False)
class If(Statement):
    BLOCKS = ("body", "otherwise")
    condition: Condition
    body: Block
    otherwise: Block = ()

    def lines(self) -> Iterator[str]:
        yield from (f"IF {self.condition.source()}", *indented(self.body))
        if self.otherwise:
            yield from ("ELSE", *indented(self.otherwise))
        yield "END-IF"

    def run(self, machine: Machine) -> None:
        machine.note("IF")
        machine.run(self.body if self.condition.holds(machine) else self.otherwise)


@dataclass(frozen=True, eq=False)
class Loop(Statement):
    """An inline PERFORM that counts from 1 in `counter`, or else runs so many TIMES."""

    BLOCKS = ("body",)
    times: int
    counter: Reference | None
    body: Block

    def lines(self) -> Iterator[str]:
        counter = self.counter
        yield (f"PERFORM VARYING {counter.name} FROM 1 BY 1 UNTIL {counter.name} > {self.times}"
               if counter else f"PERFORM {self.times} TIMES")
        yield from (*indented(self.body), "END-PERFORM")

    def run(self, machine: Machine) -> None:
        machine.note("PERFORM")
        if not self.counter:
            repeat(machine, self, self.times, lambda: machine.run(self.body))
            return
        counter = machine.identify(self.counter)
        machine.store(Fraction(1), counter)
        while machine.load(counter) <= self.times:
            machine.check_progress()
            machine.run(self.body)
            machine.store_exactly(machine.load(counter) + 1, counter)


@dataclass(frozen=True, eq=False)
class Perform(Statement):
    first: str
    last: str
    times: int = 1

    def lines(self) -> Iterator[str]:
        yield (f"PERFORM {self.first}" + f" THRU {self.last}" * (self.last != self.first)
               + f" {self.times} TIMES" * (self.times != 1))

    def run(self, machine: Machine) -> None:
        machine.note("PERFORM")
        repeat(machine, self, self.times, lambda: machine.perform(self.first, self.last))

    def simpler(self) -> Iterator[Node]:
        if self.times > 1:
            yield replace(self, times=1)


@dataclass(frozen=True, eq=False)
class GoTo(Statement):
    targets: tuple[str, ...]
    depending: Reference | None = None

    def lines(self) -> Iterator[str]:
        yield f"GO TO {' '.join(self.targets)}" + phrase("DEPENDING ON", self.depending)

    def run(self, machine: Machine) -> None:
        machine.note("GO TO")
        machine.check_progress()
        choice = int(machine.number(machine.send(self.depending))) if self.depending else 1
        if 1 <= choice <= len(self.targets):
            raise Jump(self.targets[choice - 1])


def repeat(machine: Machine, statement: Statement, times: int, turn: Callable[[], None]) -> None:
    machine.check_progress()
    latest_start = machine.activations[-1].latest_start
    started = latest_start[statement] = machine.steps
    for _ in range(times):
        turn()
        if latest_start[statement] != started:
            raise Unspecified("returning to a PERFORM that has since started again")


def counted_loop(g: Generator, body: Callable[[], Block]) -> Loop:
    """A loop whose counter the statements of its body use as a subscript."""
    usage = g.random.choice((Usage.DISPLAY, Usage.PACKED, Usage.COMP))
    counter = g.declare(Item(g.data.name("I"), Numeric(g.random.randint(1, 4), 0, True, usage)))
    g.counters.append(counter)
    statements = body()
    g.counters.pop()
    return Loop(TABLE_SIZE, counter, statements)


def loop(g: Generator) -> Loop:
    if g.chance(0.2):
        return Loop(g.random.randint(2, 4), None, g.block(3, 10))
    is_nest = not g.counters and g.chance(0.15)
    return counted_loop(g, lambda: g.block(3, 10) + ((loop(g),) if is_nest else ()))


def transfer(g: Generator, names: list[str], at: int, fuel: Reference) -> list[Statement]:
    """A PERFORM or GO TO from paragraph `at` to anywhere. Going back spends `fuel`, so it ends."""
    random = g.random
    first = random.randrange(len(names))
    jump: Statement
    if g.chance(0.55):
        last = min(first + random.choice((0, 0, 1, 2)), len(names) - 1)
        jump = Perform(names[first], names[last], random.choice((1, 1, 2)))
    elif g.chance(0.25):
        first, jump = 0, GoTo(tuple(random.choices(names, k=2)), g.choice)
    else:
        jump = GoTo((names[first],))
    if first <= at:
        spend = Arithmetic("SUBTRACT", (Number(1),), (Receiver(fuel),))
        return [If(Comparison(">", fuel, Number(0)), (spend, jump))]
    return g.showing(If(condition(g), (jump,)) if g.chance(0.5) else jump)


def tangled(g: Generator) -> list[Paragraph]:
    fuel = g.declare(Item("FUEL", Numeric(2), Number(g.random.randint(2, 8))))
    names = [f"P{n}" for n in range(g.random.randint(3, 8))]
    paragraphs = []
    for at, name in enumerate(names):
        body = (Display(name), *g.block(0, 3))
        for _ in range(g.random.choice((0, 1, 1, 2))):
            jump = tuple(transfer(g, names, at, fuel))
            body += ((Loop(2, None, jump),) if g.chance(0.2) else jump) + g.block(0, 1)
        paragraphs.append(Paragraph(name, body))
    return paragraphs


def structured(g: Generator) -> list[Paragraph]:
    """Loops, then performed ranges that are entered and left cleanly."""
    main: Block = (*g.block(0, 2), loop(g), loop(g), Perform("P1", "P1-EXIT", 3),
                   Perform("P2", "P2"), GoTo(("FINISH",)))
    early_exit = g.showing(If(condition(g), (GoTo(("P1-EXIT",)),)))
    return [Paragraph("P0", main),
            Paragraph("P1", (*g.block(1, 5), *early_exit, Perform("P2", "P2"))),
            Paragraph("P1-EXIT", ()), Paragraph("P2", g.block(1, 5))]


def random_if(g: Generator, test: Condition) -> list[Statement]:
    taken = Display(g.data.name("true"))
    return g.showing(If(test, (taken, *g.inner_block(0, 2)), g.inner_block(0, 1)))


CONSTRUCT = Construct("if", 9, lambda g: random_if(g, condition(g)), ("IF", "PERFORM", "GO TO"),
                      most_depth=1)
