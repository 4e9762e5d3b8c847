"""Operands that are characters: a text item, or part of any item whose bytes may be seen.

The model of (start : length) is `Machine.modification`, as every statement needs it.
"""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from ..expressions import Operation
from ..pictures import Numeric, Text
from ..program import Number, Operand, Reference
from ..random_data import TABLE_SIZE

if TYPE_CHECKING:
    from ..generator import Generator


def characters(g: Generator, whole_share: float = 0.5) -> Reference:
    items = [item for item in g.exposed if item.picture is None or (
        isinstance(item.picture, Numeric) and item.picture == Numeric(item.picture.digits))]
    if items and g.chance(0.25):
        return part_of(g, g.refer(g.random.choice(items)))
    return text_receiver(g, whole_share)


def text_receiver(g: Generator, whole_share: float = 0.7) -> Reference:
    """Characters that can be changed without spoiling any number, unless they redefine it."""
    whole = g.pick(Text)
    return whole if g.chance(whole_share) else part_of(g, whole)


def part_of(g: Generator, whole: Reference) -> Reference:
    start, length = bounds(g, g.size(whole))
    return replace(whole, picture=Text(0), start=start, length=length)


def bounds(g: Generator, size: int) -> tuple[Operand, Operand | None]:
    """A start and a length that stay inside so many characters."""
    random = g.random
    last_start = random.randint(1, size)
    start: Operand = Number(last_start)
    if size >= TABLE_SIZE and g.chance(0.4):
        start, last_start = g.position(), TABLE_SIZE
    elif g.uses("reference-modification") and g.chance(0.4):
        start = g.small_integer(1, last_start)
    room = size - last_start + 1
    if g.uses("reference-modification"):
        kind = random.random()
        if kind < 0.15:
            return start, None
        if kind < 0.25 and isinstance(start, Reference):
            return start, Operation("-", Number(size + 1), start)
        if kind < 0.45 and room >= TABLE_SIZE:
            return start, g.position()
        if kind < 0.7:
            return start, g.small_integer(1, room)
    return start, Number(random.randint(1, random.choice((min(room, 4), room))))
