"""OPEN, CLOSE, READ, START, WRITE, REWRITE and DELETE: between a program's items and a file.

`file_contents` has what they do to the file, and `file_scenarios` generates them.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from ..memory import Sent, check_apart
from ..program import Block, Node, Reference, Statement, Unspecified, cleared, indented, phrase
from .file_contents import ALTERNATE, PRIME, File, FileContents, Record, numbered
from .move import move

if TYPE_CHECKING:
    from ..machine import Machine


def contents_of(machine: Machine, file: File) -> FileContents:
    if file.name not in machine.files:
        machine.files[file.name] = FileContents(file)
    return machine.files[file.name]


def key_value(machine: Machine, file: File, index: int = PRIME) -> bytes:
    key = file.key if index == PRIME else file.alternate
    assert key
    if file.organization == "RELATIVE":
        return numbered(machine.integer(key, 0, 99))
    return machine.send(key).data


def deliver(machine: Machine, file: File, data: bytes, into: Reference | None) -> None:
    """Puts a record that was read in the record area, and in the INTO item."""
    area = machine.identify(file.record)
    machine.write(area, data)
    if file.length:
        machine.store_exactly(len(data), machine.identify(file.length))
    if into:
        place = machine.identify(into, receives=True)
        check_apart([area], [place])
        if len(data) < area.size:
            machine.avoid_cobc_fault("READ INTO moves the whole record area, whatever was read")
        move(machine, Sent(None, data), place)


def record_to_write(machine: Machine, file: File, sender: Reference | None) -> bytes:
    area = machine.identify(file.record)
    if sender:
        sent = machine.send(sender)
        check_apart([sent.place], [area])
        move(machine, sent, area)
    if file.length:
        area = area._replace(stop=area.start + machine.integer(file.length, 1, file.size))
    data = machine.read(area)
    text = data.decode(machine.dialect.encoding)
    if file.organization == "LINE SEQUENTIAL" and not (text.isascii() and text.isprintable()):
        raise Unspecified("bytes in a line that are not text")
    return data


@dataclass(frozen=True, eq=False)
class FileStatement(Statement):
    """`failure` is the AT END or INVALID KEY phrase, and `success` is its NOT phrase."""

    BLOCKS = ("failure", "success")
    file: File
    failure: Block = field(default=(), kw_only=True)
    success: Block = field(default=(), kw_only=True)

    def heading(self) -> str:
        """The statement up to its phrases."""
        raise NotImplementedError

    def operate(self, machine: Machine, contents: FileContents, just_read: Record | None) -> str:
        """Does the work, and gives the file status."""
        raise NotImplementedError

    @property
    def verb(self) -> str:
        return self.heading().partition(" ")[0]

    @property
    def failure_phrase(self) -> str:
        return "INVALID KEY"

    def lines(self) -> Iterator[str]:
        yield self.heading()
        if self.failure or self.success:
            yield from (self.failure_phrase, *indented(self.failure))
            yield from (f"NOT {self.failure_phrase}", *indented(self.success))
            yield f"END-{self.verb}"

    def run(self, machine: Machine) -> None:
        file, contents = self.file, contents_of(machine, self.file)
        if file.organization != "SORT":
            machine.note(f"{file.organization.lower()} file")
        machine.note(self.verb)
        just_read, contents.current = contents.current, None
        status = self.operate(machine, contents, just_read)
        contents.latest_verb = self.verb
        if file.status:
            machine.write(machine.identify(file.status), machine.encoded(status))
        if status[0] == "0":
            machine.run(self.success)
        elif status[0] in "12":
            machine.run(self.failure)


@dataclass(frozen=True, eq=False)
class Open(FileStatement):
    mode: str

    def heading(self) -> str:
        return f"OPEN {self.mode} {self.file.name}"

    def operate(self, machine: Machine, contents: FileContents, just_read: Record | None) -> str:
        if not contents.mode:
            machine.forget(machine.identify(self.file.record))
        return contents.open(self.mode)


@dataclass(frozen=True, eq=False)
class Close(FileStatement):
    def heading(self) -> str:
        return f"CLOSE {self.file.name}"

    def operate(self, machine: Machine, contents: FileContents, just_read: Record | None) -> str:
        machine.forget(machine.identify(self.file.record))
        return contents.close()


@dataclass(frozen=True, eq=False)
class Read(FileStatement):
    """Reads by the key PRIME or ALTERNATE, or with no `index` reads the next record."""

    into: Reference | None = None
    index: int | None = None

    @property
    def failure_phrase(self) -> str:
        return "AT END" if self.index is None else "INVALID KEY"

    def heading(self) -> str:
        is_next = self.index is None and self.file.is_dynamic
        return (f"READ {self.file.name}" + " NEXT" * is_next + phrase("INTO", self.into)
                + phrase("KEY", self.file.alternate if self.index == ALTERNATE else None))

    def operate(self, machine: Machine, contents: FileContents, just_read: Record | None) -> str:
        file = self.file
        if self.index is None:
            if file.organization == "RELATIVE" and file.is_dynamic and (
                    contents.latest_verb in ("WRITE", "REWRITE", "DELETE")):
                machine.avoid_cobc_fault("a change to a relative file moves the next READ")
            if contents.position and contents.position.is_inclusive and (
                    contents.latest_verb in ("WRITE", "REWRITE", "DELETE")):
                machine.avoid_cobc_fault("the first READ NEXT misses changes since OPEN or START")
            status = contents.read_next()
        else:
            status = contents.read(self.index, key_value(machine, file, self.index))
        if status == "02":
            machine.avoid_cobc_fault("READ gives 00 when the next record has the same key")
        if status == "46" and file.key:
            machine.avoid_cobc_fault("READ NEXT can give a record after a READ or START failed")
        machine.forget(machine.identify(file.record))
        if record := contents.current:
            if file.organization == "RELATIVE" and file.key:
                machine.store_exactly(int.from_bytes(record.key), machine.identify(file.key))
            deliver(machine, file, record.data, self.into)
        elif file.length:
            machine.forget(machine.identify(file.length))
        return status

    def simpler(self) -> Iterator[Node]:
        return cleared(self, "into")


@dataclass(frozen=True, eq=False)
class Start(FileStatement):
    index: int
    relation: str

    def heading(self) -> str:
        key = self.file.key if self.index == PRIME else self.file.alternate
        return f"START {self.file.name}" + phrase(f"KEY {self.relation}", key)

    def operate(self, machine: Machine, contents: FileContents, just_read: Record | None) -> str:
        status = contents.start(self.index, self.relation,
                                key_value(machine, self.file, self.index))
        if self.file.organization == "RELATIVE" and self.file.key:
            # Compilers differ on whether START leaves the number that it found in the key.
            machine.forget(machine.identify(self.file.key))
        return status


@dataclass(frozen=True, eq=False)
class Write(FileStatement):
    """WRITE or REWRITE."""

    is_rewrite: bool
    sender: Reference | None = None

    def heading(self) -> str:
        verb = "REWRITE" if self.is_rewrite else "WRITE"
        return f"{verb} {self.file.record.name}" + phrase("FROM", self.sender)

    def operate(self, machine: Machine, contents: FileContents, just_read: Record | None) -> str:
        file = self.file
        data = record_to_write(machine, file, self.sender)
        is_keyed = file.is_dynamic or file.organization == "INDEXED"
        record = Record(data, key_value(machine, file) if is_keyed else contents.next_number(),
                        key_value(machine, file, ALTERNATE) if file.alternate else b"")
        if self.is_rewrite:
            if len(data) < file.size:
                machine.avoid_cobc_fault("REWRITE of a record below the greatest length gives 44")
            status = contents.rewrite(record, just_read)
        else:
            status = contents.write(record)
            if status == "00" and file.key and not is_keyed:
                machine.store_exactly(int.from_bytes(record.key), machine.identify(file.key))
        if status == "23" and file.organization == "RELATIVE":
            machine.avoid_cobc_fault("REWRITE of an empty slot gives 00")
        if file.alternate and not file.has_duplicates and not file.is_dynamic and (
                self.is_rewrite or status == "22"):
            machine.avoid_cobc_fault("sequential access gets a unique alternate key's status wrong")
        if status[0] == "0":
            machine.forget(machine.identify(file.record))
        return status


@dataclass(frozen=True, eq=False)
class Delete(FileStatement):
    def heading(self) -> str:
        return f"DELETE {self.file.name}"

    def operate(self, machine: Machine, contents: FileContents, just_read: Record | None) -> str:
        key = key_value(machine, self.file) if self.file.is_dynamic else b""
        if self.file.organization == "RELATIVE" and key == numbered(0):
            raise Unspecified("the status for record number zero")
        status = contents.delete(key, just_read)
        if status == "23" and self.file.organization == "RELATIVE":
            machine.avoid_cobc_fault("DELETE of an empty slot gives 00")
        return status
