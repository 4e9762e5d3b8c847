"""Checks a page of docs/: its links lead somewhere, and its dumps are what the compiler prints.

A dump is a `console` block. Each line that starts with `$ ` is run from the project's root, and
what follows is its output. A link's text that is `code` must be a word of the file, or its name.
A `diff` block must fit the file that the link before it names.
"""

import argparse
import difflib
import os
import re
import subprocess
import sys
import textwrap
from pathlib import Path


def with_fresh_dumps(page: Path, compiler: Path) -> str:
    environment = {**os.environ, "PATH": f"{compiler.resolve().parent}:{os.environ['PATH']}"}

    def run(command: str) -> str:
        output = subprocess.run(["bash", "-c", command], cwd=page.parent.parent, env=environment,
                                check=True, stdout=subprocess.PIPE, text=True).stdout
        if not output:
            sys.exit(f"{page}: this prints nothing: {command}")
        return f"$ {command}\n{output}"

    def refresh(block: re.Match[str]) -> str:
        return "```console\n" + "".join(map(run, re.findall(r"(?m)^\$ (.*)", block[1]))) + "```"

    return re.sub(r"(?s)```console\n(.*?)```", refresh, page.read_text())


def broken_links(page: Path) -> list[str]:
    problems = []
    for text, target in re.findall(r"\[([^\]]+)\]\(([^)#:]+)\)", page.read_text()):
        path = page.parent / target
        word = text.strip("`")
        if not path.exists():
            problems.append(f"{page}: there is no {target}")
        elif word != text and not target.endswith(word) and word not in path.read_text():
            problems.append(f"{page}: {target} does not mention {word}")
    return problems


def stale_diffs(page: Path) -> list[str]:
    problems = []
    for target, diff in re.findall(r"\]\(([^)]+)\)[^\]]*?```diff\n((?s:.*?))```", page.read_text()):
        lines = textwrap.dedent(diff + "|").removesuffix("|").splitlines()
        before = "\n".join(line[1:] for line in lines if not line.startswith("+"))
        path = page.parent / target
        if path.exists() and before not in path.read_text():
            problems.append(f"{page}: {target} does not have the lines\n{before}")
    return problems


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--update", action="store_true", help="rewrite the dumps")
    parser.add_argument("compiler", type=Path)
    parser.add_argument("page", type=Path)
    arguments = parser.parse_args()
    page = arguments.page.resolve()

    fresh = with_fresh_dumps(page, arguments.compiler)
    if arguments.update:
        page.write_text(fresh)
    problems = broken_links(page) + stale_diffs(page)
    if fresh != page.read_text():
        problems += difflib.unified_diff(page.read_text().splitlines(), fresh.splitlines(),
                                         str(page), "the compiler", lineterm="")
        problems.append("`tools/dev tour` brings the dumps up to date.")
    for problem in problems:
        print(problem)
    return bool(problems)


if __name__ == "__main__":
    sys.exit(main())
