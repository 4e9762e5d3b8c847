"""One source file's worth of testing: make cases, run each compiler, and shrink what differs."""

from collections import Counter
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, field
from random import Random

from .compilers import Compiler, Difference
from .dialects import Dialect
from .machine import output_of, well_defined
from .program import Case, Unspecified, statements
from .random_case import random_case
from .shrink import drop_programs, shrink
from .source import source_file


@dataclass(frozen=True)
class Failure:
    compiler: Compiler
    dialect: Dialect
    cases: Sequence[Case]
    difference: Difference

    def __str__(self) -> str:
        expected = [line for case in self.cases for line in output_of(case, self.dialect)]
        return (f"{self.compiler}: {self.difference.kind}: {self.difference.detail}\n"
                + source_file(self.cases)
                + "".join(f"*> expected: {line!a}\n" for line in expected))


@dataclass(frozen=True)
class Batch:
    """Cases with what each must print."""

    dialect: Dialect
    cases: Sequence[Case]
    expected: Sequence[list[str]]
    # How many statements of each kind run at least once.
    kinds: Counter[str] = field(default_factory=Counter)

    @staticmethod
    def of(cases: Iterable[Case], dialect: Dialect) -> "Batch":
        kept = list(cases)
        return Batch(dialect, kept, [output_of(case, dialect) for case in kept])

    @staticmethod
    def random(seed: str, size: int, dialect: Dialect, constructs: Collection[str]) -> "Batch":
        """At least `size` statements."""
        random, expected = Random(seed), []
        cases: list[Case] = []
        all_kinds: Counter[str] = Counter()
        while size > 0:
            case, output, kinds = well_defined(
                random_case(random, dialect, len(cases), constructs), dialect)
            case = drop_programs(case)
            cases.append(case)
            expected.append(output)
            all_kinds += kinds
            size -= len(statements(*case.programs))
        return Batch(dialect, cases, expected, all_kinds)

    @property
    def size(self) -> int:
        return sum(len(statements(*case.programs)) for case in self.cases)

    def differences(self, compiler: Compiler) -> list[Difference]:
        return compiler.differences(self.cases, self.expected)

    def failures(self, compiler: Compiler, most: int = 1) -> list[Failure]:
        return [self.reduce(compiler, found) for found in self.differences(compiler)[:most]]

    def reduce(self, compiler: Compiler, difference: Difference) -> Failure:
        smallest = Failure(compiler, self.dialect, self.cases, difference)

        def fails(*cases: Case) -> bool:
            nonlocal smallest
            try:
                batch = Batch.of(cases, self.dialect)
            except Unspecified:
                return False
            for found in batch.differences(compiler):
                if found.kind == difference.kind:
                    smallest = Failure(compiler, self.dialect, cases, found)
                    return True
            return False

        if difference.case is not None:
            fails(self.cases[difference.case])
        while half := len(smallest.cases) // 2:
            if not (fails(*smallest.cases[:half]) or fails(*smallest.cases[half:])):
                return smallest
        shrink(smallest.cases[0], fails)
        return smallest
