"""A file's declaration, and the model of what it holds. Each operation gives a file status.

Every organisation is a mapping from keys to records. The key of a sequential or relative record
is its number.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from ..program import Declaration, Reference, Unspecified, phrase

PRIME, ALTERNATE = 0, 1


@dataclass(frozen=True)
class File(Declaration):
    """`organization` is SEQUENTIAL, LINE SEQUENTIAL, RELATIVE or INDEXED; or SORT for an SD."""

    name: str
    organization: str
    record: Reference
    size: int
    status: Reference | None
    is_dynamic: bool = False
    # The RECORD KEY or the RELATIVE KEY.
    key: Reference | None = None
    alternate: Reference | None = None
    has_duplicates: bool = False
    # The item that the length of a record depends on.
    length: Reference | None = None

    def select(self) -> str:
        text = f'SELECT {self.name} ASSIGN TO "{self.name.lower()}.dat"'
        if self.organization != "SORT":
            text += f" ORGANIZATION {self.organization}" + " ACCESS DYNAMIC" * self.is_dynamic
        is_relative = self.organization == "RELATIVE"
        text += phrase("RELATIVE KEY" if is_relative else "RECORD KEY", self.key)
        text += phrase("ALTERNATE RECORD KEY", self.alternate)
        text += " WITH DUPLICATES" * self.has_duplicates
        return text + phrase("FILE STATUS", self.status) + "."

    def description(self) -> str:
        varying = phrase(f"RECORD VARYING FROM 1 TO {self.size} DEPENDING ON", self.length)
        return f"{'SD' if self.organization == 'SORT' else 'FD'} {self.name}{varying}."


class Record(NamedTuple):
    data: bytes
    key: bytes
    alternate: bytes = b""
    # Records with one alternate key come in the order in which they got it.
    serial: int = 0

    def rank(self, index: int) -> tuple[bytes, int]:
        return (self.key, 0) if index == PRIME else (self.alternate, self.serial)


class Position(NamedTuple):
    """The file position indicator. After START, the record at `rank` is itself still to come."""

    key_of_reference: int
    rank: tuple[bytes, int]
    is_inclusive: bool


def numbered(number: int) -> bytes:
    """A key that orders as the number does."""
    return number.to_bytes(4)


class FileContents:
    def __init__(self, file: File) -> None:
        self.file = file
        self.exists = False
        self.records: dict[bytes, Record] = {}
        # The mode of OPEN, or "" when the file is closed.
        self.mode = ""
        self.position: Position | None = None
        # The record that the last statement read, if it was a successful READ.
        self.current: Record | None = None
        self.latest_verb = ""
        self.serials = 0

    def in_order(self, index: int = PRIME) -> Iterator[Record]:
        return iter(sorted(self.records.values(), key=lambda record: record.rank(index)))

    def next_number(self) -> bytes:
        return numbered(int.from_bytes(max(self.records, default=b"")) + 1)

    def open(self, mode: str) -> str:
        if self.mode:
            return "41"
        if mode == "OUTPUT":
            self.exists, self.records = True, {}
        if not self.exists:
            return "35"
        self.mode, self.position = mode, Position(PRIME, (b"", 0), True)
        return "00"

    def close(self) -> str:
        was_open, self.mode = self.mode, ""
        return "00" if was_open else "42"

    def start(self, index: int, relation: str, key: bytes) -> str:
        if self.mode not in ("INPUT", "I-O"):
            return "47"
        self.position = None
        for record in self.in_order(index):
            own = record.rank(index)[0]
            if (own == key and "=" in relation) or (own > key and ">" in relation):
                self.position = Position(index, record.rank(index), True)
                return "00"
        return "23"

    def read_next(self) -> str:
        if self.mode not in ("INPUT", "I-O"):
            return "47"
        if not self.position:
            return "46"
        index, rank, is_inclusive = self.position
        rest = [record for record in self.in_order(index)
                if record.rank(index) > rank or (is_inclusive and record.rank(index) == rank)]
        if not rest:
            self.position = None
            return "10"
        self.current, self.position = rest[0], Position(index, rest[0].rank(index), False)
        is_repeated = index == ALTERNATE and rest[1:] and rest[1].alternate == rest[0].alternate
        return "02" if is_repeated else "00"

    def read(self, index: int, key: bytes) -> str:
        status = self.start(index, "=", key)
        return self.read_next() if status == "00" else status

    def write(self, record: Record) -> str:
        if self.mode not in ("OUTPUT", "I-O" if self.file.is_dynamic else "EXTEND"):
            return "48"
        if not self.file.is_dynamic and self.records and record.key <= max(self.records):
            return self.refuse(record, "21")
        if self.file.organization == "RELATIVE" and record.key == numbered(0):
            return "24"
        return "22" if record.key in self.records else self.put(record)

    def rewrite(self, record: Record, just_read: Record | None) -> str:
        if self.mode != "I-O":
            return "49"
        if not self.file.is_dynamic:
            if not just_read:
                return "43"
            if self.file.organization != "INDEXED":
                record = record._replace(key=just_read.key)
            if record.key != just_read.key:
                return "21"
            if len(record.data) != len(just_read.data):
                return "44"
        return self.put(record) if record.key in self.records else self.refuse(record, "23")

    def delete(self, key: bytes, just_read: Record | None) -> str:
        if self.mode != "I-O":
            return "49"
        if not self.file.is_dynamic:
            if not just_read:
                return "43"
            key = just_read.key
        return "00" if self.records.pop(key, None) else "23"

    def repeats_alternate(self, record: Record, but_for: Record | None = None) -> bool:
        return bool(self.file.alternate) and any(
            other.alternate == record.alternate and other is not but_for
            for other in self.records.values())

    def refuse(self, record: Record, status: str) -> str:
        if self.repeats_alternate(record) and not self.file.has_duplicates:
            raise Unspecified("the status for a record whose two keys are both wrong")
        return status

    def put(self, record: Record) -> str:
        old = self.records.get(record.key)
        is_repeated = self.repeats_alternate(record, but_for=old)
        if is_repeated and not self.file.has_duplicates:
            return "22"
        if old and old.alternate == record.alternate:
            if is_repeated:
                raise Unspecified("whether REWRITE reports a duplicate key that it did not make")
            self.records[record.key] = record._replace(serial=old.serial)
        else:
            self.serials += self.file.has_duplicates
            self.records[record.key] = record._replace(serial=self.serials)
        return "02" if is_repeated else "00"
