"""Round-trips every representation of every dialect, at every digit count, against the model.

The model's bytes for some values are given to the program as hexadecimal literals. It loads each
value, shows it, stores it again, and dumps the bytes. A load and a store are thus each checked
alone, and two mistakes cannot cancel.
"""

import sys
from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from random import Random

from .campaign import Batch
from .compilers import minicob
from .constructs.control import Loop
from .constructs.display import Display, Dump
from .constructs.move import Move
from .dialects import DIALECTS, MACHINE_DIGITS, VENDORS, Dialect, Usage
from .options import LEVELS, common_parser
from .pictures import Float, Numeric, Text
from .program import Case, Item, Literal, Paragraph, Program, Reference, Statement
from .random_data import random_units
from .storage import capacity, encode, encode_float

VALUES = 6
SAMPLES_IN_A_CASE = 12
COUNTER = Reference("I", Numeric(1))

# A representation, a plain one that holds the same values, and some of those values' bytes.
Sample = tuple[Numeric | Float, Numeric, list[bytes]]


def representations(dialect: Dialect) -> Iterator[Numeric]:
    for usage in dialect.usages:
        counts = range(1, dialect.most_digits(usage) + 1)
        for digits in [MACHINE_DIGITS[usage]] if usage in MACHINE_DIGITS else counts:
            yield Numeric(digits, 0, False, usage)
            if usage not in (Usage.COMP_X, Usage.UNSIGNED_PACKED):
                yield Numeric(digits, 0, True, usage)
            if usage is Usage.DISPLAY:
                for leading, separate in ((True, False), (False, True), (True, True)):
                    yield Numeric(digits, 0, True, usage, leading, separate)


def fixed_point_samples(random: Random, dialect: Dialect) -> Iterator[Sample]:
    for picture in representations(dialect):
        if picture.usage not in MACHINE_DIGITS:
            picture = replace(picture, scale=random.randint(0, picture.digits))
        holds = capacity(picture, dialect)
        digits = min(len(str(holds.stop - 1)), dialect.decimal_digits)
        holds = range(max(holds.start, 1 - 10 ** digits), min(holds.stop, 10 ** digits))
        values = [holds.start, holds.stop - 1, random.randrange(holds.start, holds.stop)]
        values += [random_units(random, holds) for _ in range(VALUES - len(values))]
        # Between two items of one representation a MOVE would only copy the bytes.
        is_plain = picture.sign_separate and picture.sign_leading
        plain = Numeric(digits, picture.scale, True, Usage.DISPLAY, not is_plain, True)
        yield picture, plain, [encode(units, picture, dialect) for units in values]


def float_samples(random: Random, dialect: Dialect) -> Iterator[Sample]:
    """Values with exact binary and decimal forms, up to the digits that every format keeps."""
    for picture, most in ((Float(4), 6), (Float(8), 15)) if dialect.has_floats else ():
        for digits in range(1, most + 1):
            scale = random.randint(0, min(digits, 8))
            top = 10 ** (digits - scale) * 2 ** scale - 1
            values = [0, top, -1, *(random.randint(-top, top) for _ in range(VALUES - 3))]
            yield picture, Numeric(digits, scale, True, Usage.DISPLAY, True, True), [
                encode_float(Fraction(value, 2 ** scale), picture, dialect) for value in values]


def case_for(name: str, samples: list[Sample]) -> Case:
    records = [Item(COUNTER.name, COUNTER.picture)]
    body: list[Statement] = []
    dumps: list[Statement] = []
    for n, (picture, plain, values) in enumerate(samples):
        given = tuple(Item(f"RAW{n}-{at}", Text(len(value)), Literal(value))
                      for at, value in enumerate(values))
        records += [
            Item(f"RAW{n}", children=given),
            Item(f"GIVEN{n}", children=(Item(f"IN{n}", picture, occurs=VALUES),),
                 redefines=f"RAW{n}"),
            Item(f"PLAIN{n}", plain),
            Item(f"STORED{n}", children=(Item(f"OUT{n}", picture, occurs=VALUES),))]
        between = Reference(f"PLAIN{n}", plain)
        body += [Move(Reference(f"IN{n}", picture, COUNTER), (between,)),
                 Display(between.name, between),
                 Move(between, (Reference(f"OUT{n}", picture, COUNTER),))]
        dumps.append(Dump(Reference(f"STORED{n}", None), sum(map(len, values)), by_content=False))
    paragraph = Paragraph("P0", (Loop(VALUES, COUNTER, tuple(body)), *dumps))
    return Case((Program(name, tuple(records), (paragraph,)),))


def main() -> int:
    parser = common_parser(__doc__)
    parser.add_argument("--dialects", nargs="+", choices=DIALECTS, metavar="NAME",
                        default=[dialect.name for dialect in VENDORS])
    parser.add_argument("--thorough", action="store_true",
                        help="test all at -O2 too, not a seeded eighth")
    options = parser.parse_args()
    failed = False
    for name in options.dialects:
        dialect, random = DIALECTS[name], Random(f"{options.seed} {name}")
        samples = [*fixed_point_samples(random, dialect), *float_samples(random, dialect)]
        optimised = samples if options.thorough else random.sample(samples, len(samples) // 8)
        for level, tested in zip(LEVELS, (samples, optimised)):
            batch = Batch.of((case_for(f"CASE{at}", tested[at:at + SAMPLES_IN_A_CASE])
                              for at in range(0, len(tested), SAMPLES_IN_A_CASE)), dialect)
            failures = batch.failures(minicob(options.compiler, level, dialect))
            print(f"{name} {level}: {len(tested)} representations, {len(failures)} differences",
                  *failures, sep="\n", flush=True)
            failed |= bool(failures)
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())
