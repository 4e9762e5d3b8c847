"""Where GnuCOBOL 3.1.2 is no oracle. The `cobc` dialect keeps clear of these; `gnu` does not.

Each check states what cobc does wrong. Those named for a fault look at a program's text and
return that reason, or "". The others see the data as the model runs.
"""

from fractions import Fraction

from .arithmetic import exact, rounded
from .dialects import Usage
from .pictures import Edited, Numeric, Picture
from .program import (Arithmetic, Comparison, Expression, If, Negation, Number, Operation,
                      Reference, Statement, Unspecified, find)
from .storage import overlap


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


def statement_fault(statement: Statement) -> str:
    if isinstance(statement, If):
        if any(map(is_below_picture, find(Comparison, statement.condition))):
            return "a negative literal with more digits than the item is taken as the greater"
        return expression_fault(statement.condition)
    if not isinstance(statement, Arithmetic):
        return ""
    if statement.not_on_size_error and not statement.on_size_error:
        return "with NOT ON SIZE ERROR alone, a receiver that overflows is changed"
    if any(to.rounding == "PROHIBITED" for to in statement.receivers):
        return "ROUNDED MODE PROHIBITED passes some inexact results and refuses some exact ones"
    if any(isinstance(to.target.picture, Edited) and ".$" in to.target.picture.symbols
           for to in statement.receivers):
        return "a currency symbol that floats past the point leaves a result no decimal places"
    return expression_fault(statement.operands)


def is_below_picture(comparison: Comparison) -> bool:
    match comparison:
        case Comparison(_, Reference(picture=Numeric(digits, scale)), Number() as literal):
            return bool(exact(literal) <= -10 ** (digits - scale))
    return False


def folded_size(expression: Expression) -> int:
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


def expression_fault(tree: object) -> str:
    for operation in find(Operation, tree):
        if operation.operator == "**" and any(n.units < 0 for n in find(Number, operation.right)):
            return "a negative exponent loses its sign after its first use"
    literals = [abs(literal.units) for literal in find(Number, tree)]
    folded = [folded_size(operation) for operation in find(Operation, tree)
              if not any(find(Reference, operation))]
    if (len(literals) > 1 and max(literals) >= 10 ** 9) or max(folded, default=0) >= 2 ** 63:
        return "literals are combined at compile time in 64 bits, which can overflow"
    return ""


def check_operands(operands: list[slice], receivers: list[slice]) -> None:
    if any(overlap(operand, receiver) for operand in operands for receiver in receivers[:-1]):
        raise Unspecified("an operand that is also a receiver is read again for the next receiver")


def check_addition(addend: Expression, amount: Fraction, target: Picture | None,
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


def check_compared(picture: Picture | None, value: Fraction) -> None:
    if isinstance(picture, Numeric) and picture.is_binary and (
            rounded(value, picture.scale) >= 2 ** 63):
        raise Unspecified("an unsigned item with its top bit set is compared as a negative one")
