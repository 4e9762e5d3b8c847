"""User-defined functions, used as operands and as subscripts of the other statements.

Some keep a count in WORKING-STORAGE, so their results show how often and in what order a
statement evaluates its operands. None changes its arguments.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from ..expressions import Evaluator, Function, Operation
from ..memory import Sent
from ..pictures import Numeric, Text
from ..program import (Block, Item, Number, Operand, Paragraph, Parameter, Program, Reference,
                       Section, Statement, spelled)
from ..random_data import TABLE_SIZE
from . import Construct
from .arithmetic import Arithmetic, Receiver, compute
from .call import converted, copied, enter, item_like, linkage_like, value_argument
from .conditions import Comparison
from .control import If
from .functions import TextFunction, cycled, zero_quotient
from .move import Move

if TYPE_CHECKING:
    from ..generator import Generator


@dataclass(frozen=True)
class UserFunction(Function):
    name: str
    arguments: tuple[Operand, ...]
    keeps_count: bool = False

    @property
    def is_user_defined(self) -> bool:
        return True

    @property
    def has_effects(self) -> bool:
        return self.keeps_count

    def source(self) -> str:
        return f"FUNCTION {self.name}({spelled(self.arguments, ', ')})"

    def call(self, evaluator: Evaluator) -> Sent:
        machine = evaluator.machine
        machine.note("user function with a side effect" if self.keeps_count else "user function")
        if self.keeps_count:
            machine.avoid_cobc_fault("operands are evaluated in C's order, and some of them twice")
        callee, areas = machine.programs[self.name], []
        for argument, parameter in zip(self.arguments, callee.parameters):
            sent = evaluator.argument(argument)
            if parameter.by_value or not isinstance(argument, Reference):
                machine.avoid_cobc_fault("a function's argument is not given the parameter's form")
                areas.append(converted(machine, sent, parameter))
            else:
                areas.append(copied(machine, sent))
        result = enter(machine, callee, areas)
        assert result
        return result


def function(g: Generator, prefix: str, parameter: Parameter, result: Item, body: Block,
             *own: Item) -> Program:
    return Program(f"{prefix}{g.data.case_number}", (*own, parameter.item, result),
                   (Paragraph("BODY", body),), (parameter,), result.reference, is_function=True)


def linkage(g: Generator, picture: Numeric | Text) -> Item:
    return replace(g.data.elementary(picture), value=None, section=Section.LINKAGE)


def formula(g: Generator) -> Program:
    """Arithmetic on a number of any form, giving one of any form."""
    given, result = linkage_like(g, (Numeric,)), linkage_like(g, (Numeric,))
    value = Operation(g.random.choice("+-*/"), given.reference, g.literal())
    by_value = g.chance(0.5) and not g.dialect.avoids_cobc_faults
    return function(g, "FORMULA", Parameter(given, by_value), result,
                    (Move(Number(1), (result.reference,)), compute(result.reference, value)))


def ticket(g: Generator) -> Program:
    """Gives another value from 1 to TABLE_SIZE each time."""
    stride, result = linkage(g, Numeric(1)), linkage(g, Numeric(1))
    count = Item(g.data.name("COUNT"), Numeric(4), Number(0))
    return function(g, "TICKET", Parameter(stride), result, (
        Arithmetic("ADD", (stride.reference,), (Receiver(count.reference),)),
        compute(result.reference, cycled(count.reference, 1, TABLE_SIZE))), count)


def series(g: Generator) -> Program:
    """Calls itself twice in one expression, so each call needs a result of its own."""
    n, result = linkage(g, Numeric(1)), linkage(g, Numeric(7, 2, True))
    less = Item(g.data.name("N"), n.picture, section=Section.LOCAL)
    again = UserFunction(f"SERIES{g.data.case_number}", (less.reference,))
    total = Operation("+", Operation("*", again, n.reference), again)
    return function(g, "SERIES", Parameter(n), result, (
        Move(Number(125, 2), (result.reference,)),
        If(Comparison(">", n.reference, Number(1)), (
            compute(less.reference, Operation("-", n.reference, Number(1))),
            compute(result.reference, total)))), less)


def mirror(g: Generator) -> Program:
    given, result = linkage_like(g, (Text,)), linkage(g, Text(g.random.randint(2, 12)))
    return function(g, "MIRROR", Parameter(given), result,
                    (Move(TextFunction("REVERSE", (given.reference,)), (result.reference,)),))


def prepare(g: Generator) -> None:
    g.callees += [make(g) for make in g.random.sample((formula, series, mirror), 2)]
    if not g.dialect.avoids_cobc_faults:
        g.callees.append(ticket(g))


def random_use(g: Generator, callee: Program) -> UserFunction:
    parameter = callee.parameters[0]
    argument: Operand
    if callee.name.startswith(("TICKET", "SERIES")):
        argument = g.choice if g.chance(0.6) else Number(g.random.randint(1, 2))
    elif callee.name.startswith("FORMULA") and g.chance(0.1):
        argument = zero_quotient(g)
    elif parameter.by_value:
        argument = value_argument(g, parameter)
    else:
        argument = item_like(g, parameter.item)
    return UserFunction(callee.name, (argument,), callee.name.startswith("TICKET"))


def generate(g: Generator) -> list[Statement]:
    functions = [each for each in g.callees if each.is_function]
    callee = g.random.choices(functions, [1 + each.name.startswith("TICKET")
                                          for each in functions])[0]
    uses = [random_use(g, callee) for _ in range(2)]
    if callee.name.startswith("MIRROR"):
        with g.offering(texts=uses):
            if g.chance(0.5):
                return g.action("move", "string", "functions", "initialize")
        targets = (uses[0].arguments[0], g.pick(Text))
        assert isinstance(targets[0], Reference)
        return g.showing(Move(uses[0], (targets[0], targets[1])), targets[1], share=1)
    if callee.name.startswith("TICKET") and g.chance(0.4):
        with g.offering(positions=uses):
            return g.action("arithmetic", "move", "inspect", "string", "unstring", "initialize",
                            "reference-modification", "functions")
    with g.offering(numbers=uses):
        return g.action("arithmetic", "move", "functions", "initialize")


CONSTRUCT = Construct("user-functions", 12, generate, (
    "user function", "user function with a side effect", "recursive function"), prepare,
    suits_subprograms=False)
