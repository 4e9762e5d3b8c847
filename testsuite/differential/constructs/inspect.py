"""INSPECT with TALLYING, REPLACING, both of them, or CONVERTING."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING, NamedTuple

from ..memory import Place, Sent, check_apart
from ..pictures import Edited, Numeric, Picture, Text
from ..program import (SPACES, ZEROS, Literal, Node, Number, Operand, Reference, Statement,
                       Unspecified, cleared, one_fewer, phrase)
from ..random_data import DIGITS, TABLE_SIZE
from . import Construct
from .display import Dump
from .functions import TextFunction, text_function
from .text_operands import characters, text_receiver

if TYPE_CHECKING:
    from ..generator import Generator
    from ..machine import Machine


@dataclass(frozen=True)
class Phrase(Node):
    """`mode` is CHARACTERS, ALL, LEADING, FIRST, TRAILING or CONVERTING."""

    counter: Reference | None
    mode: str
    pattern: Operand | None
    replacement: Operand | None
    before: Operand | None = None
    after: Operand | None = None

    def source(self) -> str:
        text = f"{self.counter.source()} FOR " if self.counter else ""
        text += f"{self.mode} {self.pattern.source()}" if self.pattern else self.mode
        text += phrase("TO" if self.mode == "CONVERTING" else "BY", self.replacement)
        return text + phrase("BEFORE", self.before) + phrase("AFTER INITIAL", self.after)

    def identify(self, machine: Machine) -> Search:
        counter = machine.identify(self.counter) if self.counter else None
        sent = [machine.send(operand) if operand else None
                for operand in (self.pattern, self.replacement, self.before, self.after)]
        if any(each and not each.data for each in sent):
            raise Unspecified("an operand of INSPECT that has no characters")
        pattern, replacement, before, after = (each.data if each else b"" for each in sent)
        size = len(pattern) or 1
        if sent[1] and sent[1].repeats:
            replacement *= size
        if replacement and len(replacement) != size:
            raise Unspecified("a replacement of another length")
        return Search(counter, self.mode, pattern, replacement, before, after,
                      [each.place for each in sent if each])

    def simpler(self) -> Iterator[Node]:
        return cleared(self, "before", "after")


class Search(NamedTuple):
    """A phrase whose operands have been identified. Those that it lacks are empty."""

    counter: Place | None
    mode: str
    pattern: bytes
    replacement: bytes
    before: bytes
    after: bytes
    senders: list[Place | None]

    def region(self, text: bytes) -> range:
        """Both delimiters are looked for from the start of the text."""
        end = text.find(self.before) if self.before and self.before in text else len(text)
        if self.after not in text:
            return range(0)
        return range(text.find(self.after) + len(self.after), end)


def matches(text: bytes, searches: list[Search]) -> Iterator[tuple[Search, int]]:
    """One pass over the text. At each place the first phrase that matches takes its characters."""
    regions = [search.region(text) for search in searches]
    # Where a LEADING phrase has to match next, and the phrases that can match no more.
    expected = [region.start for region in regions]
    finished: set[int] = set()
    at = previous = 0
    while at < len(text):
        step = 1
        for n, (search, region) in enumerate(zip(searches, regions)):
            size = len(search.pattern) or 1
            if (n in finished or at < region.start or at + size > region.stop
                    or not text.startswith(search.pattern, at)):
                continue
            if search.mode == "LEADING" and at != expected[n]:
                if previous < region.start:
                    raise Unspecified("where LEADING starts if another phrase took its first place")
                continue
            if search.mode == "TRAILING" and (
                    text[at:region.stop] != search.pattern * ((region.stop - at) // size)):
                continue
            if search.mode == "FIRST":
                finished.add(n)
            expected[n], step = at + size, size
            yield search, at
            break
        previous, at = at, at + step


def replaced(text: bytes, searches: list[Search]) -> bytes:
    result = bytearray(text)
    if searches and searches[0].mode == "CONVERTING":
        search = searches[0]
        for at in search.region(text):
            if text[at] in search.pattern:
                result[at] = search.replacement[search.pattern.index(text[at])]
    else:
        for search, at in matches(text, searches):
            result[at:at + len(search.replacement)] = search.replacement
    return bytes(result)


def without_sign(machine: Machine, sent: Sent) -> bytes:
    picture, text = sent.picture, sent.data.decode(machine.dialect.encoding)
    if not (isinstance(picture, Numeric) and picture.signed):
        return sent.data
    machine.note("INSPECT of a signed item")
    if picture.sign_separate:
        return sent.data[1:] if picture.sign_leading else sent.data[:-1]
    at = 0 if picture.sign_leading else len(text) - 1
    code = machine.dialect.signed_digits.find(text[at])
    if code < 0:
        raise Unspecified("a signed item that has no sign")
    return machine.encoded(text[:at] + str(code % 10) + text[at + 1:])


def with_sign(machine: Machine, data: bytes, old: Sent) -> bytes:
    """The new characters of an item, with the sign that it had."""
    picture, dialect = old.picture, machine.dialect
    if not (isinstance(picture, Numeric) and picture.signed):
        return data
    if picture.sign_separate:
        return old.data[:1] + data if picture.sign_leading else data + old.data[-1:]
    text, at = data.decode(dialect.encoding), 0 if picture.sign_leading else len(data) - 1
    if text[at] not in DIGITS:
        raise Unspecified("a sign on a character that is no digit")
    is_negative = dialect.signed_digits.index(old.data.decode(dialect.encoding)[at]) >= 10
    punched = dialect.signed_digits[int(text[at]) + 10 * is_negative]
    return machine.encoded(text[:at] + punched + text[at + 1:])


@dataclass(frozen=True, eq=False)
class Inspect(Statement):
    """A CONVERTING phrase is the only one in `replacing`."""

    subject: Operand
    tallying: tuple[Phrase, ...]
    replacing: tuple[Phrase, ...]

    def lines(self) -> Iterator[str]:
        words = ["INSPECT", self.subject.source()]
        for keyword, phrases in (("TALLYING", self.tallying), ("REPLACING", self.replacing)):
            words += [keyword] if phrases and phrases[0].mode != "CONVERTING" else []
            words += [each.source() for each in phrases]
        yield " ".join(words)

    def run(self, machine: Machine) -> None:
        subject = machine.send(self.subject)
        tallying = [each.identify(machine) for each in self.tallying]
        replacing = [each.identify(machine) for each in self.replacing]
        senders = [place for search in tallying + replacing for place in search.senders]
        check_apart([subject.place, *senders], [search.counter for search in tallying])
        if len(tallying) > 1 or len(replacing) > 1:
            machine.note("INSPECT with several phrases")
            machine.avoid_cobc_fault("INSPECT makes a pass for each phrase")
        if any(search.before and search.after for search in tallying + replacing):
            machine.avoid_cobc_fault("INSPECT looks for its second delimiter in what is left")

        text = without_sign(machine, subject)
        found = [search for search, _ in matches(text, tallying)] if tallying else []
        for search in tallying:
            machine.note("INSPECT TALLYING")
            assert search.counter
            count = sum(each is search for each in found)
            machine.store_exactly(machine.load(search.counter) + count, search.counter)
        if replacing:
            is_converting = replacing[0].mode == "CONVERTING"
            machine.note("INSPECT CONVERTING" if is_converting else "INSPECT REPLACING")
            assert subject.place
            check_apart(senders, [subject.place])
            machine.write(subject.place, with_sign(machine, replaced(text, replacing), subject))

    def simpler(self) -> Iterator[Node]:
        yield from one_fewer(self, "tallying", 0 if self.replacing else 1)
        yield from one_fewer(self, "replacing", 0 if self.tallying else 1)


def alphabet_of(g: Generator, subject: Reference) -> str:
    """Characters that the subject is likely to hold."""
    item = g.declared[subject.name]
    if isinstance(item.picture, Numeric):
        return DIGITS + "0000"
    return str(item.value.text) + "a0 " if isinstance(item.value, Literal) else "ab ,01"


def short_text(g: Generator, alphabet: str, size: int) -> Operand:
    """So many characters, as a literal, a figurative constant or part of an item."""
    kind = g.random.random()
    if kind < 0.15 and size == 1:
        return g.random.choice((ZEROS, SPACES) if " " in alphabet else (ZEROS,))
    item = g.pick(Text)
    if kind < 0.35 and " " in alphabet and (room := g.size(item) - size + 1) > 0:
        start = g.position() if room >= TABLE_SIZE else Number(room)
        part = Reference(item.name, Text(0), item.subscript, start, Number(size))
        # cobc refuses a function in some of the places that this operand goes.
        if g.uses("functions") and g.chance(0.4) and not g.dialect.avoids_cobc_faults:
            return TextFunction("REVERSE", (part,))
        return part
    return g.data.text(size, alphabet)


def random_phrase(g: Generator, alphabet: str, modes: list[str],
                  counter: Reference | None = None) -> Phrase:
    mode = g.random.choice(modes)
    size = 1 if mode == "CHARACTERS" else g.random.choice((1, 1, 1, 2))
    pattern = None if mode == "CHARACTERS" else short_text(g, alphabet, size)
    if mode == "CONVERTING" and g.chance(0.7):
        letters = sorted(set(alphabet))
        size = g.random.randint(1, min(len(letters), 6))
        pattern = Literal("".join(g.random.sample(letters, size)))
    replacement = None
    if not counter:
        replacement = SPACES if g.chance(0.08) else short_text(g, alphabet, size)
    before, after = (short_text(g, alphabet, g.random.choice((1, 1, 2))) if g.chance(0.25) else None
                     for _ in range(2))
    return Phrase(counter, mode, pattern, replacement, before, after)


def is_inspectable(picture: Picture | None) -> bool:
    return isinstance(picture, Numeric) and picture.is_zoned and not picture.has_p


def random_subject(g: Generator, is_changed: bool) -> Reference:
    zoned = [item for item in g.items if is_inspectable(item.picture)]
    if zoned and g.chance(0.4):
        return g.refer(g.random.choice(zoned))
    if is_changed:
        return text_receiver(g)
    return g.pick(Edited) if g.chance(0.15) else characters(g)


def blank_and_restore(g: Generator, number: Reference) -> list[Statement]:
    """Puts other characters in place of a number's zeros, counts them, and puts digits back."""
    blank, mode = g.random.choice((SPACES, Literal("*"))), g.random.choice(("LEADING", "FIRST"))
    counter = g.small_integer(0, 0)
    made = g.showing(Inspect(number, (), (Phrase(None, mode, ZEROS, blank),)))
    made += [Dump(number, g.size(number), g.chance(0.5))] if g.chance(0.5) else []
    mend = Inspect(number, (Phrase(counter, "ALL", blank, None),),
                   (Phrase(None, "ALL", blank, g.data.text(1, DIGITS)),))
    return made + g.showing(mend, number, counter, share=1)


def generate(g: Generator) -> list[Statement]:
    zoned = [item for item in g.items if is_inspectable(item.picture)]
    if zoned and g.chance(0.15):
        return blank_and_restore(g, g.refer(g.random.choice(zoned)))
    form = g.random.choice(("tally", "tally", "replace", "replace", "both", "convert"))
    counters: list[Reference] = []
    if form in ("tally", "both"):
        counters = [g.small_integer(1, TABLE_SIZE) if g.chance(0.7) else g.integer()
                    for _ in range(g.random.choice((1, 1, 2, 3)))]
    # A counter is often a subscript of the other operands too.
    indexes = [counter for counter in counters if counter in g.small_integers]
    with g.offering(positions=[*indexes, *g.offered.get("positions", ())]):
        item = random_subject(g, form != "tally")
        alphabet = alphabet_of(g, item)
        modes = ["ALL", "ALL", "LEADING", "CHARACTERS"]
        alone = ["TRAILING"] if len(counters) == 1 else []
        tallying = [random_phrase(g, alphabet, modes + alone, counter) for counter in counters]
        count = 0 if form == "tally" else g.random.choice((1, 1, 2, 3))
        modes += ["FIRST", "TRAILING"] if count == 1 else ["FIRST"]
        if form == "convert":
            count, modes = 1, ["CONVERTING"]
        replacing = [random_phrase(g, alphabet, modes) for _ in range(count)]
    subject: Operand = item
    if form == "tally" and isinstance(item.picture, Text) and g.uses("functions") and g.chance(0.3):
        function = text_function(g, item)
        # cobc takes MAX and MIN for numbers here, and refuses them.
        if function.name not in ("MAX", "MIN") or not g.dialect.avoids_cobc_faults:
            subject = function
    if item.subscript in indexes:
        item = g.surrounding(item.name)
    return g.showing(Inspect(subject, tuple(tallying), tuple(replacing)), *counters,
                     item if replacing else None, share=0.9)


CONSTRUCT = Construct("inspect", 16, generate, (
    "INSPECT TALLYING", "INSPECT REPLACING", "INSPECT CONVERTING", "INSPECT with several phrases",
    "INSPECT of a signed item"))
