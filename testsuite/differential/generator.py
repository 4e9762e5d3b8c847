"""What the constructs draw on as they make one program: its items, operands and blocks."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace

from .constructs import Construct
from .constructs.arithmetic import compute
from .constructs.display import show
from .constructs.functions import cycled
from .constructs.move import Move
from .expressions import Operation
from .pictures import Numeric
from .program import Block, Item, Number, Operand, Program, Reference, Section, Statement, find
from .random_data import TABLE_SIZE, DataGenerator, random_units
from .storage import fills_bytes, item_size

COMMON_LITERALS = (Number(1), Number(2), Number(3), Number(7), Number(10), Number(12), Number(100),
                   Number(365), Number(5, 1), Number(25, 2), Number(105, 2), Number(-1), Number(0))
SMALL_INTEGERS = 5


class Generator:
    def __init__(self, data: DataGenerator, constructs: Sequence[Construct],
                 callees: list[Program], section: Section = Section.WORKING) -> None:
        self.data = data
        self.random = data.random
        self.dialect = data.dialect
        self.constructs = constructs
        # The case's subprograms and functions so far.
        self.callees = callees
        # Where the program's own new items go.
        self.section = section
        self.records: list[Item] = []
        # Every item that has been declared, and those that any statement may use.
        self.declared: dict[str, Item] = {}
        self.items: list[Item] = []
        self.in_table: set[str] = set()
        # The bytes of the other items are never seen, so they may become native integers.
        self.exposed: list[Item] = []
        # How many IFs and other phrases, and which loop counters, surround the next statement.
        self.depth = 0
        self.counters: list[Reference] = []
        # Operands that the next statement should favour: see `offering`.
        self.offered: dict[str, Sequence[Operand]] = {}
        # Statements that have to run just before the one that is being made.
        self.prelude: list[Statement] = []
        self.small_integers: list[Reference] = []
        # A subscript that depends on the data.
        self.choice = self.declare(Item(data.name("CHOICE"), Numeric(1), Number(2)))

    def chance(self, probability: float) -> bool:
        return self.random.random() < probability

    def uses(self, construct: str) -> bool:
        return any(each.name == construct for each in self.constructs)

    # Items

    def declare(self, record: Item) -> Reference:
        """Adds a record that only the caller's statements use."""
        if record.section is Section.WORKING:
            record = replace(record, section=self.section)
        self.records.append(record)
        self.learn(record)
        return record.reference

    def learn(self, record: Item) -> None:
        for item in find(Item, record):
            self.declared[item.name] = item
            if item.occurs:
                self.in_table.update(inner.name for inner in find(Item, item))

    def admit(self, record: Item, is_exposed: bool) -> None:
        """Lets any statement use the items of a record."""
        items = [item for item in find(Item, record) if not item.is_filler]
        self.items += items
        self.exposed += items if is_exposed else []

    def add(self, record: Item, is_exposed: bool = False) -> Reference:
        self.admit(record, is_exposed or bool(record.redefines) or self.chance(0.35))
        return self.declare(record)

    @contextmanager
    def admitting(self, record: Item) -> Iterator[None]:
        """For a record that is valid only for a while, such as a file's."""
        self.admit(record, False)
        yield
        names = {item.name for item in find(Item, record)}
        self.items = [item for item in self.items if item.name not in names]

    def size(self, reference: Reference) -> int:
        return item_size(self.declared[reference.name], self.dialect)

    # Operands

    @contextmanager
    def offering(self, **operands: Sequence[Operand]) -> Iterator[None]:
        """Has statements favour some operands as their `positions`, `numbers` or `texts`."""
        outer, self.offered = self.offered, {**self.offered, **operands}
        yield
        self.offered = outer

    def take_offer(self, role: str) -> Operand | None:
        offers = self.offered.get(role)
        return self.random.choice(offers) if offers and self.chance(0.6) else None

    def position(self) -> Operand:
        """A value from 1 to TABLE_SIZE."""
        if offer := self.take_offer("positions"):
            return offer
        choices: list[Operand] = [Number(self.random.randint(1, TABLE_SIZE)), self.choice]
        position = self.random.choice([*choices, *3 * self.counters])
        if isinstance(position, Reference) and self.chance(0.1):
            return Operation("-", Number(TABLE_SIZE + 1), position)
        return position

    def small_integer(self, least: int, most: int) -> Reference:
        """An item that is set to a value in this range just before the statement."""
        if len(self.small_integers) < SMALL_INTEGERS:
            self.small_integers.insert(0, self.declare(self.data.counter(3)))
        item = self.small_integers.pop(0)
        self.small_integers.append(item)
        self.prelude.append(self.setting(item, least, most))
        return item

    def setting(self, item: Reference, least: int, most: int) -> Statement:
        """A statement that gives an item a value in this range, often one that varies."""
        with self.offering(positions=()):
            if least < most and self.chance(0.25):
                return compute(item, cycled(self.integer(), least, most))
            if most - least + 1 >= TABLE_SIZE and self.chance(0.5):
                shift = Number(self.random.randint(least - 1, most - TABLE_SIZE))
                return compute(item, Operation("+", self.position(), shift))
        return Move(Number(self.random.randint(least, most)), (item,))

    def refer(self, item: Item) -> Reference:
        subscript = self.position() if item.name in self.in_table else None
        return Reference(item.name, item.picture, subscript)

    def surrounding(self, name: str) -> Reference:
        """An item, or the smallest group around it that needs no subscript."""
        while name in self.in_table:
            name = next(item.name for item in self.declared.values()
                        if any(child.name == name for child in item.children))
        return self.declared[name].reference

    def pick(self, *kinds: type) -> Reference:
        items = [item for item in self.items if isinstance(item.picture, kinds)]
        if self.offered.get("positions") and self.chance(0.6):
            items = [item for item in items if item.name in self.in_table] or items
        return self.refer(self.random.choice(items))

    def integer(self) -> Reference:
        """An integer item, or failing that the subscript."""
        items = [item for item in self.items if isinstance(item.picture, Numeric)
                 and item.picture.scale == 0 and not fills_bytes(item.picture, self.dialect)]
        return self.refer(self.random.choice(items)) if items else self.choice

    def literal(self) -> Number:
        if self.chance(0.5):
            return self.random.choice(COMMON_LITERALS)
        limit = 10 ** self.random.choice((2, 3, 4, 6, 9, 12, 18))
        return Number(random_units(self.random, range(1 - limit, limit)),
                      self.random.choice((0, 0, 1, 2, 2, 3, 5)))

    def operand(self) -> Operand:
        if offer := self.take_offer("numbers"):
            return offer
        if (integers := self.counters + self.small_integers) and self.chance(0.1):
            return self.random.choice(integers)
        return self.pick(Numeric) if self.chance(0.7) else self.literal()

    # Statements

    def showing(self, statement: Statement, *changed: Reference | None,
                share: float = 0.7) -> list[Statement]:
        """A statement after its prelude, and often others that show what it did."""
        made, self.prelude = [*self.prelude, statement], []
        for target in changed:
            made += show(self, target) if target and self.chance(share) else []
        return made

    def action(self, *names: str) -> list[Statement]:
        """Some statements of one construct, which is one of those named if any are."""
        constructs = [each for each in self.constructs if not names or each.name in names]
        weights = [each.weight * (self.depth <= each.most_depth) for each in constructs]
        return self.random.choices(constructs, weights)[0].generate(self)

    def block(self, least: int, most: int) -> Block:
        count = self.random.randint(least, most)
        return tuple(statement for _ in range(count) for statement in self.action())

    def inner_block(self, least: int, most: int) -> Block:
        """The statements inside a phrase of the one that is being made."""
        prelude, self.prelude = self.prelude, []
        self.depth += 1
        block = self.block(least, most)
        self.depth -= 1
        self.prelude = prelude
        return block

    def subprogram(self, section: Section) -> "Generator":
        """The generator of a program that this one calls, with a few items of its own."""
        constructs = [each for each in self.constructs if each.suits_subprograms]
        inner = Generator(self.data, constructs, self.callees, section)
        for record in (*self.data.numbers(1, 2), self.data.elementary(self.data.edited()),
                       self.data.text_item()):
            inner.add(record)
        return inner
