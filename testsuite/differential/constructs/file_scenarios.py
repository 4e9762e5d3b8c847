"""Generates the life of a file: it is written, then read and updated, among other statements.

Each file has an *image*, a record of the same layout in WORKING-STORAGE. Any statement may change
the image, so what is written depends on the case's arithmetic, and what is read feeds it.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from ..dialects import Usage
from ..pictures import Numeric, Text
from ..program import Block, Item, Reference, Section, Statement
from . import Construct
from .arithmetic import Arithmetic, Receiver
from .control import Loop, counted_loop
from .display import Display, show
from .file_contents import ALTERNATE, PRIME, File
from .file_statements import Close, Delete, FileStatement, Open, Read, Start, Write
from .move import Move

if TYPE_CHECKING:
    from ..generator import Generator

MOST_KEYS = 6


def random_layout(g: Generator, is_text: bool) -> Item:
    """A prime key, an alternate key, and then data."""
    data = g.data
    numbers = data.numbers(1, 2)
    if is_text:
        numbers = [data.elementary(Numeric(g.random.randint(2, 9), 2, True, Usage.DISPLAY))]
    return data.group([data.elementary(Numeric(2)), data.elementary(Numeric(1)), *numbers,
                       data.elementary(Text(g.random.randint(1, 8)))])


def declare_file(g: Generator, organization: str, layout: Item) -> File:
    record = g.declare(g.data.same_as(layout, Section.FILE))
    status = g.declare(Item(g.data.name("STATUS"), Text(2)))
    return File(f"FILE{g.data.case_number}-{g.data.name('')}", organization, record,
                g.size(record), status)


def random_file(g: Generator) -> Scenario:
    organization = g.random.choice(("SEQUENTIAL", "LINE SEQUENTIAL", "RELATIVE", "INDEXED",
                                    "INDEXED"))
    image = random_layout(g, organization == "LINE SEQUENTIAL")
    g.add(image)
    file = declare_file(g, organization, image)
    prime, alternate = g.declared[file.record.name].children[:2]
    if organization == "SEQUENTIAL" and g.chance(0.4):
        file = replace(file, length=g.declare(g.data.counter(3)))
    if organization == "RELATIVE":
        key = g.data.counter(2)
        assert isinstance(key.picture, Numeric)
        key = replace(key, picture=replace(key.picture, signed=False))
        file = replace(file, key=g.declare(key), is_dynamic=g.chance(0.7))
    if organization == "INDEXED":
        file = replace(file, key=prime.reference, is_dynamic=g.chance(0.8))
        if g.chance(0.7):
            file = replace(file, alternate=alternate.reference, has_duplicates=g.chance(0.7))
    return Scenario(g, file, image)


@dataclass
class Scenario:
    g: Generator
    file: File
    image: Item

    def checked(self, statement: FileStatement, share: float = 0.8) -> list[Statement]:
        """The statement, and most often a DISPLAY of its status."""
        return self.g.showing(statement, self.file.status, share=share)

    def invalid_key(self, statement: FileStatement) -> FileStatement:
        if self.file.key and self.g.chance(0.4):
            return replace(statement, failure=(Display(self.g.data.name("invalid")),))
        return statement

    def new_contents(self) -> list[Statement]:
        """Gives the image new keys, and changes a number in it."""
        g, fields = self.g, [item.reference for item in self.image.children]
        made = [g.setting(fields[0], 1, MOST_KEYS)]
        if self.file.alternate or self.file.organization == "SORT":
            made.append(g.setting(fields[1], 1, 3 if self.file.has_duplicates else MOST_KEYS))
        with g.offering(receivers=fields[2:-1]):
            return made + g.action("arithmetic")

    def set_key(self, index: int = PRIME) -> list[Statement]:
        key = self.file.key if index == PRIME else self.file.alternate
        return [self.g.setting(key, 1, MOST_KEYS if index == PRIME else 3)] if key else []

    def write(self, is_rewrite: bool = False) -> list[Statement]:
        g, file, made = self.g, self.file, self.new_contents()
        if file.organization == "RELATIVE" and file.is_dynamic:
            made += self.set_key()
        if file.length:
            made.append(g.setting(file.length, max(file.size - 4, 1), file.size))
        sender: Reference | None = self.image.reference
        if g.chance(0.3):
            made, sender = [*made, Move(self.image.reference, (file.record,))], None
        return made + self.checked(self.invalid_key(Write(file, is_rewrite, sender)))

    def using_record(self, into: Reference | None) -> Block:
        """Statements that show and use a record that has just been read."""
        g, file = self.g, self.file
        record = g.declared[file.record.name]
        made = show(g, into or (record.children[0].reference if file.length else file.record))
        for item in (file.length, file.key if file.organization == "RELATIVE" else None):
            made += show(g, item) if item else []
        with g.admitting(record), g.offering(numbers=[record.children[2].reference]):
            return (*made, *g.inner_block(0, 1))

    def read(self, index: int | None = None, then: Block = ()) -> list[Statement]:
        g = self.g
        into = g.random.choice((None, None, self.image.reference, g.pick(Text)))
        if self.file.length and into == self.image.reference:
            into = g.pick(Text)
        made = [] if index is None else self.set_key(index)
        return made + self.checked(Read(self.file, into, index,
                                        failure=(Display(g.data.name("none")),),
                                        success=self.using_record(into) + then))

    def update_in_place(self) -> Block:
        """What follows a sequential READ of a file that is open for I-O."""
        g, file = self.g, self.file
        if file.key and g.chance(0.3):
            return tuple(self.checked(Delete(file)))
        number = g.declared[file.record.name].children[2].reference
        return (*g.showing(Arithmetic("ADD", (g.operand(),), (Receiver(number),))),
                *self.checked(Write(file, is_rewrite=True)))

    def keyed_operation(self) -> list[Statement]:
        g, file, kind = self.g, self.file, self.g.random.random()
        index = ALTERNATE if file.alternate and g.chance(0.5) else PRIME
        if kind < 0.2:
            return self.read(index)
        if kind < 0.45:
            start = Start(file, index, g.random.choice(("=", ">", ">=")))
            return self.set_key(index) + self.checked(self.invalid_key(start)) + self.read()
        if kind < 0.55:
            return self.read()
        if kind < 0.7:
            return self.set_key() + self.checked(self.invalid_key(Delete(file)))
        return self.write(is_rewrite=g.chance(0.5))

    def while_open(self, mode: str, body: Statement) -> list[Statement]:
        """Now and then the OPEN is missing or has the wrong mode, for the statuses of 4x."""
        if self.g.chance(0.04):
            mode = self.g.random.choice(("", "INPUT", "OUTPUT"))
        opening = self.checked(Open(self.file, mode), 0.3) if mode else []
        return [*opening, body, *self.checked(Close(self.file), 0.2)]

    def writing(self, mode: str) -> list[Statement]:
        return self.while_open(mode, counted_loop(self.g, lambda: tuple(
            statement for _ in range(self.g.random.randint(1, 2))
            for statement in self.write())))

    def reading(self) -> list[Statement]:
        return self.while_open("INPUT", Loop(self.g.random.randint(4, 7), None, tuple(self.read())))

    def updating(self) -> list[Statement]:
        g = self.g
        if not self.file.is_dynamic:
            return self.while_open("I-O", counted_loop(
                g, lambda: tuple(self.read(then=self.update_in_place()))))
        return self.while_open("I-O", counted_loop(g, lambda: tuple(
            statement for _ in range(g.random.randint(2, 4))
            for statement in self.keyed_operation())))


def generate(g: Generator) -> list[Statement]:
    scenario = random_file(g)
    file = scenario.file
    g.depth += 1
    made = scenario.writing("OUTPUT")
    if not file.key and g.chance(0.3):
        made += scenario.writing("EXTEND")
    if file.organization != "LINE SEQUENTIAL" and g.chance(0.8):
        made += scenario.updating()
    made += scenario.reading()
    g.depth -= 1
    return made


CONSTRUCT = Construct("files", 5, generate, (
    "sequential file", "line sequential file", "relative file", "indexed file", "OPEN", "CLOSE",
    "READ", "START", "WRITE", "REWRITE", "DELETE"), most_depth=0, suits_subprograms=False)
