"""CALL in every mode, and the subprograms that a case calls, some of which call themselves."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from ..dialects import Usage
from ..expressions import Function, Operation
from ..memory import Place, Sent
from ..pictures import Edited, Float, Numeric, Text
from ..program import (Block, Item, Node, Number, Operand, Paragraph, Parameter, Program, Reference,
                       Section, Statement, Unspecified, find, phrase)
from . import Construct
from .arithmetic import compute
from .conditions import Comparison
from .control import If, counted_loop
from .display import Display, show
from .functions import NumericFunction, text_function
from .initialize import Initialize
from .move import Move, move

if TYPE_CHECKING:
    from ..generator import Generator
    from ..machine import Machine

MOST_ACTIVE_CALLS = 8
LONGEST_TEXT = 250
# A subprogram's first parameter is how many more times it may call itself.
DEPTH = Numeric(1)
LENGTH = Numeric(3)


@dataclass(frozen=True)
class Argument(Node):
    """`mode` is REFERENCE, CONTENT or VALUE."""

    mode: str
    operand: Operand


@dataclass(frozen=True, eq=False)
class Call(Statement):
    callee: str
    arguments: tuple[Argument, ...]
    returning: Reference | None

    def lines(self) -> Iterator[str]:
        arguments = " ".join(f"BY {each.mode} {each.operand.source()}" for each in self.arguments)
        yield f'CALL "{self.callee}" USING {arguments}' + phrase("RETURNING", self.returning)

    def run(self, machine: Machine) -> None:
        callee, areas = machine.programs[self.callee], []
        for argument, parameter in zip(self.arguments, callee.parameters):
            machine.note(f"CALL BY {argument.mode}")
            operand = argument.operand
            if argument.mode == "REFERENCE" and isinstance(operand, Reference):
                areas.append(machine.identify(operand))
            elif argument.mode == "VALUE":
                areas.append(converted(machine, machine.send(operand), parameter))
            else:
                if isinstance(operand, Function) or (isinstance(operand, Reference) and (
                        operand.start and not isinstance(operand.length, Number))):
                    machine.note("CALL BY CONTENT, run-time length")
                if isinstance(operand, Function):
                    machine.avoid_cobc_fault("BY CONTENT makes too little room for a function")
                areas.append(copied(machine, machine.send(operand)))
        if not self.returning:
            enter(machine, callee, areas)
            return
        machine.note("CALL RETURNING")
        if any(function.has_effects for function in find(Function, self.returning)):
            raise Unspecified("when the RETURNING item is identified")
        place = machine.identify(self.returning, receives=True)
        result = enter(machine, callee, areas)
        if place != machine.identify(self.returning, receives=True):
            raise Unspecified("when the RETURNING item is identified")
        assert result
        move(machine, result, place)


def copied(machine: Machine, sent: Sent) -> Place:
    area = machine.allocate(len(sent.data))
    machine.write(area, sent.data)
    return area


def converted(machine: Machine, sent: Sent, parameter: Parameter) -> Place:
    """New storage that holds a number in the form of the parameter."""
    item = parameter.item
    area = machine.allocate(machine.slots[item.name].size)._replace(picture=item.picture)
    if isinstance(sent.picture, Numeric):
        machine.canonical_units(sent.data, sent.picture)
    machine.store_exactly(machine.number(sent), area)
    return area


def enter(machine: Machine, callee: Program, arguments: list[Place]) -> Sent | None:
    """Runs a program or a function on the storage of its arguments, and gives its result."""
    machine.check_progress()
    if any(active.program is callee for active in machine.activations):
        machine.note("recursive function" if callee.is_function else "recursive CALL")
    if len(machine.activations) > MOST_ACTIVE_CALLS:
        raise Unspecified("recursion that may never end")
    outer_areas = dict(machine.areas)
    for parameter, area in zip(callee.parameters, arguments):
        machine.areas[parameter.item.name] = area
    if callee.returning:
        machine.create(machine.slots[callee.returning.name].item)
    try:
        machine.run_program(callee)
        return machine.send(callee.returning)._replace(place=None) if callee.returning else None
    finally:
        machine.areas = outer_areas


def shape(item: Item) -> object:
    """Equal for two items of which one can be passed for the other."""
    return item.picture or [(shape(child), child.occurs) for child in item.children
                            if not child.redefines]


def item_like(g: Generator, wanted: Item) -> Reference:
    """An item of the same shape, which is declared if there is none."""
    alike = [item for item in g.items if shape(item) == shape(wanted)
             and not any(child.depending for child in item.children)]
    if alike and g.chance(0.85):
        return g.refer(g.random.choice(alike))
    return g.add(g.data.same_as(wanted, Section.WORKING))


def value_argument(g: Generator, parameter: Parameter) -> Operand:
    """Mostly a number that fits."""
    picture = parameter.item.picture
    if isinstance(picture, Numeric) and not g.dialect.avoids_cobc_faults and g.chance(0.4):
        return g.data.number_for(picture) if g.chance(0.6) else g.pick(Numeric)
    return item_like(g, parameter.item)


def measured_text(g: Generator) -> list[Argument]:
    """Text whose length is known only at run time, and then that length."""
    length = g.declare(Item(g.data.name("LENGTH"), LENGTH))
    whole = g.offered["passed"][0] if g.offered.get("passed") else g.pick(Text)
    assert isinstance(whole, Reference)
    text: Operand
    if g.chance(0.25):
        text = text_function(g, whole)
        g.prelude.append(compute(length, NumericFunction("LENGTH", (text,))))
    elif whole.length:
        # A recursive program passes on its own text, less the first character if it has several.
        shorter = NumericFunction("MAX", (Operation("-", whole.length, Number(1)), Number(1)))
        g.prelude.append(compute(length, shorter))
        start = Operation("+", Operation("-", whole.length, length), Number(1))
        text = replace(whole, start=start, length=length)
    else:
        size = g.size(whole)
        skipped = g.random.randint(0, size // 3)
        g.prelude.append(g.setting(length, max(size // 2, 1), size - skipped))
        text = replace(whole, picture=Text(0), start=Number(skipped + 1), length=length)
    by_reference = isinstance(text, Reference) and g.chance(0.2)
    return [Argument("REFERENCE" if by_reference else "CONTENT", text), Argument("CONTENT", length)]


def receiver_for(g: Generator, result: Item) -> Reference:
    if g.chance(0.5) and isinstance(result.picture, Numeric | Text):
        return g.pick(Text) if isinstance(result.picture, Text) else g.pick(Numeric, Edited)
    return item_like(g, result)


def random_call(g: Generator, callee: Program, depth: Operand) -> list[Statement]:
    deeper = g.declare(Item(g.data.name("DEPTH"), DEPTH))
    g.prelude.append(compute(deeper, depth))
    arguments = [Argument("CONTENT", deeper)]
    parameters = callee.parameters[1:]
    for parameter, following in zip(parameters, [*parameters[1:], None]):
        if following and following.is_length:
            arguments += measured_text(g)
        elif parameter.by_value:
            arguments.append(Argument("VALUE", value_argument(g, parameter)))
        elif not parameter.is_length:
            mode = g.random.choice(("REFERENCE", "REFERENCE", "CONTENT"))
            arguments.append(Argument(mode, item_like(g, parameter.item)))
    returning = None
    if callee.returning:
        result = next(item for item in callee.records if item.name == callee.returning.name)
        returning = receiver_for(g, result)
    passed = [each.operand for each in arguments[1:] if isinstance(each.operand, Reference)
              and not each.operand.start and each.operand.picture != LENGTH]
    return (g.showing(Call(callee.name, tuple(arguments), returning), returning, share=1)
            + [statement for each in passed if g.chance(0.6) for statement in show(g, each)])


def linkage_like(g: Generator, kinds: tuple[type, ...]) -> Item:
    """A LINKAGE record with the description of one of the caller's items."""
    items = [item for item in g.items if isinstance(item.picture, kinds)
             and not any(child.depending for child in item.children)]
    return g.data.same_as(g.random.choice(items), Section.LINKAGE)


def random_parameter(g: Generator) -> Parameter:
    if g.chance(0.7):
        return Parameter(linkage_like(g, (Numeric, Text, type(None))))
    item = linkage_like(g, (Numeric, Float))
    if g.dialect.avoids_cobc_faults:
        # cobc passes a C `int`, whatever the two sides declare.
        item = replace(item, picture=Numeric(10, 0, True, Usage.LONG))
    return Parameter(item, by_value=True)


def share_globals(g: Generator, inner: Generator) -> None:
    """Makes two of the caller's records GLOBAL, for a contained program to use."""
    redefined = {record.redefines for record in g.records}
    names = {item.name for item in g.items}
    places = [at for at, record in enumerate(g.records)
              if record.name in names - redefined and not record.redefines
              and not find(Reference, record)]
    for at in g.random.sample(places, 2):
        g.records[at] = replace(g.records[at], is_global=True)
        inner.learn(g.records[at])
        inner.admit(g.records[at], False)


def subprogram(g: Generator) -> Program:
    data, is_recursive = g.data, g.chance(0.5)
    inner = g.subprogram(Section.LOCAL if g.chance(0.8 if is_recursive else 0.3)
                         else Section.WORKING)
    is_contained = not is_recursive and inner.section is Section.WORKING and g.chance(0.6)
    if is_contained:
        share_globals(g, inner)
    depth = Item(data.name("DEPTH"), DEPTH, section=Section.LINKAGE)
    inner.declare(depth)
    parameters = [random_parameter(g) for _ in range(g.random.randint(1, 3))]
    if g.chance(0.3):
        # Two parameters of one shape, so that a caller may pass the same item for both.
        parameters.append(Parameter(data.same_as(parameters[0].item, Section.LINKAGE)))
    ending: list[Statement] = []
    for parameter in parameters:
        ending += show(inner, inner.add(parameter.item))
    texts: list[Operand] = []
    if g.chance(0.6):
        text = Item(data.name("T"), Text(LONGEST_TEXT), section=Section.LINKAGE)
        length = Item(data.name("LENGTH"), LENGTH, section=Section.LINKAGE)
        parameters += [Parameter(text), Parameter(length, is_length=True)]
        inner.declare(text)
        texts = [Reference(text.name, Text(0), None, Number(1), inner.declare(length))]
        ending.append(Display(text.name, texts[0]))

    body: Block = ()
    returning = None
    # cobc has RETURNING only for an integer in RETURN-CODE.
    if g.chance(0.6) and not g.dialect.avoids_cobc_faults:
        result = linkage_like(g, (Numeric, Edited, Text, Float, type(None)))
        returning = inner.add(result)
        first_value = data.value_for(result.picture)
        body = (Move(first_value, (returning,)) if first_value else Initialize((returning,), True),)
    program = Program(f"SUB{data.case_number}-{data.name('')}", tuple(inner.records), (),
                      (Parameter(depth), *parameters), returning, False, is_recursive, is_contained)

    with inner.offering(texts=texts, passed=texts):
        body += (counted_loop(inner, lambda: inner.block(1, 3)),) if g.chance(0.4) else (
            inner.block(1, 3))
        if is_recursive:
            again = random_call(inner, program, Operation("-", depth.reference, Number(1)))
            body += (If(Comparison(">", depth.reference, Number(0)), tuple(again)),)
        body += inner.block(0, 2)
    return replace(program, records=tuple(inner.records),
                   paragraphs=(Paragraph("BODY", (*body, *ending)),))


def prepare(g: Generator) -> None:
    g.callees += [subprogram(g) for _ in range(g.random.choice((1, 1, 2)))]


def generate(g: Generator) -> list[Statement]:
    callee = g.random.choice([each for each in g.callees if not each.is_function])
    return random_call(g, callee, Number(g.random.choice((1, 2, 2))))


CONSTRUCT = Construct("call", 9, generate, (
    "CALL BY REFERENCE", "CALL BY CONTENT", "CALL BY CONTENT, run-time length", "CALL BY VALUE",
    "CALL RETURNING", "recursive CALL"), prepare, suits_subprograms=False)
