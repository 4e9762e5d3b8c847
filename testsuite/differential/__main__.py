"""Compares minicob at -O0 and -O2, and cobc, with an exact model on random programs."""

import math
import shutil
import sys
from concurrent.futures import ProcessPoolExecutor
from functools import partial

from .campaign import Batch
from .compilers import cobc, minicob
from .dialects import DIALECTS
from .options import LEVELS, common_parser, positive

STATEMENTS_IN_A_FILE = 4000


def test_file(compiler: str, seed: int, size: int, job: tuple[str, int]) -> tuple[int, str]:
    """How many statements were tested, and a report of any failure."""
    name, number = job
    dialect = DIALECTS[name]
    batch = Batch.random(f"{seed} {name} {number}", size, dialect)
    compilers = [minicob(compiler, level, dialect) for level in LEVELS]
    if dialect.avoids_cobc_faults and (path := shutil.which("cobc")):
        compilers.append(cobc(path))
    for each in compilers:
        for failure in batch.failures(each):
            return batch.size, f"seed {seed}, dialect {name}, file {number}\n{failure}"
    return batch.size, ""


def main() -> int:
    parser = common_parser(__doc__)
    parser.add_argument("--statements", type=positive, default=11000, metavar="N",
                        help="how many to test, shared among the dialects (11000)")
    parser.add_argument("--dialects", nargs="+", choices=DIALECTS, default=list(DIALECTS),
                        metavar="NAME", help=f"any of {', '.join(DIALECTS)} (all)")
    parser.add_argument("--jobs", type=positive, default=1, metavar="N", help="processes (1)")
    parser.add_argument("--max-failures", type=positive, default=3, metavar="N",
                        help="stop after so many (3)")
    options = parser.parse_args()

    share = options.statements / len(options.dialects)
    files = math.ceil(share / STATEMENTS_IN_A_FILE)
    jobs = [(name, number) for number in range(files) for name in options.dialects]
    test = partial(test_file, options.compiler, options.seed, math.ceil(share / files))
    tested = failures = 0
    with ProcessPoolExecutor(options.jobs) as pool:
        for size, report in pool.map(test, jobs):
            tested += size
            if report:
                failures += 1
                print(report, flush=True)
            if failures == options.max_failures:
                pool.shutdown(cancel_futures=True)
                break
    used_cobc = "cobc" in options.dialects and shutil.which("cobc")
    print(f"seed {options.seed}: {tested} statements, {failures} differences "
          f"({'with' if used_cobc else 'without'} cobc)")
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
