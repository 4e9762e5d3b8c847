"""The model's memory: one array of bytes, and where each item lies in it."""

from fractions import Fraction
from typing import NamedTuple

from . import storage
from .dialects import Dialect
from .pictures import Picture
from .program import Item, Reference, Unspecified, find


class Place(NamedTuple):
    """An operand once it has been identified: its subscript and length are settled."""

    start: int
    stop: int
    picture: Picture | None = None

    @property
    def size(self) -> int:
        return self.stop - self.start


class Sent(NamedTuple):
    """What a sending operand held when it was identified.

    It is `data` of some `picture`, or else a bare `number`. Only an item has a `place`: a literal
    or a function's result is a value of its own, which overlaps nothing.
    """

    picture: Picture | None
    data: bytes = b""
    number: Fraction | None = None
    place: Place | None = None
    repeats: bool = False


class Slot(NamedTuple):
    """Where an item's first occurrence lies in its level-01 record."""

    item: Item
    record: str
    offset: int
    size: int
    # The table that the item is in, or is.
    table: Item | None
    # The table with OCCURS DEPENDING that ends this group.
    variable_table: Item | None


def overlap(a: Place, b: Place) -> bool:
    return a.start < b.stop and b.start < a.stop


def check_apart(senders: list[Place | None], receivers: list[Place | None]) -> None:
    for sender in senders:
        for receiver in receivers:
            if sender and receiver and overlap(sender, receiver):
                raise Unspecified("operands that overlap")


class Memory:
    def __init__(self, dialect: Dialect) -> None:
        self.dialect = dialect
        self.slots: dict[str, Slot] = {}
        # The storage that each record has now. A CALL changes that of LINKAGE and LOCAL-STORAGE.
        self.areas: dict[str, Place] = {}
        self.contents = bytearray()
        # 1 for each byte whose value the language leaves open.
        self.undefined = bytearray()

    def lay_out(self, item: Item, record: str, offset: int = 0, table: Item | None = None) -> None:
        table = item if item.occurs else table
        last = item.children[-1] if item.children else None
        self.slots[item.name] = Slot(item, record, offset, storage.item_size(item, self.dialect),
                                     table, last if last and last.depending else None)
        for child in item.children:
            if child.redefines:
                self.lay_out(child, record, self.slots[child.redefines].offset, table)
            else:
                self.lay_out(child, record, offset, table)
                offset += self.slots[child.name].size * max(child.occurs, 1)

    def holds_its_count(self, group: Slot) -> bool:
        """Whether the item that a group's table depends on is in that group."""
        count = group.variable_table and group.variable_table.depending
        return any(count and item.name == count.name for item in find(Item, group.item))

    def may_overlap(self, first: object, second: object) -> bool:
        """Whether two trees name items in the same storage, whatever their subscripts are."""
        a, b = ([self.areas[self.slots[each.name].record] for each in find(Reference, tree)]
                for tree in (first, second))
        return any(overlap(one, other) for one in a for other in b)

    def allocate(self, size: int) -> Place:
        start = len(self.contents)
        self.contents += bytes(size)
        self.undefined += b"\1" * size
        return Place(start, start + size)

    def read(self, place: Place) -> bytes:
        if self.undefined.find(1, place.start, place.stop) >= 0:
            raise Unspecified("bytes that have no defined value")
        return bytes(self.contents[place.start:place.stop])

    def write(self, place: Place, data: bytes) -> None:
        """Stores at the start of the place, and leaves the rest of it alone."""
        assert len(data) <= place.size
        self.contents[place.start:place.start + len(data)] = data
        self.undefined[place.start:place.start + len(data)] = bytes(len(data))

    def forget(self, place: Place) -> None:
        self.undefined[place.start:place.stop] = b"\1" * place.size
