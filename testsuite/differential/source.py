"""Writes cases as free-format COBOL. Each statement gives its own lines; the rest is here."""

import re
from collections.abc import Iterator, Sequence

from .constructs.display import DUMP_PROGRAM, Dump
from .constructs.file_contents import File
from .constructs.file_statements import FileStatement
from .constructs.sort import Sort
from .dialects import MACHINE_DIGITS, Usage
from .pictures import Edited, Float, Numeric, Picture
from .program import Case, Item, Paragraph, Program, Section, indented, phrase, statements

SEPARATOR = "=== next case"
LINE_LENGTH = 200


def clauses(picture: Picture) -> str:
    if isinstance(picture, Edited):
        return f"PIC {picture.symbols}" + " BLANK WHEN ZERO" * picture.blank_when_zero
    if isinstance(picture, Float):
        return f"COMP-{picture.size // 4}"
    if not isinstance(picture, Numeric):
        return f"PIC X({picture.size})" + " JUSTIFIED" * picture.justified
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
    text = f"{'  ' * (level - 1)}{level:02} {'FILLER' if item.is_filler else item.name}"
    text += f" REDEFINES {item.redefines}" * bool(item.redefines) + " GLOBAL" * item.is_global
    text += f" {clauses(item.picture)}" if item.picture else ""
    if item.occurs:
        text += phrase(f"OCCURS 1 TO {item.occurs} DEPENDING ON", item.depending) or (
            f" OCCURS {item.occurs}")
    yield text + phrase("VALUE", item.value) + "."
    for child in item.children:
        yield from entries(child, level + 1)


def files_of(program: Program) -> list[File]:
    files: dict[str, File] = {}
    for statement in statements(program):
        if isinstance(statement, FileStatement):
            files[statement.file.name] = statement.file
        elif isinstance(statement, Sort):
            files |= {file.name: file
                      for file in (statement.file, statement.using, statement.giving) if file}
    return list(files.values())


def environment_division(files: list[File], functions: list[Program]) -> Iterator[str]:
    if files or functions:
        yield "ENVIRONMENT DIVISION."
    if functions:
        names = " ".join(f"FUNCTION {function.name}" for function in functions)
        yield f"CONFIGURATION SECTION. REPOSITORY. {names}."
    if files:
        yield "INPUT-OUTPUT SECTION. FILE-CONTROL."
        yield from (f"  {file.select()}" for file in files)


def data_division(program: Program, files: list[File]) -> Iterator[str]:
    yield "DATA DIVISION."
    records = {record.name: record for record in program.records}
    if files:
        yield "FILE SECTION."
    for file in files:
        yield from (file.description(), *entries(records.pop(file.record.name)))
    for section in (Section.WORKING, Section.LOCAL, Section.LINKAGE):
        # The record of a file that no statement names any more is an ordinary one.
        own = [record for record in records.values() if record.section is section
               or (record.section, section) == (Section.FILE, Section.WORKING)]
        if own:
            yield f"{section.value} SECTION."
        for record in own:
            yield from entries(record)


def paragraph_lines(paragraph: Paragraph) -> Iterator[str]:
    lines = list(indented(paragraph.body))
    yield from (f"{paragraph.name}.", *lines[:-1], lines[-1] + ".")


def procedure_division(program: Program) -> Iterator[str]:
    using = "".join(f" BY {'VALUE' if parameter.by_value else 'REFERENCE'} {parameter.item.name}"
                    for parameter in program.parameters)
    yield ("PROCEDURE DIVISION" + " USING" * bool(using) + using
           + phrase("RETURNING", program.returning) + ".")
    for paragraph in program.paragraphs:
        yield from paragraph_lines(paragraph)
    yield "  GOBACK."
    for statement in statements(program):
        if isinstance(statement, Sort):
            for paragraph in statement.procedures():
                yield from paragraph_lines(paragraph)


def program_lines(program: Program, callees: Sequence[Program] = ()) -> Iterator[str]:
    kind, files = "FUNCTION" if program.is_function else "PROGRAM", files_of(program)
    recursive = " RECURSIVE" * program.is_recursive
    yield f"IDENTIFICATION DIVISION. {kind}-ID. {program.name}{recursive}."
    yield from environment_division(files, [callee for callee in callees if callee.is_function])
    yield from data_division(program, files)
    yield from procedure_division(program)
    for callee in callees:
        if callee.is_contained:
            yield from program_lines(callee)
    yield f"END {kind} {program.name}."


def source_file(cases: Sequence[Case]) -> str:
    """A main program that calls each case in turn, and prints SEPARATOR after it."""
    lines = ["IDENTIFICATION DIVISION. PROGRAM-ID. CASES. PROCEDURE DIVISION."]
    lines += [f'  CALL "{case.programs[0].name}" DISPLAY "{SEPARATOR}".' for case in cases]
    lines += ["  STOP RUN.", "END PROGRAM CASES."]
    for case in cases:
        main, *callees = case.programs
        # A function has to come before the program that uses it.
        for callee in callees:
            lines += [] if callee.is_contained else program_lines(callee)
        lines += program_lines(main, callees)
    if any(isinstance(found, Dump) for case in cases for found in statements(*case.programs)):
        lines += DUMP_PROGRAM.splitlines()
    return "".join(fold(line) + "\n" for line in lines)


def fold(line: str) -> str:
    """Breaks a long line, at spaces that are not inside literals."""
    if len(line) <= LINE_LENGTH:
        return line
    lines = [""]
    for word in re.findall(r' *(?:"[^"]*"|[^ "])+', line):
        if len(lines[-1]) + len(word) > LINE_LENGTH:
            lines.append(" " * 7)
        lines[-1] += word
    return "\n".join(lines)
