"""The options that the three tests share."""

import argparse
import os
import shutil
from pathlib import Path

BUILT_COMPILER = Path(__file__).resolve().parents[2] / "build" / "bin" / "minicob"
LEVELS = ("-O0", "-O2")


def executable(name: str) -> str:
    if found := shutil.which(name):
        return os.path.abspath(found)
    raise argparse.ArgumentTypeError(f"{name} is not an executable")


def positive(text: str) -> int:
    if int(text) < 1:
        raise argparse.ArgumentTypeError("must be at least 1")
    return int(text)


def common_parser(description: str | None) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("--compiler", type=executable, default=str(BUILT_COMPILER),
                        metavar="PATH", help="minicob (the one in build/)")
    parser.add_argument("--seed", type=int, default=1, metavar="N", help="(1)")
    return parser
