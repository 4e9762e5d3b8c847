"""Runs the writer, and ends it."""

import mmap
import os
import random
import signal
import struct
import subprocess
import time
from dataclasses import dataclass
from pathlib import Path

from .model import LAST_STEP, require

NEVER = 999_999_999
PROGRESS = struct.Struct("qq")
HARMLESS = {"SIGSTOP", "SIGTSTP", "SIGTTIN", "SIGTTOU", "SIGCONT", "SIGCHLD", "SIGURG", "SIGWINCH",
            "SIGXFSZ"}


@dataclass(frozen=True)
class Stop:
    name: str
    status: int  # What the parent must see: an exit status, or minus a signal.
    signal: int = 0
    request: int = 0  # Asks the writer to end itself.


KILL = Stop("SIGKILL", -signal.SIGKILL, signal.SIGKILL)
CLOSED_PIPE = Stop("closed pipe", -signal.SIGPIPE)
SIGNALS = [Stop(number.name, -number, number) for number in signal.Signals
           if number.name not in HARMLESS and number != signal.SIGKILL]
REQUESTS = [Stop("STOP RUN", 0, request=1), Stop("exit", 0, request=2),
            Stop("runtime error", 1, request=3), Stop("bad address", -signal.SIGSEGV, request=4),
            Stop("abort", -signal.SIGABRT, request=5)]


def choose_stop(chance: random.Random) -> Stop:
    kinds = chance.choices([[KILL], SIGNALS, REQUESTS, [CLOSED_PIPE]], [30, 55, 10, 5])[0]
    return chance.choice(kinds)


@dataclass
class Outcome:
    done: int  # The last step that the writer knew to be complete.
    saved: int  # The last one before an UNLOCK, COMMIT or CLOSE that it knew to be complete.
    output: bytes


def restore_signals() -> None:
    """Whatever runs the test may ignore some, and the writer would respect that."""
    for stop in SIGNALS:
        signal.signal(stop.signal, signal.SIG_DFL)


def start_writer(writer: Path, folder: Path, first: int, stop: Stop,
                 chance: random.Random) -> subprocess.Popen[bytes]:
    habits = [chance.choice([NEVER, NEVER, chance.randint(low, 3000)]) for low in (1, 300, 300)]
    with open(folder / "output", "wb") as output:
        return subprocess.Popen(
            [str(word) for word in (writer, first, LAST_STEP, *habits)], cwd=folder,
            stdout=subprocess.PIPE if stop == CLOSED_PIPE else output, stderr=subprocess.PIPE,
            preexec_fn=restore_signals)


def deliver(stop: Stop, process: subprocess.Popen[bytes], page: mmap.mmap, twice: bool) -> None:
    if process.stdout:
        process.stdout.close()
    struct.pack_into("q", page, PROGRESS.size, stop.request)
    # Unlike send_signal, this does not reap the process, so its number stays its own.
    for _ in range(1 + twice if stop.signal else 0):
        os.kill(process.pid, stop.signal)


def run_and_stop(writer: Path, folder: Path, steps: int, stop: Stop,
                 chance: random.Random) -> Outcome:
    """The writer goes on after `steps` steps."""
    (folder / "progress").write_bytes(PROGRESS.pack(steps, steps).ljust(mmap.PAGESIZE, b"\0"))
    delay = chance.expovariate(1 / 0.002)
    # Most stops wait for the first step. The others may come while the file is being opened.
    waits = chance.random() < 0.8
    twice = chance.random() < 0.2
    with open(folder / "progress", "r+b") as file, mmap.mmap(file.fileno(), 0) as page:
        with start_writer(writer, folder, steps + 1, stop, chance) as process:
            try:
                deadline = time.monotonic() + 10
                while waits and PROGRESS.unpack_from(page)[0] == steps:
                    waits = time.monotonic() < deadline
                    time.sleep(0.0002)
                time.sleep(delay)
                deliver(stop, process, page, twice)
                status = process.wait(timeout=60)
            finally:
                process.kill()
            errors = process.stderr.read() if process.stderr else b""
        require(status == stop.status, f"the writer ended with {status}: {errors!r}")
        done, saved = PROGRESS.unpack_from(page)
    return Outcome(done, saved, (folder / "output").read_bytes())
