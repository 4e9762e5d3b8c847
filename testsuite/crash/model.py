"""What a file must hold after some of the writer's operations."""

import subprocess
from bisect import bisect_right
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from itertools import accumulate
from pathlib import Path

KEYS = 2003
RECORD_SIZE = 100
PAGE_SIZE = 4096
LAST_STEP = 150_000


class Mismatch(Exception):
    """The file has lost, repeated or damaged a record."""


@dataclass
class Bounds:
    """The file must reflect every step up to `least`, and none after `most`."""

    least: int
    most: int
    was_killed: bool


@dataclass
class Finding:
    steps: int  # The next run starts after this many.
    is_torn: bool = False  # kill -9 stopped the system in the middle of a write.


def require(condition: bool, complaint: str) -> None:
    if not condition:
        raise Mismatch(complaint)


def key_of(step: int) -> int:
    return step * 7919 % KEYS + 1


def deletes(step: int) -> bool:
    return step % 5 == 0


def text_of(step: int) -> bytes:
    head = b"%05d%02d%09d" % (key_of(step), step % 37, step)
    return head.ljust(30 + step % 71, bytes([65 + step % 26]))


def record_of(step: int) -> bytes:
    return text_of(step).ljust(RECORD_SIZE)


def contents(path: Path) -> bytes:
    return path.read_bytes() if path.exists() else b""


FORMATS: dict[str, Callable[[bytes], bytes]] = {
    "fixed": lambda text: text.ljust(RECORD_SIZE),
    "variable": lambda text: len(text).to_bytes(2, "big") + b"\0\0" + text,
    "line": lambda text: text + b"\n",
}


@cache
def whole_file(name: str) -> tuple[bytes, list[int]]:
    """The bytes after the last step, and where each record ends."""
    records = [FORMATS[name](text_of(step)) for step in range(1, LAST_STEP + 1)]
    return b"".join(records), list(accumulate(map(len, records), initial=0))


def check_appended(name: str, folder: Path, bounds: Bounds, was_torn: bool) -> Finding:
    found = contents(folder / "data")
    expected, ends = whole_file(name)
    require(expected.startswith(found), "the records are not those written, once each and in order")
    steps = bisect_right(ends, len(found)) - 1
    is_torn = ends[steps] != len(found)
    may_be_torn = (bounds.was_killed or was_torn) and len(found) % PAGE_SIZE == 0
    require(may_be_torn or not is_torn, f"record {steps + 1} is not whole")
    require(bounds.least <= steps <= bounds.most, f"it has {steps} records")
    return Finding(steps, is_torn)


def check_relative(folder: Path, bounds: Bounds, was_torn: bool) -> Finding:
    """Each slot is checked alone, since a write that is cut short leaves some newer than others."""
    size = 8 + RECORD_SIZE
    found = contents(folder / "data")
    require(len(found) <= KEYS * size, "it has too many slots")
    torn = len(found) % size
    may_be_torn = (bounds.was_killed or was_torn) and len(found) % PAGE_SIZE == 0
    require(may_be_torn or not torn, "its last slot is not whole")
    found = found[:len(found) - torn].ljust(KEYS * size, b"\0")
    header = RECORD_SIZE.to_bytes(8, "little")
    # Any KEYS steps in a row have one step for each key.
    for oldest in range(bounds.least - KEYS + 1, bounds.least + 1):
        start = (key_of(oldest) - 1) * size
        slot = found[start:start + size]
        versions = (bytes(8) if step < 1 or deletes(step) else header + record_of(step)
                    for step in range(oldest, bounds.most + 1, KEYS))
        require(any(map(slot.startswith, versions)), f"slot {key_of(oldest)} is {slot!r}")
    return Finding(bounds.least, torn > 0)


def listing_after(steps: int) -> bytes:
    """What the writer shows. Duplicates of a key come in the order of their steps."""
    live = [step for step in range(max(steps - KEYS, 0) + 1, steps + 1) if not deletes(step)]
    lines = {step: record_of(step) + b"\n" for step in live}
    orders = (sorted(live, key=key_of), sorted(live, key=lambda step: step % 37), live)
    return b"".join(b"".join(lines[step] for step in order) + b"end\n" for order in orders)


def check_indexed(writer: Path, folder: Path, bounds: Bounds) -> Finding:
    shown = subprocess.run([writer], cwd=folder, capture_output=True, timeout=60)
    require(shown.returncode == 0, f"it cannot be read: {shown.stderr!r}")
    lines = shown.stdout.splitlines()
    newest = 0 if lines[-2] == b"end" else int(lines[-2][7:16])
    # A DELETE leaves no step number behind.
    for steps in (newest + 1, newest) if deletes(newest + 1) else (newest,):
        if bounds.least <= steps <= bounds.most and shown.stdout == listing_after(steps):
            return Finding(steps)
    raise Mismatch(f"its newest record is from step {newest}, and it is as no step left it")


def check_output(output: bytes, first: int, done: int, is_complete: bool) -> None:
    """Every sixteenth step is displayed, after it is done."""
    shown = output.split(b"i")[0]
    numbers = range(first + -first % 16, done + 1, 16)
    expected = b"".join(b"%09d\n" % step for step in numbers)
    require(expected.startswith(shown), "DISPLAY's lines are repeated or out of order")
    require(not is_complete or len(shown) >= len(expected) - 10, "DISPLAY's last lines are lost")
