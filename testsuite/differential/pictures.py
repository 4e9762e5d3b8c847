"""What an elementary item can hold: its PICTURE, USAGE and SIGN clauses together."""

from dataclasses import dataclass
from functools import cached_property

from .dialects import Usage


@dataclass(frozen=True)
class Numeric:
    """A fixed-point number. A scale below 0 or above `digits` is written with P."""

    digits: int
    scale: int = 0
    signed: bool = False
    usage: Usage = Usage.DISPLAY
    sign_leading: bool = False
    sign_separate: bool = False

    @property
    def has_p(self) -> bool:
        return not 0 <= self.scale <= self.digits

    @property
    def is_zoned(self) -> bool:
        return self.usage is Usage.DISPLAY

    @property
    def is_binary(self) -> bool:
        return self.usage not in (Usage.DISPLAY, Usage.PACKED, Usage.UNSIGNED_PACKED)


@dataclass(frozen=True)
class Edited:
    """A numeric-edited item. `symbols` has one character for each byte."""

    symbols: str
    blank_when_zero: bool = False

    @cached_property
    def floating(self) -> str:
        """The symbol that floats, if one does."""
        return next((symbol for symbol in "$+-" if self.symbols.count(symbol) > 1), "")

    @cached_property
    def positions(self) -> list[int]:
        """Where the digits go. The first floating symbol holds none."""
        symbols = self.symbols.replace(self.floating, " ", 1) if self.floating else self.symbols
        return [at for at, symbol in enumerate(symbols) if symbol in "9Z*" + self.floating]

    @cached_property
    def digits(self) -> int:
        return len(self.positions)

    @cached_property
    def scale(self) -> int:
        return sum("." in self.symbols[:at] for at in self.positions)

    @cached_property
    def signed(self) -> bool:
        return any(sign in self.symbols for sign in ("+", "-", "CR", "DB"))


@dataclass(frozen=True)
class Float:
    size: int


@dataclass(frozen=True)
class Text:
    size: int
    justified: bool = False


Picture = Numeric | Edited | Float | Text
