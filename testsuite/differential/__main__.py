"""Compares minicob at -O0 and -O2, and cobc, with an exact model on random programs."""

import argparse
import math
import os
import shutil
import sys
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass, field
from functools import partial

from .campaign import Batch
from .compilers import cobc, minicob
from .dialects import DIALECTS
from .options import LEVELS, common_parser, positive
from .random_case import BASIC, OPTIONAL


@dataclass
class Outcome:
    statements: int = 0
    kinds: Counter[str] = field(default_factory=Counter)
    # The CPU time of the model, and of each compiler together with its linker and its program.
    seconds: dict[str, float] = field(default_factory=dict)
    failure: str = ""

    def add(self, other: "Outcome") -> None:
        self.statements += other.statements
        self.kinds += other.kinds
        for name, seconds in other.seconds.items():
            self.seconds[name] = self.seconds.get(name, 0) + seconds


def cpu_seconds() -> float:
    """Of this process and of its children that have ended."""
    return sum(os.times()[:4])


def test_file(options: argparse.Namespace, size: int, job: tuple[str, int]) -> Outcome:
    name, number = job
    dialect, started = DIALECTS[name], cpu_seconds()
    batch = Batch.random(f"{options.seed} {name} {number}", size, dialect, options.constructs)
    outcome = Outcome(batch.size, batch.kinds, {"generator and model": cpu_seconds() - started})
    compilers = {level: minicob(options.compiler, level, dialect)
                 for level in LEVELS if level[1:] in options.levels}
    if dialect.avoids_cobc_faults and (path := shutil.which("cobc")):
        compilers["cobc"] = cobc(path)
    for label, compiler in compilers.items():
        started = cpu_seconds()
        failures = batch.failures(compiler)
        outcome.seconds[label] = cpu_seconds() - started
        if failures:
            outcome.failure = f"seed {options.seed}, dialect {name}, file {number}\n{failures[0]}"
            break
    return outcome


def parse_options() -> argparse.Namespace:
    parser = common_parser(__doc__)
    parser.add_argument("--statements", type=positive, default=11000, metavar="N",
                        help="how many to test, shared among the dialects (11000)")
    parser.add_argument("--dialects", nargs="+", choices=DIALECTS, default=list(DIALECTS),
                        metavar="NAME", help=f"any of {', '.join(DIALECTS)} (all)")
    parser.add_argument("--constructs", nargs="*", choices=OPTIONAL, default=list(OPTIONAL),
                        metavar="NAME", help="what to mix with arithmetic, MOVE and control flow: "
                        f"any of {', '.join(OPTIONAL)} (all)")
    parser.add_argument("--without", nargs="+", choices=OPTIONAL, default=[], metavar="NAME",
                        help="constructs to leave out")
    parser.add_argument("--levels", nargs="+", choices=("O0", "O2"), default=["O0", "O2"],
                        metavar="LEVEL", help="O0, O2 or both (both)")
    parser.add_argument("--file-size", type=positive, default=4000, metavar="N",
                        help="statements in a source file (4000); minicob gives only a small file, "
                        "of about 200, LLVM's full pipeline")
    parser.add_argument("--require-every-kind", action="store_true",
                        help="fail if some kind of statement of these constructs never ran")
    parser.add_argument("--jobs", type=positive, default=1, metavar="N", help="processes (1)")
    parser.add_argument("--max-failures", type=positive, default=3, metavar="N",
                        help="stop after so many (3)")
    options = parser.parse_args()
    options.constructs = [name for name in options.constructs if name not in options.without]
    return options


def report_kinds(total: Outcome, constructs: list[str]) -> list[str]:
    """Prints how many statements of each kind ran, and gives the kinds that never did."""
    kinds = [kind for construct in (*BASIC, *(OPTIONAL[name] for name in constructs))
             for kind in construct.kinds]
    print("Statements that ran, by kind. One statement can be of several kinds.")
    for kind in kinds + sorted(total.kinds.keys() - kinds):
        print(f"{total.kinds[kind]:9} {kind}")
    return [kind for kind in kinds if not total.kinds[kind]]


def main() -> int:
    options = parse_options()
    share = options.statements / len(options.dialects)
    files = math.ceil(share / options.file_size)
    jobs = [(name, number) for number in range(files) for name in options.dialects]
    total, failures = Outcome(), 0
    with ProcessPoolExecutor(options.jobs) as pool:
        for outcome in pool.map(partial(test_file, options, math.ceil(share / files)), jobs):
            total.add(outcome)
            if outcome.failure:
                failures += 1
                print(outcome.failure, flush=True)
            if failures == options.max_failures:
                pool.shutdown(cancel_futures=True)
                break
    missing = report_kinds(total, options.constructs)
    print("CPU seconds:", ", ".join(f"{name} {each:.1f}" for name, each in total.seconds.items()))
    print(f"seed {options.seed}: {total.statements} statements, {failures} differences "
          f"({'with' if 'cobc' in total.seconds else 'without'} cobc)")
    if missing and options.require_every_kind:
        print("FAIL: never ran:", "; ".join(missing))
        return 1
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
