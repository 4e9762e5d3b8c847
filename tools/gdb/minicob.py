"""Teaches gdb COBOL's numbers, names and PERFORMs. An executable built with -g asks for this file.

All it knows comes from DWARF: codegen/llvm/debug/debug_data.cpp spells each item's
representation in the name of its type, and debug_info.cpp names the functions between paragraphs.
"""

import importlib
import itertools
import math
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple

# Imported so, because the type stubs that come with mypy describe an older gdb.
gdb: Any = importlib.import_module("gdb")
FrameDecorator: Any = importlib.import_module("gdb.FrameDecorator").FrameDecorator

# ---- Values ----

# The characters in which a sign shares its byte with a digit.
OVERPUNCHES = (("0123456789", "+"), ("{ABCDEFGHI", "+"), ("}JKLMNOPQR", "-"), ("pqrstuvwxy", "-"))
# Python lacks code page 1047, which is 037 with three pairs of bytes exchanged.
FROM_1047 = bytes.maketrans(b"\x5f\xb0\xad\xba\xbb\xbd", b"\xb0\x5f\xba\xad\xbd\xbb")


@dataclass
class Representation:
    encoding: str
    digits: int
    scale: int
    code_page: int
    flags: list[str]

    @staticmethod
    def of(gdb_type: Any) -> "Representation | None":
        while gdb_type.code == gdb.TYPE_CODE_TYPEDEF:
            found = re.match(r"cobol (\w+) digits=(\d+) scale=(\S+) page=(\d+)(.*)", gdb_type.name)
            if found:
                return Representation(
                    found[1], int(found[2]), int(found[3]), int(found[4]), found[5].split())
            gdb_type = gdb_type.target()
        return None

    def byte_order(self) -> Literal["big", "little"]:
        return "big" if "big" in self.flags else "little"

    def text(self, stored: bytes) -> str:
        if self.code_page == 1047:
            return stored.translate(FROM_1047).decode("cp037")
        if self.code_page:
            return stored.decode(f"cp{self.code_page:03}")
        try:
            return stored.decode("utf-8")
        except UnicodeDecodeError:
            return stored.decode("latin-1")

    def integer(self, stored: bytes) -> int | None:
        """The digits as one integer, or None if the bytes hold no number."""
        if self.encoding == "binary":
            return int.from_bytes(stored, self.byte_order(), signed="signed" in self.flags)
        sign, digits = self.unpack(stored) if self.encoding == "packed" else self.unzone(stored)
        return int(sign + digits) if re.fullmatch(r"[+-][0-9]+", sign + digits) else None

    def unpack(self, stored: bytes) -> tuple[str, str]:
        nibbles = stored.hex()
        if "signless" in self.flags:
            return "+", nibbles
        return "-" if nibbles[-1] in "bd" else "+" if nibbles[-1] in "acef" else "?", nibbles[:-1]

    def unzone(self, stored: bytes) -> tuple[str, str]:
        characters = list(self.text(stored))
        at = 0 if "leading" in self.flags else -1
        sign = "+"
        if "separate" in self.flags:
            sign = characters.pop(at)
        elif "signed" in self.flags:
            for symbols, meaning in OVERPUNCHES:
                if characters[at] in symbols:
                    sign, characters[at] = meaning, str(symbols.index(characters[at]))
        return sign, "".join(characters)


def hexadecimal(stored: bytes) -> str:
    return f'X"{stored.hex().upper()}"'


def decimal(integer: int, scale: int) -> str:
    if scale <= 0:
        return str(integer * 10**-scale)
    whole, fraction = divmod(abs(integer), 10**scale)
    return f"{'-' if integer < 0 else ''}{whole}.{fraction:0{scale}}"


def hexadecimal_float(stored: bytes) -> float:
    """IBM's format: a sign, a power of 16 in excess 64, and a fraction."""
    exponent = 4 * ((stored[0] & 0x7F) - 64) - 8 * (len(stored) - 1)
    return math.ldexp(int.from_bytes(stored[1:], "big"), exponent) * (-1 if stored[0] >> 7 else 1)


def bytes_of(value: Any, representation: Representation) -> bytes:
    """Does not read them from memory, which may have changed since a watchpoint took the value."""
    size: int = value.type.sizeof
    if value.type.strip_typedefs().code == gdb.TYPE_CODE_INT:
        return (int(value) % (1 << 8 * size)).to_bytes(size, representation.byte_order())
    listed = value.format_string(raw=True, format="x", max_elements=0, repeat_threshold=0)
    return bytes(int(byte, 16) for byte in re.findall(r"0x\w+", listed))


def can_print(text: str) -> bool:
    return text.isprintable() and (text.isascii() or gdb.target_charset() == "UTF-8")


def spell(stored: bytes, representation: Representation) -> str:
    """An elementary item's value, as a COBOL literal."""
    if representation.encoding == "text":
        text = representation.text(stored)
        return '"' + text.replace('"', '""') + '"' if can_print(text) else hexadecimal(stored)
    if representation.encoding == "hexfloat":
        return f"{hexadecimal_float(stored):.{6 if len(stored) == 4 else 15}g}"
    integer = representation.integer(stored)
    if integer is None:
        return f"{hexadecimal(stored)} (not a number)"
    return decimal(integer, representation.scale)


def is_table(gdb_type: Any) -> bool:
    # The characters of an elementary item are an array too, but under a type name.
    return bool(gdb_type.code == gdb.TYPE_CODE_ARRAY)


def occurrences(table: Any) -> Iterator[tuple[int, Any]]:
    return ((index, occurrence(table, index)) for index in range(1, table.type.range()[1] + 1))


def occurrence(table: Any, index: int) -> Any:
    """Reads no more than the one occurrence, since a table may be over gdb's max-value-size."""
    if table.address is None:
        return table[index]
    return (table.address.cast(table.type.target().pointer()) + (index - 1)).dereference()


@dataclass
class ItemPrinter:
    value: Any
    representation: Representation

    def to_string(self) -> str:
        stored = bytes_of(self.value, self.representation)
        wants_bytes = gdb.print_options().get("format") == "x"
        return hexadecimal(stored) if wants_bytes else spell(stored, self.representation)


@dataclass
class ByteTablePrinter:
    """gdb would take a table of one-byte numbers for a string."""

    table: Any

    def children(self) -> Iterator[tuple[str, Any]]:
        return ((str(index), value) for index, value in occurrences(self.table))

    def display_hint(self) -> str:
        return "array"


def find_printer(value: Any) -> ItemPrinter | ByteTablePrinter | None:
    if is_table(value.type):
        element = value.type.target()
        is_bytes = element.sizeof == 1 and Representation.of(element)
        return ByteTablePrinter(value) if is_bytes else None
    representation = Representation.of(value.type)
    if not representation or representation.encoding == "float":
        return None
    return None if value.is_optimized_out else ItemPrinter(value, representation)


# ---- Names ----


def is_cobol(frame: Any) -> bool:
    function = frame.function()
    return bool(function and function.symtab.producer == "minicob")


def variables_in_scope() -> dict[str, Any]:
    """Those of the innermost COBOL program, even if gdb has stopped in the runtime."""
    frame = gdb.selected_frame()
    while frame and not is_cobol(frame):
        frame = frame.older()
    if not frame:
        raise gdb.GdbError("No COBOL program is running in this frame.")
    symbols = [symbol for symbol in frame.block().static_block if symbol.is_variable]
    # Only FILLER can be there twice.
    return {f"FILLER {number}" if symbol.name == "FILLER" else symbol.name: symbol
            for number, symbol in enumerate(symbols)}


def paths_below(gdb_type: Any) -> Iterator[list[Any]]:
    """The fields that lead to each subordinate item."""
    element = gdb_type.target() if is_table(gdb_type) else gdb_type
    if element.code == gdb.TYPE_CODE_STRUCT:
        for field in element.fields():
            yield [field]
            yield from ([field, *rest] for rest in paths_below(field.type))


def find_path(names: list[str], variables: dict[str, Any]) -> list[Any]:
    """The record's symbol, and the fields from there to the item. `names` start at the item."""
    paths = [[symbol, *fields]
             for symbol in variables.values() for fields in [[], *paths_below(symbol.type)]]
    subordinate = {path[-1].name for path in paths if len(path) > 1} - {"FILLER"}

    def matches(path: list[Any]) -> bool:
        outward = (step.name for step in reversed(path))
        return next(outward) == names[0] and all(name in outward for name in names[1:])

    found = [path for path in paths if path[0].name not in subordinate and matches(path)]
    if not found:
        raise gdb.GdbError(f"This program has no item {' OF '.join(names)}.")
    if len(found) > 1:
        choices = (" OF ".join(step.name for step in reversed(path)) for path in found)
        raise gdb.GdbError(f"{names[0]} could be {' or '.join(choices)}.")
    return found[0]


def integer_of(text: str) -> int:
    """A subscript: an integer or an item, perhaps plus or minus an integer."""
    if re.fullmatch(r"[+-]?[0-9]+", text):
        return int(text)
    if relative := re.fullmatch(r"(.+) ([+-]) ?([0-9]+)", text):
        return integer_of(relative[1]) + int(relative[2] + relative[3])
    shown = show(find_item(text).value)
    if not re.fullmatch(r"-?[0-9]+", shown):
        raise gdb.GdbError(f"{text} is {shown}, which is no subscript.")
    return int(shown)


class Item(NamedTuple):
    name: str
    value: Any
    subscripts: tuple[int, ...]


def find_item(reference: str) -> Item:
    """name [OF name]... [(subscript, ...)]. Without its last subscript, a table is whole."""
    parts = re.fullmatch(r"([\w-]+(?: (?:OF|IN) [\w-]+)*) ?(?:\(([^():]+)\))?",
                         " ".join(reference.upper().split()))
    if not parts:
        raise gdb.GdbError("Name an item, such as TOTAL or PRICE OF ORDER-LINE (2, I).")
    names = parts[1].split()[::2]
    subscripts = [integer_of(text) for text in re.findall(
        r"[\w-]+(?: (?:OF|IN) [\w-]+)*(?: [+-] ?[0-9]+)?", parts[2] or "")]
    variables = variables_in_scope()
    path = find_path(names, variables)
    # Optimized code may keep an item apart from its record, so start from the nearest variable.
    while len(path) > 1 and (inner := [at for at, step in enumerate(path)
                                       if at and step.name in variables]):
        path = [variables[path[inner[-1]].name], *path[inner[-1] + 1:]]

    tables = sum(is_table(step.type) for step in path)
    if len(subscripts) not in (tables, tables - is_table(path[-1].type)):
        raise gdb.GdbError(f"{names[0]} takes {tables} subscript{'' if tables == 1 else 's'}.")
    value: Any = None
    remaining = list(subscripts)
    for step in path:
        value = step.value(gdb.selected_frame()) if value is None else value[step]
        if is_table(value.type) and remaining:
            index, count = remaining.pop(0), value.type.range()[1]
            if not 1 <= index <= count:
                raise gdb.GdbError(f"Subscript {index} of {names[0]} is not from 1 to {count}.")
            value = occurrence(value, index)
    return Item(" OF ".join(names), value, tuple(subscripts))


def show(value: Any) -> str:
    try:
        value.fetch_lazy()
        return str(value.format_string(symbols=False))
    except gdb.MemoryError:
        return "(no storage)"


def outline(name: str, value: Any, subscripts: tuple[int, ...]) -> Iterator[str]:
    """An item and all that it holds, one line for each, indented as in the DATA DIVISION."""
    title = name + (f" ({', '.join(map(str, subscripts))})" if subscripts else "")
    if value.address is None:
        yield f"{title} = <optimized out>"
    elif is_table(value.type):
        for index, element in occurrences(value):
            yield from outline(name, element, (*subscripts, index))
    elif value.type.code == gdb.TYPE_CODE_STRUCT:
        yield title
        for field in value.type.fields():
            yield from ("  " + line for line in outline(field.name, value[field], subscripts))
    else:
        yield f"{title} = {show(value)}"


class PrintCommand(gdb.Command):  # type: ignore
    """Print a COBOL item, written as in a program and in any letter case.
Usage: cobol-print NAME [OF NAME]... [(SUBSCRIPT, ...)]"""

    def __init__(self) -> None:
        super().__init__("cobol-print", gdb.COMMAND_DATA)

    def invoke(self, argument: str, from_tty: bool) -> None:
        lines = outline(*find_item(argument))
        for line in itertools.islice(lines, gdb.parameter("print elements") or None):
            gdb.write(line + "\n")
        if next(lines, None):
            gdb.write("... (`set print elements` shows more)\n")


class ValueFunction(gdb.Function):  # type: ignore
    """The value of an elementary COBOL item, as a number or a string that gdb can compare.
Usage: break PAY if $cobol("TOTAL OF SUMS") > 100.50"""

    def __init__(self) -> None:
        super().__init__("cobol")

    def invoke(self, reference: Any) -> Any:
        value = find_item(reference.string()).value
        representation = Representation.of(value.type)
        if not representation or representation.encoding == "float":
            return value
        if representation.encoding == "text":
            return representation.text(bytes_of(value, representation))
        shown = show(value)
        try:
            return int(shown) if re.fullmatch(r"-?[0-9]{1,18}", shown) else float(shown)
        except ValueError:
            raise gdb.GdbError(f"{reference.string()} is {shown}.") from None


# ---- PERFORMs ----


def is_glue(frame: Any) -> bool:
    """Whether the frame is one that the compiler put between paragraphs."""
    return is_cobol(frame) and bool(re.search("[. ]", frame.function().name))


class PendingPerform(FrameDecorator):  # type: ignore
    """A PERFORM that takes the general path, and so has no frame of its own."""

    def __init__(self, glue: Any, site: str) -> None:
        super().__init__(glue)
        self.paragraph, _, self.place = site.partition(" at ")

    def function(self) -> str:
        return self.paragraph

    def filename(self) -> str:
        return self.place.rpartition(":")[0]

    def line(self) -> int:
        return int(self.place.rpartition(":")[2])

    def address(self) -> None:
        return None

    def frame_locals(self) -> None:
        return None


def pending_performs(glue: Any) -> Iterator[PendingPerform]:
    frame = glue.inferior_frame()
    variables = {symbol.name: symbol for symbol in frame.block()}
    if "perform_stack" not in variables:
        return
    ring = variables["perform_stack"].value(frame)
    depth, capacity = int(variables["perform_depth"].value(frame)), ring.type.range()[1] + 1
    for at in range(depth, max(depth - capacity, 0), -1):
        yield PendingPerform(glue, str(ring[at % capacity]))


class PerformFilter:
    """Leaves paragraphs in a backtrace, each at the PERFORM or CALL that it is waiting for."""

    name = "minicob"
    priority = 100
    enabled = True

    def filter(self, frames: Iterable[Any]) -> Iterator[Any]:
        for decorated in frames:
            frame = decorated.inferior_frame()
            if not is_glue(frame) or not frame.newer():
                yield decorated
            else:
                yield from pending_performs(decorated)


class LeaveGlueCommand(gdb.Command):  # type: ignore
    """Step out of the code between COBOL paragraphs. `step` and `next` do this by themselves."""

    def __init__(self) -> None:
        super().__init__("cobol-leave-glue", gdb.COMMAND_RUNNING)
        self.interrupted = False
        self.stepping = False
        gdb.events.stop.connect(self.note_stop)

    def note_stop(self, event: Any) -> None:
        self.interrupted = isinstance(event, (gdb.BreakpointEvent, gdb.SignalEvent))

    def should_go_on(self) -> bool:
        return bool(not self.interrupted and gdb.selected_thread() and is_glue(gdb.newest_frame()))

    def invoke(self, argument: str, from_tty: bool) -> None:
        if self.stepping or not self.should_go_on():
            return
        self.stepping = True
        try:
            while self.should_go_on():
                gdb.execute("with suppress-cli-notifications on -- step")
        finally:
            self.stepping = False
        if gdb.selected_thread():
            gdb.execute("frame")


# Each COBOL module of a process asks for this file.
if PerformFilter.name not in gdb.frame_filters:
    gdb.frame_filters[PerformFilter.name] = PerformFilter()
    gdb.pretty_printers.append(find_printer)
    PrintCommand()
    ValueFunction()
    LeaveGlueCommand()
    gdb.execute("alias cp = cobol-print")
    for command in ("step", "next"):
        gdb.execute(f"define hookpost-{command}\ncobol-leave-glue\nend")
