"""Random statements and control flow over random data."""

from dataclasses import replace
from random import Random

from . import cobc_faults
from .arithmetic import ROUNDING_MODES
from .dialects import Dialect, Usage
from .model import RELATIONS
from .pictures import Edited, Numeric, Text
from .program import (Arithmetic, Block, Case, Comparison, Condition, Display, Dump, Expression,
                      GoTo, If, Initialize, Item, Junction, Loop, Move, Negation, Number,
                      Operation, Paragraph, Perform, Receiver, Reference, Statement, find,
                      statements, without)
from .random_data import TABLE_SIZE, DataGenerator, random_units
from .storage import fills_bytes, item_size

COMMON_LITERALS = (Number(1), Number(2), Number(3), Number(7), Number(10), Number(12), Number(100),
                   Number(365), Number(5, 1), Number(25, 2), Number(105, 2), Number(-1), Number(0))
EXPONENTS = (*map(Number, (2, 2, 2, 3, 1, 0, -1, -2, 7, 12)), Number(5, 1), Number(5, 1))
# Every backward jump spends one unit, so a case always ends.
FUEL = Reference("FUEL", Numeric(2))
# A subscript that depends on the data.
CHOICE = Reference("CHOICE", Numeric(1))
# Shows the items whose own DISPLAY format the dialect leaves open.
VIEWER = Reference("VIEWER", Edited("-" * 13 + "9.99999"))


class CaseGenerator:
    def __init__(self, random: Random, dialect: Dialect) -> None:
        self.random = random
        self.dialect = dialect
        self.data = DataGenerator(random, dialect, random.choice((0, 0, 0, 0.1, 0.5)))
        self.records = self.data.records()
        self.items = {item.name: item for item in find(Item, tuple(self.records))}
        self.in_table = {inner.name for item in self.items.values() if item.occurs
                         for inner in find(Item, item)}
        # The bytes of the other records are never seen, so they may become native integers.
        exposed = [record for record in self.records if record.redefines or self.chance(0.35)]
        self.exposed = list(find(Item, tuple(exposed)))
        self.counters: list[Reference | Number] = []
        self.records += [Item(FUEL.name, FUEL.picture, Number(random.randint(2, 8))),
                         Item(CHOICE.name, CHOICE.picture, Number(2)),
                         Item(VIEWER.name, VIEWER.picture)]

    def chance(self, probability: float) -> bool:
        return self.random.random() < probability

    # Operands

    def position(self) -> Reference | Number:
        choices: list[Reference | Number] = [Number(self.random.randint(1, TABLE_SIZE)), CHOICE]
        return self.random.choice(choices + 3 * self.counters)

    def refer(self, item: Item) -> Reference:
        subscript = self.position() if item.name in self.in_table else None
        return Reference(item.name, item.picture, subscript)

    def pick(self, *kinds: type) -> Reference:
        items = [item for item in self.items.values() if isinstance(item.picture, kinds)]
        return self.refer(self.random.choice(items))

    def integer(self) -> Reference:
        """An integer item, or failing that the subscript."""
        items = [item for item in self.items.values() if isinstance(item.picture, Numeric)
                 and item.picture.scale == 0 and not fills_bytes(item.picture, self.dialect)]
        return self.refer(self.random.choice(items)) if items else CHOICE

    def literal(self) -> Number:
        if self.chance(0.5):
            return self.random.choice(COMMON_LITERALS)
        limit = 10 ** self.random.choice((2, 3, 4, 6, 9, 12, 18))
        return Number(random_units(self.random, range(1 - limit, limit)),
                      self.random.choice((0, 0, 1, 2, 2, 3, 5)))

    def operand(self) -> Reference | Number:
        if self.counters and self.chance(0.08):
            return self.random.choice(self.counters)
        return self.pick(Numeric) if self.chance(0.7) else self.literal()

    def characters(self) -> Reference:
        """A text item, or part of any item whose bytes may be seen."""
        items = [item for item in self.exposed if item.picture is None or (
            isinstance(item.picture, Numeric) and item.picture == Numeric(item.picture.digits))]
        whole = self.refer(self.random.choice(items)) if items and self.chance(0.5) else (
            self.pick(Text))
        size = item_size(self.items[whole.name], self.dialect)
        if isinstance(whole.picture, Text) and self.chance(0.4):
            return whole
        length = self.random.randint(1, min(size, 4))
        start: Reference | Number = Number(self.random.randint(1, size - length + 1))
        if size - length + 1 >= TABLE_SIZE and self.chance(0.5):
            start = self.position()
        return replace(whole, picture=Text(length), start=start, length=length)

    def expression(self, depth: int) -> Expression:
        random, kind = self.random, self.random.random()
        if depth == 0 or kind < 0.15:
            return self.operand()
        if kind < 0.19:
            return Negation(self.expression(depth - 1))
        if kind < 0.24:
            return Operation("**", self.expression(min(depth - 1, 1)), random.choice(EXPONENTS))
        if kind < 0.28 and not self.dialect.intermediate_digits:
            return self.function()
        if kind < 0.34:
            # Lands on a boundary in exact arithmetic, and just short of it once cut.
            divisor = random.choice((Number(3), Number(7), Number(12), self.operand()))
            return Operation("*", Operation("/", self.expression(depth - 1), divisor), divisor)
        return Operation(random.choice("++--***//"), self.expression(depth - 1),
                         self.expression(random.randrange(depth)))

    def function(self) -> Operation:
        if self.chance(0.4):
            return Operation("REM", self.operand(), self.operand())
        modulus = Number(self.random.choice((2, 7, 97, -3, 1000, 65536)))
        return Operation("MOD", self.integer(), self.integer() if self.chance(0.4) else modulus)

    def condition(self) -> Condition:
        relation = self.random.choice(list(RELATIONS))
        if self.chance(0.15):
            return Junction(self.random.choice(("AND", "OR")), self.condition(), self.condition())
        if self.chance(0.1):
            return Comparison(relation, self.characters(), self.data.text(3))
        left = self.pick(Numeric)
        assert isinstance(left.picture, Numeric)
        if self.chance(0.3):
            initial = self.items[left.name].value
            return Comparison(relation, left, initial if isinstance(initial, Number)
                              else self.data.number_for(left.picture))
        if self.chance(0.3):
            return Comparison(relation, Operation(self.random.choice("+-*/"), left,
                                                  self.operand()), self.expression(1))
        return Comparison(relation, left, self.operand())

    # Statements

    def receiver(self, verb: str, may_be_edited: bool) -> Receiver:
        target = self.pick(Numeric, Edited) if may_be_edited else self.pick(Numeric)
        # IBM has no MODE phrase, and so no rule for its quotients outside an expression.
        if self.chance(0.2) and (verb == "COMPUTE" or not self.dialect.intermediate_digits):
            return Receiver(target, self.random.choice(ROUNDING_MODES))
        return Receiver(target, "ROUNDED" if self.chance(0.4) else "")

    def near_tie(self, target: Reference) -> Expression:
        """Halfway between two values of the target, or a hair to one side: chance seldom is."""
        picture = target.picture
        assert isinstance(picture, Numeric | Edited)
        if not 0 <= picture.scale <= 12:
            return self.operand()
        limit = 10 ** min(picture.digits, 4)
        units = self.random.randrange(-limit, limit) * 1000 + 500
        tie = Number(units + self.random.choice((0, 0, 0, 1, -1)), picture.scale + 3)
        return self.random.choice((Operation("+", tie, self.pick(Numeric)),
                                   Operation("+", tie, CHOICE),
                                   Operation("/", Operation("*", tie, CHOICE), CHOICE)))

    def arithmetic(self) -> Arithmetic:
        random = self.random
        verb = random.choice(("ADD", "ADD", "SUBTRACT", "MULTIPLY", "DIVIDE", *["COMPUTE"] * 4))
        giving = verb != "COMPUTE" and self.chance(0.5)
        operands: list[Expression]
        if verb == "COMPUTE":
            depth = random.choice((1, 1, 2, 2, 3))
            operands = [self.function() if self.chance(0.05) else self.expression(depth)]
        else:
            count = random.choice((1, 1, 1, 2, 3)) if verb in ("ADD", "SUBTRACT") else 1
            operands = [self.operand() for _ in range(count + giving)]
        has_remainder = verb == "DIVIDE" and giving and self.chance(0.5)
        receivers = [self.receiver(verb, giving or verb == "COMPUTE")
                     for _ in range(1 if has_remainder else random.choice((1, 1, 1, 1, 2, 3)))]
        if verb == "COMPUTE" and receivers[0].rounding and self.chance(0.2):
            operands = [self.near_tie(receivers[0].target)]
        label = self.data.name("")
        return Arithmetic(verb, tuple(operands), tuple(receivers), giving,
                          self.pick(Numeric) if has_remainder else None,
                          f"overflow{label}" * self.chance(0.25), f"fits{label}" * self.chance(0.1))

    def move(self) -> Move:
        kind, target = self.random.random(), self.pick(Numeric)
        assert isinstance(target.picture, Numeric)
        if kind < 0.3:
            return Move(self.data.number_for(target.picture), (target,))
        if kind < 0.55:
            return Move(self.operand(), (target, self.pick(Numeric))[:self.random.randint(1, 2)])
        if kind < 0.72:
            return Move(self.operand(), (self.pick(Edited),))
        if kind < 0.76:
            return Move(self.pick(Edited), (target,))
        if kind < 0.84 and self.data.twins:
            first, second = self.random.sample(self.random.choice(self.data.twins), 2)
            return Move(Reference(first, None), (Reference(second, None),))
        if kind < 0.88:
            return Move(self.characters(), (target,))
        if kind < 0.92:
            return Move(self.integer(), (self.pick(Text),))
        return Move(self.characters() if self.chance(0.4) else self.data.text(4),
                    (self.characters(),))

    def show(self, shown: Reference) -> list[Statement]:
        item = self.items[shown.name]
        if shown.start:
            shown = Reference(item.name, item.picture, shown.subscript)
        if item.picture is None or (item in self.exposed and self.chance(0.5)):
            return [Dump(shown, item.picture is None)]
        if (isinstance(item.picture, Numeric) and fills_bytes(item.picture, self.dialect)
                and not self.dialect.follows_cobc):
            return [Move(shown, (VIEWER,)), Display(item.name, VIEWER)]
        return [Display(item.name, shown)]

    def action(self, depth: int) -> list[Statement]:
        """A statement, and often others that show what it did."""
        kind = self.random.random()
        if kind < 0.1 and depth < 2:
            taken = Display(self.data.name("true"))
            return [If(self.condition(), (taken, *self.block(0, 2, depth + 1)),
                       self.block(0, 1, depth + 1))]
        if kind < 0.12:
            choice = Operation("MOD", self.integer(), Number(TABLE_SIZE))
            return [Arithmetic("COMPUTE", (Operation("+", choice, Number(1)),),
                               (Receiver(CHOICE),))]
        if kind < 0.13:
            record = self.random.choice([r for r in self.records if r.children and not r.redefines])
            return [Initialize(Reference(record.name, None))]
        statement: Move | Arithmetic
        if kind < 0.43:
            statement = self.move()
            changed = list(statement.targets)
        else:
            statement = self.arithmetic()
            changed = [to.target for to in statement.receivers]
            changed += [statement.remainder] if statement.remainder else []
        return [statement, *(shows for target in changed if self.chance(0.6)
                             for shows in self.show(target))]

    def block(self, least: int, most: int, depth: int = 0) -> Block:
        count = self.random.randint(least, most)
        return tuple(statement for _ in range(count) for statement in self.action(depth))

    def loop(self) -> Loop:
        if self.chance(0.2):
            return Loop(self.random.randint(2, 4), None, self.block(3, 10))
        usage = self.random.choice((Usage.DISPLAY, Usage.PACKED, Usage.COMP))
        counter = Reference(self.data.name("I"), Numeric(self.random.randint(1, 4), 0, True, usage))
        self.records.append(Item(counter.name, counter.picture))
        self.counters.append(counter)
        body = self.block(3, 10)
        if len(self.counters) == 1 and self.chance(0.15):
            body += (self.loop(),)
        self.counters.pop()
        return Loop(TABLE_SIZE, counter, body)

    # Control flow

    def transfer(self, names: list[str], at: int) -> Statement:
        """A PERFORM or GO TO from paragraph `at` to anywhere."""
        random = self.random
        first = random.randrange(len(names))
        jump: Statement
        if self.chance(0.55):
            last = min(first + random.choice((0, 0, 1, 2)), len(names) - 1)
            jump = Perform(names[first], names[last], random.choice((1, 1, 2)))
        elif self.chance(0.25):
            first, jump = 0, GoTo(tuple(random.choices(names, k=2)), CHOICE)
        else:
            jump = GoTo((names[first],))
        if first <= at:
            spend = Arithmetic("SUBTRACT", (Number(1),), (Receiver(FUEL),))
            return If(Comparison(">", FUEL, Number(0)), (spend, jump))
        return If(self.condition(), (jump,)) if self.chance(0.5) else jump

    def tangled(self) -> list[Paragraph]:
        names = [f"P{n}" for n in range(self.random.randint(3, 8))]
        paragraphs = []
        for at, name in enumerate(names):
            body = (Display(name), *self.block(0, 3))
            for _ in range(self.random.choice((0, 1, 1, 2))):
                transfer = self.transfer(names, at)
                body += (Loop(2, None, (transfer,)) if self.chance(0.2) else transfer,
                         *self.block(0, 1))
            paragraphs.append(Paragraph(name, body))
        return paragraphs

    def structured(self) -> list[Paragraph]:
        """Loops, then performed ranges that are entered and left cleanly."""
        main: Block = (*self.block(0, 2), self.loop(), self.loop(),
                       Perform("P1", "P1-EXIT", 3), Perform("P2", "P2"), GoTo(("FINISH",)))
        early_exit = If(self.condition(), (GoTo(("P1-EXIT",)),))
        return [Paragraph("P0", main),
                Paragraph("P1", (*self.block(1, 5), early_exit, Perform("P2", "P2"))),
                Paragraph("P1-EXIT", ()), Paragraph("P2", self.block(1, 5))]

    def case(self) -> Case:
        paragraphs = self.tangled() if self.chance(0.35) else self.structured()
        finish: list[Statement] = []
        for item in self.items.values():
            if item in self.exposed:
                if item in self.records:
                    finish.append(Dump(self.refer(item), item.picture is None))
            elif item.picture and self.chance(0.5):
                finish += self.show(self.refer(item))
        case = Case(tuple(self.records), (*paragraphs, Paragraph("FINISH", tuple(finish))))
        if self.dialect.avoids_cobc_faults:
            return without(case, set(filter(cobc_faults.statement_fault, statements(case))))
        return case
