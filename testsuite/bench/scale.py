"""Shows how the cost of an indexed file grows with its number of records."""

import argparse
import os
import subprocess
import tempfile
import time
from dataclasses import astuple, dataclass
from pathlib import Path

MEGABYTE = 1 << 20


@dataclass
class Cost:
    seconds: float
    cpu_seconds: float
    written_mb: float
    file_mb: float


def bytes_written(process: int) -> int:
    """What went through `write`, or the pages made dirty if that is more, as it is with a map."""
    lines = Path(f"/proc/{process}/io").read_text().splitlines()
    counts = {name: int(count) for name, count in (line.split(": ") for line in lines)}
    return max(counts["wchar"], counts["write_bytes"])


def measure(folder: Path, job: str, count: int) -> Cost:
    start = time.monotonic()
    process = subprocess.Popen([folder / "scale", job, str(count)], cwd=folder)
    # A process's counters can be read until it is reaped.
    os.waitid(os.P_PID, process.pid, os.WEXITED | os.WNOWAIT)
    seconds = time.monotonic() - start
    written = bytes_written(process.pid)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode != 0:
        raise SystemExit(f"{job} of {count} records failed")
    size = (folder / "accounts.idx").stat().st_size
    return Cost(seconds, usage.ru_utime + usage.ru_stime, written / MEGABYTE, size / MEGABYTE)


def show(job: str, label: str, figures: list[float]) -> None:
    print(f"{job:<5}{label:>10}" + "".join(f"{figure:>12.2f}" for figure in figures), flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--compiler", required=True)
    parser.add_argument("--records", type=int, nargs=2, default=[300_000, 3_000_000],
                        metavar=("FEW", "MANY"))
    options = parser.parse_args()
    costs: dict[str, list[Cost]] = {"load": [], "read": []}
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        source = Path(__file__).with_suffix(".cob")
        subprocess.run([options.compiler, "-O2", source, "-o", folder / "scale"], check=True)
        for count in options.records:
            for job, measured in costs.items():
                measured.append(measure(folder, job, count))
            (folder / "accounts.idx").unlink()

    headings = ["s", "CPU s", "MB written", "MB of file"]
    print(f"{'job':<5}{'records':>10}" + "".join(f"{heading:>12}" for heading in headings))
    for job, (few, many) in costs.items():
        for count, cost in zip(options.records, (few, many)):
            show(job, str(count), list(astuple(cost)))
        show(job, "ratio", [b / a if a else 0 for a, b in zip(astuple(few), astuple(many))])


if __name__ == "__main__":
    main()
