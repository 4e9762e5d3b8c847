"""The crash test's command line, and its rounds."""

import argparse
import random
import resource
import shutil
import subprocess
import tempfile
from collections import Counter
from dataclasses import dataclass, field
from pathlib import Path

from . import model, stops

KINDS = [*model.FORMATS, "relative", "indexed"]


def compile_writer(compiler: str, kind: str, folder: Path) -> Path:
    writer = folder / f"{kind}-writer"
    subprocess.run(
        [compiler, "-free", Path(__file__).with_name("writer.cob"), "-o", writer, f"-DKIND={kind}",
         "-DKEYED=" + ("no" if kind in model.FORMATS else "yes")], check=True)
    return writer


@dataclass
class Subject:
    """One file, which lives through many stops."""

    kind: str
    writer: Path
    folder: Path
    found: model.Finding = field(default_factory=lambda: model.Finding(0))
    furthest: int = 0  # No later step can have reached the file.

    def start_afresh(self) -> None:
        shutil.rmtree(self.folder, ignore_errors=True)
        self.folder.mkdir()
        self.found = model.Finding(0)
        self.furthest = 0

    def check(self, bounds: model.Bounds) -> model.Finding:
        if self.kind == "indexed":
            return model.check_indexed(self.writer, self.folder, bounds)
        if self.kind == "relative":
            bounds.most = self.furthest = max(self.furthest, bounds.most)
            return model.check_relative(self.folder, bounds, self.found.is_torn)
        return model.check_appended(self.kind, self.folder, bounds, self.found.is_torn)

    def stop_once(self, stop: stops.Stop, chance: random.Random) -> int:
        """Returns how many steps the writer did."""
        before = self.found.steps
        outcome = stops.run_and_stop(self.writer, self.folder, before, stop, chance)
        was_killed = stop == stops.KILL
        # The step after the last one noted may be complete too.
        bounds = model.Bounds(outcome.saved if was_killed else outcome.done, outcome.done + 1,
                              was_killed)
        try:
            self.found = self.check(bounds)
        except model.Mismatch as mismatch:
            raise model.Mismatch(f"{mismatch}; {bounds}") from None
        model.check_output(outcome.output, before + 1, outcome.done,
                           stop not in (stops.KILL, stops.CLOSED_PIPE))
        return outcome.done - before


def run(subjects: list[Subject], count: int, seed: int) -> None:
    chance = random.Random(seed)
    seen: Counter[str] = Counter()
    steps = torn = 0
    for number in range(count):
        subject = subjects[number % len(subjects)]
        if chance.random() < 0.05 or not 0 < subject.found.steps < model.LAST_STEP * 0.8:
            subject.start_afresh()
        stop = stops.choose_stop(chance)
        try:
            steps += subject.stop_once(stop, chance)
        except model.Mismatch as mismatch:
            raise SystemExit(f"stop {number + 1} of seed {seed}, by {stop.name}, of the "
                             f"{subject.kind} file: {mismatch}") from None
        seen[stop.name] += 1
        torn += subject.found.is_torn and stop == stops.KILL
    print(f"{count} stops of {len(seen)} kinds in {steps} operations lost and repeated nothing")
    print(f"{torn} of the {seen[stops.KILL.name]} by kill -9 left part of an unsaved last record")


def main() -> None:
    parser = argparse.ArgumentParser(prog="tools/dev crash", description=__doc__)
    parser.add_argument("--compiler", required=True)
    parser.add_argument("--stops", type=int, default=300)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--kinds", nargs="+", choices=KINDS, default=KINDS)
    options = parser.parse_args()
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        subjects = [Subject(kind, compile_writer(options.compiler, kind, folder), folder / kind)
                    for kind in options.kinds]
        run(subjects, options.stops, options.seed)


main()
