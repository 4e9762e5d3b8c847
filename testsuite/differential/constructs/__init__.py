"""One file for each construct: its nodes, their COBOL text, their model, and how to make them.

A statement is a dataclass with `lines` (its source), `run` (its model) and `simpler` (for the
shrinker). A file ends with the functions that generate it, and a CONSTRUCT that `random_case`
lists.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING

from ..dialects import Dialect
from ..program import Statement

if TYPE_CHECKING:
    from ..generator import Generator


@dataclass(frozen=True)
class Construct:
    name: str
    # How often it is picked, against the other constructs of a case.
    weight: float
    generate: Callable[[Generator], list[Statement]]
    # What its model passes to `Machine.note`. A thorough run reaches each of them.
    kinds: tuple[str, ...]
    # Declares the data or the programs that it needs, once for each case.
    prepare: Callable[[Generator], None] | None = None
    # How many phrases of other statements it may stand inside.
    most_depth: int = 9
    suits_subprograms: bool = True
    exists_in: Callable[[Dialect], bool] = lambda dialect: True
