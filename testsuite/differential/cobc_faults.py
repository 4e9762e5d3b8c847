"""Where GnuCOBOL 3.1.2 is no oracle. The `cobc` dialect keeps clear of these; `gnu` does not.

Each check states what cobc does wrong. These are its faults in numbers. One that belongs to a
single statement stands in that statement's model, as a call of `avoid_cobc_fault`.
"""

from fractions import Fraction

from .dialects import Usage
from .expressions import Negation, Operation, exact, rounded
from .pictures import Edited, Numeric, Picture
from .program import Number, Operand, Reference, Unspecified, find


def picture_fault(picture: Picture) -> str:
    if isinstance(picture, Numeric) and picture.has_p:
        return "P does not scale a packed item, and a MOVE from a zoned one can hang"
    if isinstance(picture, Edited):
        if picture.symbols.startswith(("+$", "-$")):
            return "a sign before the currency symbol does not follow the value"
        if picture.symbols.endswith(("$CR", "$DB", "$+", "$-")):
            return "a floating currency symbol that runs up to the sign is refused"
        if set(picture.symbols) & set("0/"):
            return "0 and / are not blanked along with the leading zeros around them"
    return ""


def folded_size(expression: Operand) -> int:
    """No less than the digits of an expression of literals, taken as an integer."""
    match expression:
        case Number(units):
            return abs(units)
        case Negation(operand):
            return folded_size(operand)
        case Operation("**", base, exponent):
            return int(folded_size(base) ** folded_size(exponent))
        case Operation(operator, left, right):
            a, b = folded_size(left), folded_size(right)
            return a * b if operator == "*" else a + b
    return 0


def check_expressions(tree: object) -> None:
    for operation in find(Operation, tree):
        if operation.operator == "**" and any(n.units < 0 for n in find(Number, operation.right)):
            raise Unspecified("a negative exponent loses its sign after its first use")
    literals = [abs(literal.units) for literal in find(Number, tree)]
    folded = [folded_size(operation) for operation in find(Operation, tree)
              if not find(Reference, operation)]
    if (len(literals) > 1 and max(literals) >= 10 ** 9) or max(folded, default=0) >= 2 ** 63:
        raise Unspecified("literals are combined at compile time in 64 bits, which can overflow")


def check_receiver(picture: Picture | None, rounding: str) -> None:
    if rounding == "PROHIBITED":
        raise Unspecified("PROHIBITED passes some inexact results and refuses some exact ones")
    if isinstance(picture, Edited) and ".$" in picture.symbols:
        raise Unspecified("a currency symbol that floats past the point leaves no decimal places")


def check_addition(addend: Operand, amount: Fraction, target: Picture | None,
                   total: Fraction) -> None:
    """For ADD ... TO and SUBTRACT ... FROM."""
    if (isinstance(addend, Reference) and isinstance(addend.picture, Numeric)
            and addend.picture.is_binary and not addend.picture.signed
            and 2 ** 31 <= amount < 2 ** 32):
        raise Unspecified("an unsigned four-byte item with its top bit set is added as negative")
    if (isinstance(target, Numeric) and target.usage == Usage.PACKED and target.digits % 2 == 0
            and target.scale == 0 and abs(total) >= 10 ** target.digits):
        raise Unspecified("a carry out of a packed item stays in its spare half-byte")


def check_store(picture: Numeric | Edited, value: Fraction, mode: str) -> None:
    units = rounded(value, picture.scale, mode)
    if value < 0 and picture.signed and units % 10 ** picture.digits == 0:
        raise Unspecified("a negative value that is cut to zero keeps its sign")
    if isinstance(picture, Numeric) and picture.is_binary and -units in (2 ** 7, 2 ** 15, 2 ** 31):
        raise Unspecified("the least value of a binary item counts as a size error")
    if isinstance(picture, Edited) and abs(units) >= 10 ** picture.digits:
        raise Unspecified("a high digit that is dropped can still end zero suppression")
    if isinstance(picture, Edited) and value and not units and (
            picture.blank_when_zero or picture.symbols.endswith(("+", "-"))):
        raise Unspecified("a value that is cut to zero can escape being blanked")


def check_move(source: Picture | None, value: Fraction, target: Picture | None) -> None:
    if isinstance(source, Edited) and source.symbols.endswith("DB") and value < 0:
        raise Unspecified("de-editing takes no notice of DB")
    if isinstance(target, Numeric) and target.is_binary and (
            abs(rounded(value, target.scale)) >= max(2 ** 63, 10 ** target.digits)):
        raise Unspecified("a MOVE to a binary item overflows 64 bits before dropping high digits")


def check_compared(left: Operand, right: Operand, right_value: Fraction) -> None:
    if (isinstance(left, Reference) and isinstance(left.picture, Numeric) and left.picture.is_binary
            and not left.picture.signed and left.picture.digits > 9 and right_value < 0):
        raise Unspecified("a long unsigned binary item is taken as less than a negative number")
    match left, right:
        case Reference(picture=Numeric(digits, scale)), Number() as literal:
            if exact(literal) <= -10 ** (digits - scale):
                raise Unspecified("a negative literal with more digits is taken as the greater")
        case _, Reference(picture=Numeric() as picture):
            if picture.is_binary and rounded(right_value, picture.scale) >= 2 ** 63:
                raise Unspecified("an unsigned item with its top bit set is compared as negative")
