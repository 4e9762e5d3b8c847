"""Builds and runs cases with a compiler, and compares what they print with the model."""

import subprocess
import tempfile
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import zip_longest
from pathlib import Path

from .dialects import Dialect
from .program import Case
from .source import SEPARATOR, source_file

COMPILE_SECONDS = 600
RUN_SECONDS = 20


@dataclass(frozen=True)
class Difference:
    """`kind` stays the same while a failure is shrunk. `case` is unknown if nothing was built."""

    kind: str
    detail: str
    case: int | None


@dataclass(frozen=True)
class Compiler:
    command: tuple[str, ...]
    # Changes the source on its way in, to plant a bug.
    rewrite: Callable[[str], str] = str

    def __str__(self) -> str:
        return " ".join((Path(self.command[0]).name, *self.command[1:]))

    def differences(self, cases: Sequence[Case], expected: Sequence[list[str]]) -> list[Difference]:
        with tempfile.TemporaryDirectory(prefix="differential-") as folder:
            Path(folder, "cases.cob").write_text(self.rewrite(source_file(cases)))
            _, trouble = execute((*self.command, "cases.cob", "-o", "cases"), folder,
                                 COMPILE_SECONDS)
            if trouble:
                return [Difference("does not compile", trouble, None)]
            output, trouble = execute(("./cases",), folder, RUN_SECONDS)
        *finished, rest = output.split(SEPARATOR + "\n")
        found = [Difference("wrong output", contrast(wanted, text.split("\n")[:-1]), at)
                 for at, (wanted, text) in enumerate(zip(expected, finished))
                 if text != "".join(line + "\n" for line in wanted)]
        if trouble or rest or len(finished) != len(cases):
            found.append(Difference("fails to run", trouble or "ends in the wrong place",
                                    min(len(finished), len(cases) - 1)))
        return found


def minicob(path: str, level: str, dialect: Dialect) -> Compiler:
    return Compiler((path, "-free", "-w", level, *dialect.flags))


def cobc(path: str) -> Compiler:
    return Compiler((path, "-x", "-free", "-w"))


def execute(command: Sequence[str], folder: str, seconds: int) -> tuple[str, str]:
    """A command's output, and what went wrong with it if anything did."""
    try:
        done = subprocess.run(command, cwd=folder, capture_output=True, timeout=seconds,
                              stdin=subprocess.DEVNULL, check=False)
    except subprocess.TimeoutExpired as late:
        return (late.stdout or b"").decode("latin-1"), f"still running after {seconds} s"
    trouble = f"exit status {done.returncode}: {done.stderr[:600].decode('latin-1')}"
    return done.stdout.decode("latin-1"), trouble if done.returncode else ""


def contrast(expected: list[str], actual: list[str]) -> str:
    for number, (wanted, got) in enumerate(zip_longest(expected, actual), 1):
        if wanted != got:
            return f"line {number} should be {wanted!r}, but is {got!r}"
    return "the last line has no end"
