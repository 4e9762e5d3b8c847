"""Time the programs a COBOL compiler builds against GnuCOBOL's. See README.md."""

from __future__ import annotations

import argparse
import contextlib
import os
import re
import shlex
import shutil
import signal
import subprocess
import sys
import tempfile
import threading
from dataclasses import dataclass, field
from pathlib import Path
from statistics import geometric_mean, median

COBC = ["cobc", "-x", "-O2", "-fstatic-call"]
TIMEOUT_SECONDS = 120
ROW = "{:<10} {:<8} {:>8} {:>8} {:>9} {:<8} {:>8} {:>7} {:>7} {:>8} {:>7} {:>7}"
HEADER = ("program", "group", "cobc s", "new s", "speed-up", "baseline",
          "cobc/C", "new/C", "cobc MB", "new MB", "cobc cc", "new cc")

# A child's peak RSS starts from its parent's, so Python's own would hide a small
# program's. This launcher is the small parent: `launcher REPORT-FILE COMMAND...`.
LAUNCHER = """
#include <stdio.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>
int main(int argc, char **argv) {
    int status;
    struct rusage usage;
    if (fork() == 0) { execvp(argv[2], argv + 2); _exit(127); }
    if (wait4(-1, &status, 0, &usage) < 0) return 127;
    fprintf(fopen(argv[1], "w"), "%ld", usage.ru_maxrss);
    return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}
"""


class Failure(Exception):
    """A program did not build, did not finish, or printed the wrong output."""


@dataclass
class Build:
    label: str
    exe: Path
    compile_seconds: float
    peak_mb: float = 0.0
    times: list[float] = field(default_factory=list)

    @property
    def seconds(self) -> float:
        return median(self.times)


def execute(label: str, argv: list[str], cwd: Path, stdin: bytes = b"",
            timeout: float = TIMEOUT_SECONDS) -> tuple[bytes, float]:
    """Run a command; return its output and its CPU seconds (user + system)."""
    with (
        tempfile.TemporaryFile() as feed,
        tempfile.TemporaryFile() as out,
        tempfile.TemporaryFile() as err,
    ):
        feed.write(stdin)
        feed.seek(0)
        try:
            child = subprocess.Popen(
                argv, cwd=cwd, stdin=feed, stdout=out, stderr=err, start_new_session=True
            )
        except OSError as error:
            raise Failure(f"{label}: {error}") from error
        timer = threading.Timer(timeout, os.killpg, (child.pid, signal.SIGKILL))
        timer.start()
        try:
            _, status, usage = os.wait4(child.pid, 0)
        except KeyboardInterrupt:
            os.killpg(child.pid, signal.SIGKILL)
            raise
        finally:
            timer.cancel()
        child.returncode = os.waitstatus_to_exitcode(status)
        out.seek(0)
        err.seek(0)
        if child.returncode == -signal.SIGKILL:
            raise Failure(f"{label}: killed (the time limit is {timeout:g} s)")
        if child.returncode:
            message = err.read(400).decode(errors="replace").strip()
            raise Failure(f"{label}: exit status {child.returncode} {message}")
        return out.read(), usage.ru_utime + usage.ru_stime


def build(label: str, command: list[str], source: Path, work: Path) -> Build:
    folder = Path(tempfile.mkdtemp(dir=work))
    for file in (source, *source.parent.glob("*.h")):
        shutil.copyfile(file, folder / file.name)
    _, seconds = execute(f"{label} build", [*command, source.name, "-o", "exe"], folder)
    return Build(label, folder / "exe", seconds)


def check(label: str, output: bytes, expected: bytes) -> None:
    if output != expected:
        pairs = zip([*output.splitlines(True), b""], [*expected.splitlines(True), b""])
        got, wanted = next(pair for pair in pairs if pair[0] != pair[1])
        raise Failure(f"{label}: wrong output {got[:140]!r}, expected {wanted[:140]!r}")


def measure(source: Path, args: argparse.Namespace, launcher: Path,
            work: Path) -> tuple[Build, Build, Build | None]:
    """Build, check and time one program: (best cobc, new compiler, C limit)."""
    repeat = max(1, round(int(source.with_suffix(".in").read_text()) * args.scale))
    timeout = TIMEOUT_SECONDS * max(1, args.scale)

    def run(label: str, *argv: Path) -> tuple[bytes, float]:
        with tempfile.TemporaryDirectory(dir=work) as cwd:
            return execute(label, list(map(str, argv)), Path(cwd), b"%09d\n" % repeat, timeout)

    def warm_up(program: Build) -> bytes:
        output, _ = run(program.label, launcher, work / "rss", program.exe)
        program.peak_mb = int((work / "rss").read_text()) / 1024
        return output

    new = build("new", [*args.compiler, "-x", "-O2"], source, work)
    baselines = [build("default", COBC, source, work)]
    expected = warm_up(baselines[0])
    if args.scale == 1:
        check("cobc", expected, source.with_suffix(".out").read_bytes())
    check(new.label, warm_up(new), expected)
    notrunc = build("notrunc", [*COBC, "-fnotrunc"], source, work)
    with contextlib.suppress(Failure):
        check(notrunc.label, warm_up(notrunc), expected)
        baselines.append(notrunc)
    limit = None
    if source.with_suffix(".c").exists():
        limit = build("C", [c_compiler(), "-O2"], source.with_suffix(".c"), work)

    programs = [new, *baselines, *([limit] if limit else [])]
    for _ in range(args.runs):
        for program in programs:
            output, seconds = run(program.label, program.exe)
            check(program.label, output, expected)
            program.times.append(seconds)
        programs.reverse()
    return min(baselines, key=lambda program: program.seconds), new, limit


def c_compiler() -> str:
    return shutil.which("clang-19") or "cc"


def group_of(source: Path) -> str:
    match = re.search(r"\* Group: (\w+)", source.read_text())
    return match[1] if match else "other"


def command(text: str) -> list[str]:
    """Split a command, making its relative paths usable from another folder."""
    words = shlex.split(text)
    if not words or not shutil.which(words[0]):
        raise argparse.ArgumentTypeError(f"command not found: {text!r}")
    return [os.path.abspath(w) if "/" in w and os.path.exists(w) else w for w in words]


def parse_arguments() -> tuple[argparse.Namespace, list[Path]]:
    parser = argparse.ArgumentParser(description=__doc__)
    add = parser.add_argument
    add("--compiler", type=command, required=True, metavar="CMD", help="the compiler to test")
    add("--suite", type=Path, default=Path(__file__).resolve().parent / "programs", metavar="DIR")
    add("--runs", type=int, default=3, metavar="N", help="timed runs of each build (3)")
    add("--scale", type=float, default=1.0, metavar="F", help="multiplies repeat counts (1)")
    add("--min-speedup", type=float, default=0.0, metavar="X", help="least overall speed-up")
    add("--min-each", type=float, default=0.0, metavar="X", help="least for each program")
    add("select", nargs="*", metavar="GROUP|NAME")
    args = parser.parse_intermixed_args()
    if args.runs < 1 or not 0 < args.scale <= 10:
        parser.error("--runs must be at least 1, and --scale above 0 and at most 10")
    sources = sorted(args.suite.glob("*.cob"), key=lambda s: (group_of(s), s.stem))
    if not sources:
        parser.error(f"no programs in {args.suite}")
    if unknown := set(args.select) - {n for s in sources for n in (s.stem, group_of(s))}:
        parser.error(f"no such group or program: {', '.join(sorted(unknown))}")
    return args, [s for s in sources if not args.select or {s.stem, group_of(s)} & {*args.select}]


def main() -> int:
    args, sources = parse_arguments()
    speedups: dict[Path, float] = {}
    problems: list[str] = []
    with tempfile.TemporaryDirectory(prefix="bench-") as folder:
        work = Path(folder)
        (work / "launcher.c").write_text(LAUNCHER)
        launcher = build("launcher", [c_compiler()], work / "launcher.c", work).exe
        print(ROW.format(*HEADER), flush=True)
        for source in sources:
            try:
                cobc, new, limit = measure(source, args, launcher, work)
            except (Failure, OSError) as failure:
                print(f"{source.stem:<10} {group_of(source):<8} FAILED {failure}", flush=True)
                problems.append(f"{source.stem} failed")
                continue
            speedups[source] = cobc.seconds / new.seconds
            if speedups[source] < args.min_each:
                problems.append(f"{source.stem} below {args.min_each:g}x")
            both = (cobc, new)
            print(ROW.format(
                source.stem, group_of(source), *(f"{b.seconds:.4f}" for b in both),
                f"{speedups[source]:.2f}x", cobc.label,
                *(f"{b.seconds / limit.seconds:.2f}" if limit else "-" for b in both),
                *(f"{b.peak_mb:.1f}" for b in both), *(f"{b.compile_seconds:.2f}" for b in both),
            ), flush=True)

    def summary(members: list[Path]) -> str:
        if any(source not in speedups for source in members):
            return "no figure"
        return f"{geometric_mean(speedups[source] for source in members):.2f}x"

    print()
    for group in sorted({group_of(source) for source in sources}):
        print(f"{group}: {summary([s for s in sources if group_of(s) == group])}")
    if len(speedups) == len(sources) and geometric_mean(speedups.values()) < args.min_speedup:
        problems.append(f"overall below {args.min_speedup:g}x")
    verdict = f"FAIL ({', '.join(problems)})" if problems else "ok"
    print(f"overall: {summary(sources)}, {len(speedups)}/{len(sources)} correct, {verdict}")
    return 1 if problems else 0


if __name__ == "__main__":
    sys.exit(main())
