"""One source file's worth of testing: make cases, run each compiler, and shrink what differs."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from random import Random

from .compilers import Compiler, Difference
from .dialects import Dialect
from .model import output_of, well_defined
from .program import Case, Unspecified, statements
from .random_code import CaseGenerator
from .shrink import shrink
from .source import source_file


@dataclass(frozen=True)
class Failure:
    compiler: Compiler
    dialect: Dialect
    cases: Sequence[Case]
    difference: Difference

    def __str__(self) -> str:
        return (f"{self.compiler}: {self.difference.kind}: {self.difference.detail}\n"
                + source_file(self.cases, self.dialect))


@dataclass(frozen=True)
class Batch:
    """Cases with what each must print."""

    dialect: Dialect
    cases: Sequence[Case]
    expected: Sequence[list[str]]

    @staticmethod
    def of(cases: Iterable[Case], dialect: Dialect) -> "Batch":
        kept = list(cases)
        return Batch(dialect, kept, [output_of(case, dialect) for case in kept])

    @staticmethod
    def random(seed: str, size: int, dialect: Dialect) -> "Batch":
        """At least `size` statements."""
        random, cases, expected = Random(seed), [], []
        while size > 0:
            case, output = well_defined(CaseGenerator(random, dialect).case(), dialect)
            cases.append(case)
            expected.append(output)
            size -= len(statements(case))
        return Batch(dialect, cases, expected)

    @property
    def size(self) -> int:
        return sum(len(statements(case)) for case in self.cases)

    def differences(self, compiler: Compiler) -> list[Difference]:
        return compiler.differences(self.cases, self.expected, self.dialect)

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
