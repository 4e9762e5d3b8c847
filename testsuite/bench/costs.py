"""Measure what the compiler costs: executable size, start-up, and compile time and memory."""

import argparse
import os
import shutil
import sys
import tempfile
import time
from pathlib import Path
from statistics import median

from large_program import large_program
from run import LAUNCHER, Failure, build, c_compiler, command, execute

HELLO_COBOL = """\
       IDENTIFICATION DIVISION.
       PROGRAM-ID. HELLO.
       PROCEDURE DIVISION.
           DISPLAY "Hello, world"
           STOP RUN.
"""
HELLO_C = '#include <stdio.h>\nint main(void) { puts("Hello, world"); }\n'
STARTS = 500
COMPILE_TIMEOUT_SECONDS = 3600


def start_seconds(executable: Path) -> float:
    quiet = [(os.POSIX_SPAWN_OPEN, 1, os.devnull, os.O_WRONLY, 0)]
    began = time.perf_counter()
    os.waitpid(os.posix_spawn(executable, [str(executable)], os.environ, file_actions=quiet), 0)
    return time.perf_counter() - began


def hello_world(compiler: list[str], work: Path) -> None:
    executables = []
    for name, text, builder in (("hello.cob", HELLO_COBOL, compiler),
                                ("hello.c", HELLO_C, [c_compiler(), "-O2"])):
        (work / name).write_text(text)
        executable = build(name, builder, work / name, work).exe
        execute("strip", ["strip", str(executable)], work)
        if execute(name, [str(executable)], work)[0] != b"Hello, world\n":
            raise Failure(f"{name}: wrong output")
        executables.append(executable)
    turns = [[start_seconds(executable) for executable in executables] for _ in range(STARTS)]
    ours, theirs = (median(times) for times in zip(*turns))
    sizes = [executable.stat().st_size / 1024 for executable in executables]
    print(f"hello world, stripped: {sizes[0]:.1f} KB; C {sizes[1]:.1f} KB")
    print(f"hello world, median of {STARTS} starts: {ours * 1e6:.0f} us; C {theirs * 1e6:.0f} us; "
          f"ratio {ours / theirs:.2f}", flush=True)


def compile_folder(compiler: list[str], folder: Path, work: Path) -> None:
    sources = sorted(folder.resolve().glob("*.cob"))
    if not sources:
        raise Failure(f"no .cob files in {folder}")
    for our_flag, cobc in (("-O0", "cobc -x"), ("-O2", "cobc -x -O2")):
        builders = ([*compiler, our_flag], cobc.split())
        turns = [[execute(source.name, [*builder, str(source), "-o", "exe"], work)[1]
                  for builder in builders] for source in sources]
        ours, theirs = (sum(times) for times in zip(*turns))
        print(f"{len(sources)} programs at {our_flag}: {ours:.1f} CPU s; "
              f"{cobc} {theirs:.1f} CPU s; ratio {ours / theirs:.2f}", flush=True)


def compile_growth(compiler: list[str], sizes: list[int], work: Path) -> None:
    (work / "launcher.c").write_text(LAUNCHER)
    launcher = build("launcher", [c_compiler()], work / "launcher.c", work).exe
    outputs: dict[int, bytes] = {}
    for level in ("-O0", "-O2"):
        costs = []
        for lines in sizes:
            label = f"{lines} lines at {level}"
            (work / "large.cob").write_text(large_program(lines))
            argv = [str(launcher), "rss", *compiler, "-free", "-w", level, "large.cob", "-o", "exe"]
            _, seconds = execute(label, argv, work, timeout=COMPILE_TIMEOUT_SECONDS)
            megabytes = int((work / "rss").read_text()) / 1024
            output, _ = execute(label, ["./exe"], work, b"0003\n")
            if outputs.setdefault(lines, output) != output:
                raise Failure(f"{label}: the output differs from that at -O0")
            costs.append((seconds, megabytes))
            print(f"{label}: {seconds:.2f} CPU s, {megabytes:.0f} MB", flush=True)
        print(f"growth at {level}: time {costs[1][0] / costs[0][0]:.1f}x, "
              f"memory {costs[1][1] / costs[0][1]:.1f}x", flush=True)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    add = parser.add_argument
    add("--compiler", type=command, required=True, metavar="CMD", help="the compiler to measure")
    add("--programs", type=Path, metavar="DIR", help="time compiling these against cobc")
    add("--lines", type=int, nargs=2, default=[10_000, 100_000], metavar="N",
        help="sizes of the two generated programs (10000 100000)")
    add("--only", choices=("hello", "programs", "growth"), help="take one measurement")
    args = parser.parse_args()
    if args.only == "programs" and not args.programs:
        parser.error("--only programs needs --programs")
    if args.programs and not shutil.which("cobc"):
        parser.error("--programs needs cobc")
    with tempfile.TemporaryDirectory(prefix="bench-") as folder:
        try:
            if args.only in (None, "hello"):
                hello_world(args.compiler, Path(folder))
            if args.only in (None, "programs") and args.programs:
                compile_folder(args.compiler, args.programs, Path(folder))
            if args.only in (None, "growth"):
                compile_growth(args.compiler, args.lines, Path(folder))
        except Failure as failure:
            print(f"FAILED {failure}")
            return 1
    return 0


if __name__ == "__main__":
    sys.exit(main())
