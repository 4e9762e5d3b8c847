"""Compiles a program at -O0 and at -O2, runs each in an empty folder, and compares what it prints
with the lines of its source that start with `*> =>`. Spaces at the ends of lines do not count.

usage: expect.py COMPILER SOURCE [--exit=STATUS] [--stdin=TEXT] [--file=PATH]
                 [COMPILER-ARGUMENT...] [-- PROGRAM-ARGUMENT...]

--file puts a copy of a file in the folder first.
"""

import difflib
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path


def main(compiler: str, source: str, *rest: str) -> int:
    end = rest.index("--") if "--" in rest else len(rest)
    options, arguments = rest[:end], rest[end + 1:]
    own = dict(word.split("=", 1) for word in options
               if word.startswith(("--exit=", "--stdin=", "--file=")))
    flags = [word for word in options if word.split("=")[0] not in own]
    text = Path(source).read_text(encoding="latin-1")
    expected = [line.rstrip() for line in re.findall(r"\*> => ?(.*)", text)]
    if not expected:
        sys.exit(f"{source} expects nothing")
    for level in ("-O0", "-O2"):
        with tempfile.TemporaryDirectory() as folder:
            program = f"{folder}/program"
            subprocess.run([compiler, level, source, *flags, "-o", program], check=True)
            if "--file" in own:
                shutil.copy(own["--file"], folder)
            run = subprocess.run([program, *arguments], cwd=folder, stdout=subprocess.PIPE,
                                 input=own.get("--stdin", "").replace("\\n", "\n"),
                                 encoding="latin-1", timeout=120)
        printed = [line.rstrip() for line in run.stdout.removesuffix("\n").split("\n")]
        if printed != expected:
            sys.exit("\n".join(difflib.unified_diff(expected, printed, "expected", level,
                                                    lineterm="")))
        if run.returncode != int(own.get("--exit", 0)):
            sys.exit(f"at {level} the exit status is {run.returncode}")
    return 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
