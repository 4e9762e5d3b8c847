"""Exact arithmetic, rounding, and each dialect's intermediate results."""

from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from math import isqrt

from .dialects import Dialect
from .pictures import Numeric
from .program import Expression, Negation, Number, Operation, Reference, Unspecified
from .storage import fills_bytes, size_of

QUOTIENT_PLACES = 38
ROOT_DIGITS = 96
# Longer powers, or their products, would outgrow the digits that are promised to be exact.
POWER_DIGITS = 90
ROUNDING_MODES = ("TRUNCATION", "AWAY-FROM-ZERO", "NEAREST-AWAY-FROM-ZERO", "NEAREST-EVEN",
                  "NEAREST-TOWARD-ZERO", "TOWARD-GREATER", "TOWARD-LESSER", "PROHIBITED")


class SizeError(Exception):
    """There is no result, so no receiver changes."""


def exact(number: Number) -> Fraction:
    if number.scale < 0:
        return Fraction(number.units * 10 ** -number.scale)
    return Fraction(number.units, 10 ** number.scale)


def rounded(value: Fraction, scale: int, mode: str = "") -> int:
    """The value in units of 10 ** -scale."""
    numerator = abs(value.numerator) * 10 ** max(scale, 0)
    denominator = value.denominator * 10 ** max(-scale, 0)
    units, rest = divmod(numerator, denominator)
    if rest and mode == "PROHIBITED":
        raise SizeError
    past_half = 2 * rest - denominator
    goes_up = rest and {
        "AWAY-FROM-ZERO": True,
        "ROUNDED": past_half >= 0,
        "NEAREST-AWAY-FROM-ZERO": past_half >= 0,
        "NEAREST-EVEN": past_half > 0 or (past_half == 0 and units % 2 == 1),
        "NEAREST-TOWARD-ZERO": past_half > 0,
        "TOWARD-GREATER": value > 0,
        "TOWARD-LESSER": value < 0,
    }.get(mode)
    units += bool(goes_up)
    return int(-units if value < 0 else units)


def cut(value: Fraction, scale: int) -> Fraction:
    return exact(Number(rounded(value, scale), scale))


@dataclass(frozen=True)
class Result:
    """A value, with the integer and decimal places that it is carried in."""

    value: Fraction
    integers: int
    decimals: int


@dataclass
class Evaluator:
    dialect: Dialect
    load: Callable[[Reference], Fraction]
    # IBM's dmax.
    most_places: int = 0
    lost_high_digits: bool = False
    lost_low_digits: bool = False

    def evaluate(self, expression: Expression) -> Result:
        if isinstance(expression, Negation):
            operand = self.evaluate(expression.operand)
            return Result(-operand.value, operand.integers, operand.decimals)
        if isinstance(expression, Operation):
            return self.apply(expression.operator, self.evaluate(expression.left),
                              self.evaluate(expression.right))
        value = exact(expression) if isinstance(expression, Number) else self.load(expression)
        return Result(value, *self.places(expression))

    def places(self, operand: Number | Reference) -> tuple[int, int]:
        if isinstance(operand, Number):
            return max(len(str(abs(operand.units))) - operand.scale, 0), operand.scale
        picture = operand.picture
        assert isinstance(picture, Numeric)
        digits = picture.digits
        if fills_bytes(picture, self.dialect):
            digits = len(str(256 ** size_of(picture, self.dialect)))
        return max(digits - picture.scale, 0), max(picture.scale, 0)

    def places_in(self, expression: Expression) -> int:
        """The most decimal places among the operands that are not divisors or exponents."""
        if isinstance(expression, Negation):
            return self.places_in(expression.operand)
        if not isinstance(expression, Operation):
            return self.places(expression)[1]
        if expression.operator in ("/", "**"):
            return self.places_in(expression.left)
        return max(self.places_in(expression.left), self.places_in(expression.right))

    def apply(self, operator: str, a: Result, b: Result) -> Result:
        if operator == "**":
            return self.root(a) if b.value == Fraction(1, 2) else self.power(a, int(b.value))
        if operator in ("MOD", "REM"):
            if b.value == 0:
                raise Unspecified("MOD or REM by zero")
            whole = a.value // b.value if operator == "MOD" else int(a.value / b.value)
            return shortest(a.value - whole * b.value, b.integers)
        if operator == "/":
            return self.limit(self.divide(a, b))
        if operator == "*":
            return self.limit(
                Result(a.value * b.value, a.integers + b.integers, a.decimals + b.decimals))
        return self.limit(Result(a.value + b.value if operator == "+" else a.value - b.value,
                                 max(a.integers, b.integers) + 1, max(a.decimals, b.decimals)))

    def divide(self, a: Result, b: Result) -> Result:
        if b.value == 0:
            raise SizeError
        if self.dialect.intermediate_digits:
            decimals = max(a.decimals - b.decimals, self.most_places)
        else:
            decimals = max(a.decimals - b.decimals, 0) + QUOTIENT_PLACES
        quotient = cut(a.value / b.value, decimals)
        self.lost_low_digits |= quotient * b.value != a.value
        return Result(quotient, a.integers + b.decimals, decimals)

    def power(self, base: Result, exponent: int) -> Result:
        if base.value == 0 and exponent <= 0:
            raise Unspecified("zero to a power that is not positive")
        if limit := self.dialect.intermediate_digits:
            if not 0 < exponent * (base.integers + base.decimals) <= limit // 2:
                raise Unspecified("the places of a large or negative power")
            return Result(base.value ** exponent, base.integers * exponent,
                          base.decimals * exponent)
        short = shortest(base.value, base.integers)
        if len(str(abs(rounded(short.value, short.decimals)))) * abs(exponent) > POWER_DIGITS:
            raise Unspecified("a power that is too long to be exact")
        product = shortest(base.value ** abs(exponent), base.integers * abs(exponent))
        return product if exponent >= 0 else self.divide(Result(Fraction(1), 1, 0), product)

    def root(self, square: Result) -> Result:
        if self.dialect.intermediate_digits:
            raise Unspecified("a fractional exponent makes the expression floating-point")
        if square.value < 0:
            raise SizeError
        places = 3 * ROOT_DIGITS
        units = isqrt(rounded(square.value, 2 * places))
        scale = places - (len(str(units)) - ROOT_DIGITS)
        kept = rounded(exact(Number(units, places)), scale, "ROUNDED")
        return shortest(exact(Number(kept, scale)), square.integers)

    def limit(self, result: Result) -> Result:
        """Keeps the places that IBM's rules allow."""
        most, i, d = self.dialect.intermediate_digits, result.integers, result.decimals
        if not most or i + d <= most:
            return result
        if d <= self.most_places:
            i = most - d
        elif i + self.most_places <= most:
            d = most - i
        else:
            i, d = most - self.most_places, self.most_places
        value = cut(result.value, d)
        high = cut(value, -i)
        self.lost_low_digits |= value != result.value
        self.lost_high_digits |= high != 0
        return Result(value - high, i, d)


def shortest(value: Fraction, integers: int) -> Result:
    """A decimal fraction, carried with no trailing zeros."""
    decimals = 0
    while 10 ** decimals % value.denominator:
        decimals += 1
    return Result(value, integers, decimals)
