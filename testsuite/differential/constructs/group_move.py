"""Group moves over numbers. They change a number's bytes with no store to that number.

The model is `move.move`. A compiler that keeps the number in a register, or thinks that it knows
its range, goes wrong here.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..editing import edit
from ..expressions import exact
from ..pictures import Edited, Float, Numeric, Text
from ..program import HIGH_VALUES, LOW_VALUES, SPACES, ZEROS, Item, Literal, Statement, find
from ..random_data import random_units
from ..storage import capacity, encode, encode_float, size_of
from . import Construct
from .display import Dump, show
from .move import Move

if TYPE_CHECKING:
    from ..generator import Generator

LONGEST_LITERAL = 80


def valid_bytes(g: Generator, item: Item) -> bytes:
    """Random contents for one occurrence of an item."""
    picture, dialect = item.picture, g.dialect
    if picture is None:
        return b"".join(valid_bytes(g, child) for child in item.children if not child.redefines
                        for _ in range(max(child.occurs, 1)))
    if isinstance(picture, Numeric):
        if picture.is_binary and g.chance(0.1):
            # Often more than the PICTURE allows.
            return g.random.randbytes(size_of(picture, dialect))
        return encode(random_units(g.random, capacity(picture, dialect)), picture, dialect)
    if isinstance(picture, Float):
        return encode_float(exact(g.data.binary_fraction()), picture, dialect)
    if isinstance(picture, Edited):
        return edit(g.random.randrange(10 ** picture.digits), picture).encode(dialect.encoding)
    return str(g.data.text(picture.size).text).encode(dialect.encoding)


def generate(g: Generator) -> list[Statement]:
    kind = g.random.random()
    names = {item.name for item in g.items}
    twins = [pair for pair in g.data.twins if names.issuperset(pair)]
    groups = [item for item in g.items if item.children and not item.children[-1].depending]
    if not groups:
        return []
    sender: Item | None = None
    item = g.random.choice(groups)
    if kind < 0.3 and twins:
        sender, item = (g.declared[name] for name in g.random.sample(g.random.choice(twins), 2))
    group, image = g.refer(item), valid_bytes(g, item)
    fields = [each for each in find(Item, item) if each.picture and not each.is_filler]
    field = g.refer(g.random.choice(fields))
    if sender:
        return g.showing(Move(sender.reference, (group,)), field)
    if kind < 0.6 and len(image) <= LONGEST_LITERAL:
        return g.showing(Move(Literal(image), (group,)), field)
    if kind < 0.7:
        target = g.pick(Text)
        return g.showing(Move(group, (target,)), target)

    # The group is saved and restored, as what comes between may leave invalid digits in it.
    saved = g.declare(Item(g.data.name("SAVED"), Text(len(image))))
    between: list[Statement]
    if kind < 0.85:
        with g.offering(numbers=[field] if isinstance(field.picture, Numeric) else []):
            between = list(g.inner_block(1, 2))
    else:
        filler = g.random.choice((SPACES, ZEROS, LOW_VALUES, HIGH_VALUES, g.pick(Numeric)))
        between = [Move(filler, (group,)), Dump(group, len(image), True)]
    return [Move(group, (saved,)), *between, Move(saved, (group,)), *show(g, field)]


CONSTRUCT = Construct("group-move", 7, generate, ("group move",), most_depth=1)
