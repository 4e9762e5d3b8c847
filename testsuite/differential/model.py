"""Runs a case on an array of bytes, and so says what every compiler's program must print."""

import operator
from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from functools import reduce

from . import cobc_faults, storage
from .arithmetic import Evaluator, SizeError, cut, exact, rounded
from .dialects import Dialect
from .editing import de_edit, displayed, edit
from .pictures import Edited, Float, Numeric, Picture, Text
from .program import (Arithmetic, Block, Case, Comparison, Condition, Display, Dump, Expression,
                      GoTo, If, Initialize, Item, Loop, Move, Number, Operation, Perform, Receiver,
                      Reference, Statement, Unspecified, find, without)

MOST_STEPS = 3000
MOST_ACTIVE_PERFORMS = 40
RELATIONS = {"=": operator.eq, "NOT =": operator.ne, "<": operator.lt, ">": operator.gt,
             "<=": operator.le, ">=": operator.ge}
OPERATORS = {"ADD": "+", "SUBTRACT": "-", "MULTIPLY": "*", "DIVIDE": "/"}


@dataclass
class Jump(Exception):
    target: str


class EndOfProgram(Exception):
    pass


@dataclass(frozen=True)
class Slot:
    """Where an item's first occurrence lies, and the table that it is in."""

    item: Item
    offset: int
    size: int
    stride: int
    occurs: int


class Machine:
    def __init__(self, case: Case, dialect: Dialect) -> None:
        self.dialect = dialect
        self.paragraphs = case.paragraphs
        self.numbers = {paragraph.name: at for at, paragraph in enumerate(case.paragraphs)}
        self.slots: dict[str, Slot] = {}
        self.memory = bytearray(self.lay_out(case.records, 0, 0, 0))
        self.output: list[str] = []
        self.steps = 0
        self.active_performs = 0
        self.latest_start: dict[Statement, int] = {}
        for record in case.records:
            for item, element in self.elements(record):
                self.initialize(element, item.value)

    def lay_out(self, items: tuple[Item, ...], offset: int, stride: int, occurs: int) -> int:
        for item in items:
            size = storage.item_size(item, self.dialect)
            start = self.slots[item.redefines].offset if item.redefines else offset
            table = (size, item.occurs) if item.occurs else (stride, occurs)
            self.slots[item.name] = Slot(item, start, size, *table)
            self.lay_out(item.children, start, *table)
            offset += 0 if item.redefines else size * max(item.occurs, 1)
        return offset

    def elements(self, item: Item) -> Iterator[tuple[Item, Reference]]:
        """Every occurrence of every elementary item, but for redefinitions."""
        if item.redefines:
            return
        for child in item.children:
            yield from self.elements(child)
        if item.picture:
            occurs = self.slots[item.name].occurs
            for n in range(max(occurs, 1)):
                yield item, Reference(item.name, item.picture, Number(n + 1) if occurs else None)

    def initialize(self, target: Reference, value: Number | str | bytes | None) -> None:
        if isinstance(value, bytes):
            self.memory[self.span(target)] = value
        else:
            self.move(value or ("" if isinstance(target.picture, Text) else Number(0)), target)

    # Data

    def span(self, reference: Reference) -> slice:
        slot = self.slots[reference.name]
        start, size = slot.offset, slot.size
        if reference.subscript:
            start += slot.stride * self.position(reference.subscript, slot.occurs)
        if reference.start:
            start += self.position(reference.start, size - reference.length + 1)
            size = reference.length
        return slice(start, start + size)

    def position(self, operand: Reference | Number, limit: int) -> int:
        value = operand.units if isinstance(operand, Number) else int(self.load(operand))
        if not 1 <= value <= limit:
            raise Unspecified("out of bounds")
        return value - 1

    def read(self, reference: Reference) -> bytes:
        return bytes(self.memory[self.span(reference)])

    def load(self, reference: Reference) -> Fraction:
        picture, stored = reference.picture, self.read(reference)
        if isinstance(picture, Float):
            return storage.decode_float(stored, self.dialect)
        if isinstance(picture, Numeric):
            units = storage.decode(stored, picture, self.dialect)
            return exact(Number(units, picture.scale))
        text = stored.decode(self.dialect.encoding)
        if isinstance(picture, Edited):
            return exact(Number(de_edit(text, picture), picture.scale))
        if text.strip("0123456789"):
            raise Unspecified("text that is not digits, taken as a number")
        return Fraction(int(text))

    def canonical_units(self, reference: Reference, picture: Numeric) -> int:
        """For statements that may either copy an item's bytes or convert its value."""
        units = rounded(self.load(reference), picture.scale)
        if (units not in storage.capacity(picture, self.dialect)
                or storage.encode(units, picture, self.dialect) != self.read(reference)):
            raise Unspecified("bytes that no store would leave")
        return units

    def store(self, value: Fraction, to: Receiver, statement: Arithmetic | None = None) -> None:
        """Stores for an arithmetic statement, or else for MOVE."""
        picture, dialect, span = to.target.picture, self.dialect, self.span(to.target)
        if isinstance(picture, Float):
            self.memory[span] = storage.encode_float(value, picture, dialect)
            return
        assert isinstance(picture, Numeric | Edited)
        if dialect.avoids_cobc_faults:
            cobc_faults.check_store(picture, value, to.rounding)
        units = self.fit(rounded(value, picture.scale, to.rounding), picture, statement)
        if isinstance(picture, Edited):
            self.memory[span] = edit(units, picture).encode(dialect.encoding)
        else:
            self.memory[span] = storage.encode(units, picture, dialect)

    def fit(self, units: int, picture: Numeric | Edited, statement: Arithmetic | None) -> int:
        dialect, modulus = self.dialect, 10 ** picture.digits
        guarded = statement is not None and statement.is_guarded
        holds, fills = range(1 - modulus, modulus), False
        if isinstance(picture, Numeric):
            holds, fills = storage.capacity(picture, dialect), storage.fills_bytes(picture, dialect)
        if units < 0 and not picture.signed:
            if fills and not statement and dialect.move_stores_complement:
                return units % holds.stop
            if fills and statement and dialect.follows_cobc and not statement.giving:
                raise Unspecified("an unsigned machine integer that goes below zero")
            units = -units
        if guarded and dialect.size_error_uses_picture and abs(units) >= modulus:
            raise SizeError
        if units in holds:
            return units
        if guarded or (statement and dialect.overflow_keeps_receiver):
            raise SizeError
        if fills or holds.stop != modulus:
            raise Unspecified("overflowing the bytes of a binary item")
        return int(abs(units) % modulus * (-1 if units < 0 else 1))

    # Statements

    def move(self, source: Reference | Number | str, target: Reference) -> None:
        sender = source.picture if isinstance(source, Reference) else Text(0)
        if isinstance(source, Reference) and sender and target.picture:
            if isinstance(sender, Numeric):
                units = self.canonical_units(source, sender)
                if isinstance(target.picture, Text):
                    if abs(units) >= 10 ** sender.digits:
                        raise Unspecified("the digits of a value beyond the PICTURE")
                    source = str(abs(units)).zfill(sender.digits) + "0" * -sender.scale
        if isinstance(source, Number):
            self.move_number(None, exact(source), target)
        elif (isinstance(source, str) or sender is None
              or not isinstance(target.picture, Numeric | Edited | Float)):
            encoding, span = self.dialect.encoding, self.span(target)
            sent = source.encode(encoding) if isinstance(source, str) else self.read(source)
            size = span.stop - span.start
            self.memory[span] = sent.ljust(size, " ".encode(encoding))[:size]
        else:
            self.move_number(sender, self.load(source), target)

    def move_number(self, sender: Picture | None, value: Fraction, target: Reference) -> None:
        if self.dialect.avoids_cobc_faults:
            cobc_faults.check_move(sender, value, target.picture)
        self.store(value, Receiver(target))

    def move_all(self, statement: Move) -> None:
        for target in statement.targets:
            if isinstance(statement.source, Reference):
                if storage.overlap(self.span(statement.source), self.span(target)):
                    raise Unspecified("a MOVE between operands that overlap")
            self.move(statement.source, target)

    def compute(self, statement: Arithmetic) -> None:
        symbol = OPERATORS.get(statement.verb, "")
        operands = statement.operands[:-1] if statement.giving else statement.operands
        expression: Expression = reduce(lambda a, b: Operation("+", a, b), operands)
        if statement.giving:
            expression = Operation(symbol, statement.operands[-1], expression)
        evaluator = Evaluator(self.dialect, self.load)
        evaluator.most_places = evaluator.places_in(expression)
        for to in statement.receivers:
            assert isinstance(to.target.picture, Numeric | Edited)
            rounds = to.rounding not in ("", "TRUNCATION")
            evaluator.most_places = max(evaluator.most_places, to.target.picture.scale + rounds)
        # A zero divisor must not hide an operand that is invalid.
        references = list(find(Reference, expression))
        for reference in references:
            self.load(reference)
        if self.dialect.avoids_cobc_faults:
            cobc_faults.check_operands([self.span(reference) for reference in references],
                                       [self.span(to.target) for to in statement.receivers])

        failed = False
        updates = bool(symbol) and not statement.giving
        try:
            result = evaluator.evaluate(expression)
            if statement.remainder:
                self.divide_with_remainder(statement, statement.remainder, evaluator, result.value)
            for to in () if statement.remainder else statement.receivers:
                try:
                    own = result
                    if updates:
                        own = evaluator.apply(symbol, evaluator.evaluate(to.target), result)
                    if updates and symbol in "+-" and self.dialect.avoids_cobc_faults:
                        cobc_faults.check_addition(expression, result.value, to.target.picture,
                                                   own.value)
                    self.store(own.value, to, statement)
                except SizeError:
                    failed = True
        except SizeError:
            failed = True
        if evaluator.lost_high_digits and (statement.is_guarded or statement.verb != "COMPUTE"):
            raise Unspecified("whether an intermediate result that overflows is a size error")
        if message := statement.on_size_error if failed else statement.not_on_size_error:
            self.output.append(message)

    def divide_with_remainder(self, statement: Arithmetic, remainder: Reference,
                              evaluator: Evaluator, quotient: Fraction) -> None:
        divisor, dividend = (evaluator.evaluate(operand).value for operand in statement.operands)
        to = statement.receivers[0]
        assert isinstance(to.target.picture, Numeric | Edited)
        rest = dividend - cut(quotient, to.target.picture.scale) * divisor
        try:
            self.store(quotient, to, statement)
        except SizeError:
            if not statement.is_guarded:
                raise Unspecified("the remainder of a quotient that was not stored") from None
            if self.dialect.remainder_survives_overflow:
                self.store(rest, Receiver(remainder), statement)
            raise
        self.store(rest, Receiver(remainder), statement)

    def holds(self, condition: Condition) -> bool:
        if not isinstance(condition, Comparison):
            both = self.holds(condition.left), self.holds(condition.right)
            return all(both) if condition.word == "AND" else any(both)
        left, right, relation = condition.left, condition.right, RELATIONS[condition.relation]
        if isinstance(right, str):
            assert isinstance(left, Reference)
            a, b = self.read(left), right.encode(self.dialect.encoding)
            space = " ".encode(self.dialect.encoding)
            return bool(relation(a.ljust(len(b), space), b.ljust(len(a), space)))
        if self.dialect.avoids_cobc_faults and isinstance(right, Reference):
            cobc_faults.check_compared(right.picture, self.load(right))
        evaluator = Evaluator(self.dialect, self.load)
        try:
            answer = relation(evaluator.evaluate(left).value, evaluator.evaluate(right).value)
        except SizeError:
            raise Unspecified("division by zero in a condition") from None
        if self.dialect.intermediate_digits and (evaluator.lost_low_digits
                                                 or evaluator.lost_high_digits):
            raise Unspecified("the places that a condition keeps")
        return bool(answer)

    def show(self, shown: Reference) -> str:
        if isinstance(shown.picture, Numeric):
            units = self.canonical_units(shown, shown.picture)
            return displayed(units, shown.picture, self.dialect)
        text = self.read(shown).decode(self.dialect.encoding)
        if not (text.isascii() and text.isprintable()):
            raise Unspecified("showing bytes that are not text")
        return text

    # Control

    def repeat(self, statement: Loop | Perform) -> None:
        if isinstance(statement, Loop) and statement.counter:
            self.move(Number(1), statement.counter)
            while self.load(statement.counter) <= statement.times:
                self.run(statement.body)
                self.store(self.load(statement.counter) + 1, Receiver(statement.counter))
            return
        started = self.latest_start[statement] = self.steps
        for _ in range(statement.times):
            if isinstance(statement, Loop):
                self.run(statement.body)
            else:
                self.perform(self.numbers[statement.first], self.numbers[statement.last])
            if self.latest_start[statement] != started:
                raise Unspecified("returning to a PERFORM that has since started again")

    def perform(self, at: int, last: int | None) -> None:
        """Only the innermost active PERFORM returns, so a GO TO out of one leaves it waiting."""
        if self.active_performs > MOST_ACTIVE_PERFORMS:
            raise Unspecified("too many active PERFORMs")
        self.active_performs += 1
        while at < len(self.paragraphs):
            try:
                self.run(self.paragraphs[at].body)
            except Jump as jump:
                at = self.numbers[jump.target]
                continue
            if at == last:
                self.active_performs -= 1
                return
            at += 1
        raise EndOfProgram

    def run(self, block: Block) -> None:
        for statement in block:
            try:
                self.execute(statement)
            except Unspecified as unspecified:
                unspecified.statement = unspecified.statement or statement
                raise

    def execute(self, statement: Statement) -> None:
        self.steps += 1
        if self.steps > MOST_STEPS and isinstance(statement, GoTo | Perform | Loop):
            raise Unspecified("a run that may never end")
        match statement:
            case Arithmetic():
                self.compute(statement)
            case Move():
                self.move_all(statement)
            case Initialize(target):
                for _, element in self.elements(self.slots[target.name].item):
                    self.initialize(element, None)
            case Display(label, shown):
                self.output.append(f"{label} {self.show(shown)}" if shown else label)
            case Dump(shown):
                self.output.append(self.read(shown).hex().upper())
            case If(condition, body, otherwise):
                self.run(body if self.holds(condition) else otherwise)
            case Loop() | Perform():
                self.repeat(statement)
            case GoTo(targets, depending):
                choice = int(self.load(depending)) if depending else 1
                if 1 <= choice <= len(targets):
                    raise Jump(targets[choice - 1])


def output_of(case: Case, dialect: Dialect) -> list[str]:
    machine = Machine(case, dialect)
    try:
        machine.perform(0, None)
    except EndOfProgram:
        pass
    return machine.output


def well_defined(case: Case, dialect: Dialect) -> tuple[Case, list[str]]:
    """The case without the statements whose result is unspecified, and what it prints."""
    while True:
        try:
            return case, output_of(case, dialect)
        except Unspecified as unspecified:
            if not unspecified.statement:
                raise
            case = without(case, {unspecified.statement})
