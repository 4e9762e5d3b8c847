"""MOVE to and from parts of items.

A case that has this construct also gets run-time lengths in the operands of its other statements:
see `text_operands.bounds`.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..pictures import Numeric
from ..program import Statement
from ..random_data import DIGITS
from . import Construct
from .move import Move
from .text_operands import characters, part_of, text_receiver

if TYPE_CHECKING:
    from ..generator import Generator


def generate(g: Generator) -> list[Statement]:
    """Changes some digits of a zoned number in place, or moves one part to another."""
    zoned = [item for item in g.exposed
             if isinstance(item.picture, Numeric) and item.picture.is_zoned]
    if zoned and g.chance(0.4):
        whole = g.refer(g.random.choice(zoned))
        target = part_of(g, whole)
        return g.showing(Move(g.data.text(g.size(whole), DIGITS), (target,)), target)
    target = text_receiver(g, 0.2)
    return g.showing(Move(characters(g, 0.1), (target,)), target)


CONSTRUCT = Construct("reference-modification", 10, generate, (
    "reference modification, run-time start", "reference modification, run-time length"))
