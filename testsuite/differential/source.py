"""Writes cases as free-format COBOL."""

import textwrap
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from .dialects import MACHINE_DIGITS, Dialect, Usage
from .pictures import Edited, Float, Numeric, Picture
from .program import (Arithmetic, Block, Case, Comparison, Condition, Display, Dump, Expression,
                      GoTo, If, Initialize, Item, Loop, Move, Negation, Number, Perform, Receiver,
                      Reference, Statement, find, statements)
from .storage import item_size

SEPARATOR = "=== next case"
PREPOSITIONS = {"ADD": "TO", "SUBTRACT": "FROM", "MULTIPLY": "BY", "DIVIDE": "INTO"}
PRECEDENCE = {"+": 1, "-": 1, "*": 2, "/": 2, "**": 3}

DUMP_PROGRAM = """\
IDENTIFICATION DIVISION. PROGRAM-ID. DUMP.
DATA DIVISION. WORKING-STORAGE SECTION.
01 HEX PIC X(16) VALUE "0123456789ABCDEF". 01 SHOWN PIC X(1998).
01 N PIC 9(4). 01 BYTE PIC 999. 01 UPPER-HALF PIC 99. 01 LOWER-HALF PIC 99.
LINKAGE SECTION. 01 HOW-MANY PIC 999. 01 RAW PIC X(999).
PROCEDURE DIVISION USING HOW-MANY RAW.
  PERFORM VARYING N FROM 1 BY 1 UNTIL N > HOW-MANY
    COMPUTE BYTE = FUNCTION ORD(RAW(N:1)) - 1
    DIVIDE 16 INTO BYTE GIVING UPPER-HALF REMAINDER LOWER-HALF
    MOVE HEX(UPPER-HALF + 1:1) TO SHOWN(2 * N - 1:1)
    MOVE HEX(LOWER-HALF + 1:1) TO SHOWN(2 * N:1)
  END-PERFORM
  DISPLAY SHOWN(1:2 * HOW-MANY)
  GOBACK.
END PROGRAM DUMP."""


def clauses(picture: Picture) -> str:
    if isinstance(picture, Edited):
        return f"PIC {picture.symbols}" + " BLANK WHEN ZERO" * picture.blank_when_zero
    if isinstance(picture, Float):
        return f"COMP-{picture.size // 4}"
    if not isinstance(picture, Numeric):
        return f"PIC X({picture.size})"
    if picture.usage in MACHINE_DIGITS:
        return picture.usage.value + " UNSIGNED" * (not picture.signed)

    def run(symbol: str, count: int) -> str:
        return f"{symbol}({count})" if count > 0 else ""

    digits, scale = picture.digits, picture.scale
    text = "PIC " + "S" * picture.signed + run("9", min(digits - scale, digits)) + run("P", -scale)
    text += "V" * (scale > 0) + run("P", scale - digits) + run("9", min(scale, digits))
    if picture.sign_leading or picture.sign_separate:
        text += " SIGN LEADING" if picture.sign_leading else " SIGN TRAILING"
    text += " SEPARATE" * picture.sign_separate
    return text if picture.usage is Usage.DISPLAY else f"{text} {picture.usage.value}"


def entries(item: Item, level: int = 1) -> Iterator[str]:
    words = [f"{'  ' * (level - 1)}{level:02} {item.name}"]
    words += [f"REDEFINES {item.redefines}"] if item.redefines else []
    words += [clauses(item.picture)] if item.picture else []
    words += [f"OCCURS {item.occurs}"] if item.occurs else []
    words += [f"VALUE {spell(item.value)}"] if item.value else []
    yield " ".join(words) + "."
    for child in item.children:
        yield from entries(child, level + 1)


def spell(operand: Expression | str | bytes, context: int = 0) -> str:
    """`context` is the least precedence that needs no parentheses."""
    if isinstance(operand, str):
        return f'"{operand}"'
    if isinstance(operand, bytes):
        return f'X"{operand.hex().upper()}"'
    if isinstance(operand, Number):
        digits = str(abs(operand.units)).zfill(operand.scale)
        if operand.scale:
            digits = f"{digits[:-operand.scale]}.{digits[-operand.scale:]}"
        return "-" * (operand.units < 0) + digits
    if isinstance(operand, Reference):
        return (operand.name + (f"({spell(operand.subscript)})" if operand.subscript else "")
                + (f"({spell(operand.start)}:{operand.length})" if operand.start else ""))
    if isinstance(operand, Negation):
        return f"(- {spell(operand.operand, 4)})"
    if operand.operator not in PRECEDENCE:
        return f"FUNCTION {operand.operator}({spell(operand.left)}, {spell(operand.right)})"
    own = PRECEDENCE[operand.operator]
    left = spell(operand.left, own + (operand.operator == "**"))
    text = f"{left} {operand.operator} {spell(operand.right, own + 1)}"
    return text if own >= context else f"({text})"


def spell_condition(condition: Condition) -> str:
    if isinstance(condition, Comparison):
        return f"{spell(condition.left)} {condition.relation} {spell(condition.right)}"
    left, right = spell_condition(condition.left), spell_condition(condition.right)
    return f"({left} {condition.word} {right})"


def spell_receiver(receiver: Receiver) -> str:
    mode = receiver.rounding
    phrase = {"": "", "ROUNDED": " ROUNDED"}.get(mode, f" ROUNDED MODE {mode}")
    return spell(receiver.target) + phrase


def spell_arithmetic(statement: Arithmetic) -> str:
    verb, operands = statement.verb, [spell(operand) for operand in statement.operands]
    receivers = " ".join(map(spell_receiver, statement.receivers))
    if verb == "COMPUTE":
        text = f"{receivers} = {operands[0]}"
    elif not statement.giving:
        text = f"{' '.join(operands)} {PREPOSITIONS[verb]} {receivers}"
    elif verb == "DIVIDE" and isinstance(statement.operands[1], Reference):
        text = f"{operands[1]} BY {operands[0]} GIVING {receivers}"
    else:
        text = f"{' '.join(operands[:-1])} {PREPOSITIONS[verb]} {operands[-1]} GIVING {receivers}"
    if statement.remainder:
        text += f" REMAINDER {spell(statement.remainder)}"
    if statement.on_size_error:
        text += f' ON SIZE ERROR DISPLAY "{statement.on_size_error}" END-DISPLAY'
    if statement.not_on_size_error:
        text += f' NOT ON SIZE ERROR DISPLAY "{statement.not_on_size_error}" END-DISPLAY'
    return f"{verb} {text}" + f" END-{verb}" * statement.is_guarded


@dataclass
class Writer:
    case: Case
    dialect: Dialect

    def program(self, name: str) -> Iterator[str]:
        yield f"IDENTIFICATION DIVISION. PROGRAM-ID. {name}."
        yield "DATA DIVISION. WORKING-STORAGE SECTION."
        for record in self.case.records:
            yield from entries(record)
        yield "PROCEDURE DIVISION."
        for paragraph in self.case.paragraphs:
            lines = list(self.block(paragraph.body))
            yield from (f"{paragraph.name}.", *lines[:-1], lines[-1] + ".")
        yield "  GOBACK."
        yield f"END PROGRAM {name}."

    def block(self, block: Block) -> Iterator[str]:
        for statement in block:
            for line in self.statement(statement):
                yield "  " + line
        if not block:
            yield "  CONTINUE"

    def statement(self, statement: Statement) -> Iterator[str]:
        match statement:
            case Arithmetic():
                yield spell_arithmetic(statement)
            case Move(source, targets):
                yield f"MOVE {spell(source)} TO {' '.join(map(spell, targets))}"
            case Initialize(target):
                yield f"INITIALIZE {spell(target)}"
            case Display(label, shown):
                yield f'DISPLAY "{label} " {spell(shown)}' if shown else f'DISPLAY "{label}"'
            case Dump(shown, by_content):
                item = next(i for i in find(Item, self.case.records) if i.name == shown.name)
                yield (f'CALL "DUMP" USING CONTENT "{item_size(item, self.dialect):03}" '
                       f"{'CONTENT' if by_content else 'REFERENCE'} {spell(shown)}")
            case If(condition, body, otherwise):
                yield f"IF {spell_condition(condition)}"
                yield from self.block(body)
                if otherwise:
                    yield from ("ELSE", *self.block(otherwise))
                yield "END-IF"
            case Loop(times, counter, body):
                yield (f"PERFORM VARYING {counter.name} FROM 1 BY 1 UNTIL {counter.name} > {times}"
                       if counter else f"PERFORM {times} TIMES")
                yield from (*self.block(body), "END-PERFORM")
            case Perform(first, last, times):
                yield (f"PERFORM {first}" + f" THRU {last}" * (last != first)
                       + f" {times} TIMES" * (times != 1))
            case GoTo(targets, depending):
                yield (f"GO TO {' '.join(targets)}"
                       + (f" DEPENDING ON {depending.name}" if depending else ""))


def source_file(cases: Sequence[Case], dialect: Dialect) -> str:
    """A main program that calls each case in turn, and prints SEPARATOR after it."""
    lines = ["IDENTIFICATION DIVISION. PROGRAM-ID. CASES. PROCEDURE DIVISION."]
    lines += [f'  CALL "CASE{n}" DISPLAY "{SEPARATOR}".' for n in range(len(cases))]
    lines += ["  STOP RUN.", "END PROGRAM CASES."]
    for n, case in enumerate(cases):
        lines += Writer(case, dialect).program(f"CASE{n}")
    if any(isinstance(found, Dump) for case in cases for found in statements(case)):
        lines += DUMP_PROGRAM.splitlines()
    return "".join(fold(line) + "\n" for line in lines)


def fold(line: str) -> str:
    """Breaks a long arithmetic statement or condition. Their literals hold no spaces."""
    if len(line) <= 200:
        return line
    return textwrap.fill(line, 200, subsequent_indent=" " * 8, break_long_words=False,
                         break_on_hyphens=False)
