"""Groups that end in a table with OCCURS DEPENDING, whose length changes as the case runs.

The model of that length is in `Machine.identify`. The group and its fields are exposed to every
other construct; the statements here change the count and use the group whole.
"""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from ..pictures import Numeric, Text
from ..program import Item, Number, Section, Statement
from ..random_data import TABLE_SIZE
from . import Construct
from .arithmetic import compute
from .conditions import RELATIONS, Comparison
from .control import random_if
from .display import Display
from .functions import NumericFunction
from .initialize import random_initialize
from .move import Move

if TYPE_CHECKING:
    from ..generator import Generator

MOST_OCCURRENCES = 5


def prepare(g: Generator) -> None:
    """Two groups of one layout, each with its count inside it or each with it outside."""
    data = g.data
    element = data.group(data.numbers(1, 2)) if g.chance(0.3) else data.elementary(
        data.numeric() if g.chance(0.4) else Text(g.random.randint(1, 4)))
    head, shape, is_inside = data.elementary(Text(2)), data.counter(1), g.chance(0.5)
    for _ in range(2):
        count = replace(shape, name=data.name("K"), value=Number(MOST_OCCURRENCES))
        table = replace(data.same_as(element, Section.WORKING), occurs=MOST_OCCURRENCES,
                        depending=count.reference)
        children = [data.same_as(head, Section.WORKING), table]
        group = data.group([count, *children] if is_inside else children)
        if not is_inside:
            g.declare(count)
        g.add(group, is_exposed=True)
        g.items = [item for item in g.items if item.name != count.name]


def variable_groups(g: Generator) -> list[Item]:
    return [item for item in g.items if item.children and item.children[-1].depending]


def generate(g: Generator) -> list[Statement]:
    first, second = g.random.sample(variable_groups(g), 2)
    group, other, count = first.reference, second.reference, first.children[-1].depending
    assert count
    made = [g.setting(count, 1, MOST_OCCURRENCES)]
    kind = g.random.random()
    if kind < 0.35:
        sender, target = g.random.sample((group, other), 2)
        made += g.showing(Move(sender, (target,)))
    elif kind < 0.5:
        text = g.pick(Text)
        made += g.showing(Move(group, (text,)), text)
    elif kind < 0.6:
        number = g.pick(Numeric)
        made += g.showing(compute(number, NumericFunction("LENGTH", (group,))), number)
    elif kind < 0.7:
        made += random_if(g, Comparison(g.random.choice(list(RELATIONS)), group, other, True))
    elif kind < 0.8:
        made += g.showing(random_initialize(g, group))
    else:
        with g.offering(texts=[group], numbers=[count]):
            made += g.action("string", "move", "arithmetic")
    # Other statements need every subscript to be valid. Growing also shows what lay past the count.
    for each in (first, second):
        if each is first or kind < 0.35:
            assert each.children[-1].depending
            made += [g.setting(each.children[-1].depending, TABLE_SIZE, MOST_OCCURRENCES),
                     Display(each.name, each.reference)]
    return made


CONSTRUCT = Construct("occurs-depending", 7, generate, ("OCCURS DEPENDING",), prepare,
                      most_depth=1, suits_subprograms=False)
