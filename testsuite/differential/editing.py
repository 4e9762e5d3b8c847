"""Numbers as text: numeric editing, its reverse, and DISPLAY's formats."""

from .dialects import MACHINE_DIGITS, Dialect, Usage
from .pictures import Edited, Numeric
from .program import Unspecified
from .storage import encode, fills_bytes, size_of


def edit(units: int, picture: Edited) -> str:
    symbols, positions, floating = picture.symbols, picture.positions, picture.floating
    fill = "*" if "*" in symbols else " "
    if units == 0 and (picture.blank_when_zero or "9" not in symbols):
        return "".join("." if symbol == "." and fill == "*" else fill for symbol in symbols)

    signs = {"+": "-", "-": "-"} if units < 0 else {"+": "+", "-": " "}
    text = [signs.get(symbol, " " if symbol == "B" else symbol) for symbol in symbols]
    if symbols.endswith(("CR", "DB")):
        text[-2:] = symbols[-2:] if units < 0 else "  "
    for at, digit in zip(positions, str(abs(units)).zfill(len(positions))):
        text[at] = digit

    significant = next(at for at, symbol in enumerate(symbols)
                       if symbol in "9." or (at in positions and text[at] != "0"))
    for at in range(symbols.index(floating) if floating else positions[0], significant):
        text[at] = fill
    if floating:
        text[significant - 1] = signs.get(floating, floating)
    return "".join(text)


def de_edit(text: str, picture: Edited) -> int:
    units = int("".join(text[at] if text[at] in "123456789" else "0" for at in picture.positions))
    if any(sign in text for sign in ("-", "CR", "DB")):
        units = -units
    if edit(units, picture) != text:
        raise Unspecified("an edited item that holds other text")
    return units


def displayed(units: int, picture: Numeric, dialect: Dialect) -> str:
    if dialect.displays_overpunch and picture.usage is Usage.DISPLAY:
        return encode(units, picture, dialect).decode(dialect.encoding)
    sign = "+-"[units < 0] if picture.signed else ""
    if fills_bytes(picture, dialect) and not dialect.follows_cobc:
        raise Unspecified("how many digits an item that fills its bytes shows")
    if picture.usage in (Usage.COMP_5, *MACHINE_DIGITS):
        return sign + str(abs(units)).zfill(len(str(256 ** size_of(picture, dialect))))
    if abs(units) >= 10 ** picture.digits:
        raise Unspecified("showing a value beyond the PICTURE")
    if dialect.displays_overpunch:
        return encode(units, Numeric(picture.digits, signed=units < 0), dialect).decode(
            dialect.encoding)

    digits = str(abs(units)).zfill(max(picture.digits, picture.scale)) + "0" * -picture.scale
    if picture.scale > 0:
        digits = f"{digits[:-picture.scale]}.{digits[-picture.scale:]}"
    return digits + sign if picture.sign_separate and not picture.sign_leading else sign + digits
