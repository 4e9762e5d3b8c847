"""COMP-1 and COMP-2 items.

Their values are short binary fractions, for which the model is exact in every format: see
`expressions.check_short_float`. Any other bytes are only moved and dumped.
"""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from ..expressions import Operation
from ..pictures import Edited, Float, Numeric
from ..program import HIGH_VALUES, Literal, Number, Operand, Reference, Statement
from ..random_data import TABLE_SIZE
from . import Construct
from .arithmetic import Arithmetic, Receiver
from .conditions import RELATIONS, Comparison
from .control import random_if
from .display import Dump
from .move import Move

if TYPE_CHECKING:
    from ..generator import Generator

DIVISORS = (Number(2), Number(4), Number(-8), Number(5, 1), Number(0))
# In IEEE's formats: minus zero, infinity, a signalling NaN and the least subnormal number.
ODD_BYTES = {4: ("00000080", "0000807F", "0100807F", "01000000"),
             8: ("0000000000000080", "000000000000F07F", "010000000000F07F", "0100000000000000")}


def prepare(g: Generator) -> None:
    data = g.data
    for size in (4, 8, 8):
        g.add(data.elementary(Float(size)))
    g.add(data.group([replace(data.elementary(Float(g.random.choice((4, 8)))), occurs=TABLE_SIZE)]))


def exact_operand(g: Generator) -> Operand:
    kind = g.random.random()
    if kind < 0.55:
        return g.pick(Float)
    if kind < 0.8:
        return g.data.binary_fraction()
    return g.random.choice([g.choice, *g.counters]) if kind < 0.95 else g.pick(Numeric)


def exact_expression(g: Generator, depth: int) -> Operand:
    if depth == 0:
        return exact_operand(g)
    operator = g.random.choice("++--*/")
    return Operation(operator, exact_expression(g, depth - 1),
                     g.random.choice(DIVISORS) if operator == "/" else exact_operand(g))


def carry_bytes(g: Generator) -> list[Statement]:
    """Any bytes at all go from one float to others of its usage."""
    size = g.random.choice((4, 8))
    sender = g.data.elementary(Float(size))
    targets = [g.data.elementary(Float(size)) for _ in range(g.random.randint(1, 2))]
    sent, received = g.declare(g.data.group([sender])), g.declare(g.data.group(targets))
    contents = g.random.choice((HIGH_VALUES, Literal(g.random.randbytes(size)),
                                Literal(bytes.fromhex(g.random.choice(ODD_BYTES[size])))))
    return [Move(contents, (sent,)),
            Move(sender.reference, tuple(target.reference for target in targets)),
            Dump(received, size * len(targets), True)]


def float_arithmetic(g: Generator) -> Arithmetic:
    verb = g.random.choice(("COMPUTE", "COMPUTE", "COMPUTE", "ADD", "SUBTRACT", "MULTIPLY"))
    operand = exact_expression(g, g.random.randint(1, 2) if verb == "COMPUTE" else 0)
    receivers = tuple(Receiver(g.pick(Float)) if g.chance(0.6)
                      else Receiver(g.pick(Numeric), "ROUNDED" * g.chance(0.5))
                      for _ in range(g.random.choice((1, 1, 2))))
    return Arithmetic(verb, (operand,), receivers,
                      on_size_error=g.data.name("overflow") * g.chance(0.25))


def generate(g: Generator) -> list[Statement]:
    kind = g.random.random()
    if kind < 0.12:
        return carry_bytes(g)
    if kind < 0.22:
        return random_if(g, Comparison(g.random.choice(list(RELATIONS)), g.pick(Float),
                                       exact_operand(g)))
    if kind < 0.55:
        targets: tuple[Reference, ...] = (g.pick(Float), g.pick(Float))[:g.random.randint(1, 2)]
        move = Move(exact_operand(g), targets) if kind < 0.42 else Move(
            g.pick(Float), (g.pick(Numeric, Edited),))
        return g.showing(move, *move.targets)
    statement = float_arithmetic(g)
    return g.showing(statement, *(to.target for to in statement.receivers))


CONSTRUCT = Construct("floating-point", 14, generate,
                      ("floating-point arithmetic", "MOVE of a float's bytes"), prepare,
                      most_depth=1, suits_subprograms=False,
                      exists_in=lambda dialect: dialect.has_floats)
