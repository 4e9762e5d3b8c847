"""Shows that the tester catches a bug, and shrinks it, by planting two in the compiler's way.

Each bug rewrites the source just before minicob reads it, so the executable behaves as if the
compiler had the bug. The model sees the program as it was generated.
"""

import re
import sys
from collections.abc import Callable
from dataclasses import replace

from .campaign import Batch
from .compilers import minicob
from .dialects import GNU
from .options import common_parser
from .program import statements

STATEMENTS = 3000
MOST_STATEMENTS_LEFT = 6


def round_ties_to_even(source: str) -> str:
    """Plain ROUNDED goes wrong only when the dropped digits are exactly one half."""
    return re.sub(r"ROUNDED(?! MODE)", "ROUNDED MODE NEAREST-EVEN", source)


def forget_aliases(source: str) -> str:
    """A record that redefines another starts with its bytes, but then sees no store to it."""
    def separate(program: str) -> str:
        pattern = r"(?m)^01 (\w+) REDEFINES (\w+)"
        copies = "".join(f"\n  MOVE {base} TO {view}."
                         for view, base in re.findall(pattern, program))
        program = program.replace("PROCEDURE DIVISION.", "PROCEDURE DIVISION." + copies)
        return re.sub(pattern, r"01 \1", program)

    return "END PROGRAM".join(map(separate, source.split("END PROGRAM")))


# Each bug, with a word that the shrunk program must still hold.
BUGS: list[tuple[Callable[[str], str], str]] = [(round_ties_to_even, "ROUNDED"),
                                                (forget_aliases, "REDEFINES")]


def main() -> int:
    options = common_parser(__doc__).parse_args()
    batch = Batch.random(str(options.seed), STATEMENTS, GNU, constructs=())
    sound = minicob(options.compiler, "-O0", GNU)
    for failure in batch.failures(sound):
        print(f"FAIL: a difference with no bug planted\n{failure}")
        return 1
    for bug, word in BUGS:
        failures = batch.failures(replace(sound, rewrite=bug))
        if not failures:
            print(f"FAIL: {bug.__name__} was not caught")
            return 1
        left = sum(len(statements(*case.programs)) for case in failures[0].cases)
        print(f"{bug.__name__}: caught, and shrunk from {batch.size} statements to {left}")
        print(failures[0])
        if left > MOST_STATEMENTS_LEFT or word not in str(failures[0]):
            print(f"FAIL: expected {word} in at most {MOST_STATEMENTS_LEFT} statements")
            return 1
    return 0


if __name__ == "__main__":
    sys.exit(main())
