"""INITIALIZE items [WITH FILLER] [ALL TO VALUE] [REPLACING category BY x ...] [TO DEFAULT]"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from ..memory import check_apart
from ..pictures import Edited, Float, Numeric, Text
from ..program import Item, Node, Number, Operand, Reference, Statement, find, one_fewer, spelled
from . import Construct
from .functions import NumericFunction, TextFunction, text_sender
from .move import move
from .text_operands import text_receiver

if TYPE_CHECKING:
    from ..generator import Generator
    from ..machine import Machine

CATEGORIES = {Numeric: "NUMERIC", Float: "NUMERIC", Edited: "NUMERIC-EDITED", Text: "ALPHANUMERIC"}


@dataclass(frozen=True)
class Replacement(Node):
    category: str
    sender: Operand


@dataclass(frozen=True, eq=False)
class Initialize(Statement):
    targets: tuple[Reference, ...]
    with_filler: bool = False
    to_value: bool = False
    replacing: tuple[Replacement, ...] = ()
    to_default: bool = False

    def lines(self) -> Iterator[str]:
        replacing = "".join(f" {each.category} BY {each.sender.source()}"
                            for each in self.replacing)
        yield (f"INITIALIZE {spelled(self.targets)}" + " WITH FILLER" * self.with_filler
               + " ALL TO VALUE" * self.to_value + " REPLACING" * bool(replacing) + replacing
               + " THEN TO DEFAULT" * self.to_default)

    def run(self, machine: Machine) -> None:
        machine.note("INITIALIZE")
        senders = {each.category: machine.send(each.sender) for each in self.replacing}
        if machine.may_overlap(self.replacing, self.targets):
            machine.avoid_cobc_fault("INITIALIZE evaluates its operand again for each item")
        for target in self.targets:
            whole = machine.identify(target, receives=True)
            check_apart([sent.place for sent in senders.values()], [whole])
            if machine.slots[target.name].variable_table:
                machine.avoid_cobc_fault("INITIALIZE miscounts a table with OCCURS DEPENDING")
            named = Item("", Text(0)) if target.start else machine.slots[target.name].item
            elements = [(named, whole)] if target.start else machine.elements(named, whole)
            for item, place in elements:
                assert item.picture
                category = CATEGORIES[type(item.picture)]
                if item.is_filler and not self.with_filler:
                    continue
                if self.to_value and item.value:
                    machine.note("INITIALIZE TO VALUE")
                    machine.set_value(place, item.value)
                elif category in senders:
                    machine.note("INITIALIZE REPLACING")
                    move(machine, senders[category], place)
                elif self.to_default or not (self.to_value or senders):
                    machine.set_value(place, None)
                elif named.children and machine.slots[item.name].table:
                    machine.avoid_cobc_fault("INITIALIZE copies a table's first occurrence whole")

    def simpler(self) -> Iterator[Node]:
        yield from one_fewer(self, "targets")
        yield from one_fewer(self, "replacing", 0)
        if self.with_filler or self.to_default:
            yield replace(self, with_filler=False, to_default=False)


def random_initialize(g: Generator, *targets: Reference) -> Initialize:
    categories = g.random.sample(("NUMERIC", "NUMERIC-EDITED", "ALPHANUMERIC"),
                                 g.random.choice((0, 0, 1, 2, 3)))
    replacing = tuple(Replacement(each, text_sender(g) if each == "ALPHANUMERIC" else g.operand())
                      for each in categories)
    to_value = g.chance(0.35) and not any(target.start for target in targets)
    return Initialize(targets, g.chance(0.3), to_value, replacing, g.chance(0.2))


def generate(g: Generator) -> list[Statement]:
    groups = [item for item in g.items if item.children] or g.items
    targets = [text_receiver(g, 0) if g.chance(0.1)
               else g.refer(g.random.choice(groups if g.chance(0.75) else g.items))
               for _ in range(g.random.choice((1, 1, 2)))]
    fields = [item for target in targets for item in find(Item, g.declared[target.name])
              if not item.is_filler]
    # A REPLACING operand may depend on a field that the statement changes.
    numbers, texts = (list(g.offered.get(role, ())) for role in ("numbers", "texts"))
    if g.chance(0.4):
        own = g.refer(g.random.choice(fields))
        if isinstance(own.picture, Numeric):
            numbers.append(NumericFunction("SUM", (own, Number(1))))
        elif isinstance(own.picture, Text):
            texts.append(TextFunction("REVERSE", (own,)))
    with g.offering(numbers=numbers, texts=texts):
        statement = random_initialize(g, *targets)
    return g.showing(statement, *targets, g.refer(g.random.choice(fields)), share=0.6)


CONSTRUCT = Construct("initialize", 7, generate, (
    "INITIALIZE", "INITIALIZE TO VALUE", "INITIALIZE REPLACING"))
