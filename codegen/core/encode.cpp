#include "codegen/core/encode.h"

#include "codegen/core/edit.h"

#include <cmath>
#include <cstring>

namespace minicob::core {
namespace {

using Unsigned = unsigned __int128;

Interval binaryRange(const Representation &binary) {
  return Interval::ofBits(storedBits(binary), binary.isSigned);
}

std::string integerBytes(Unsigned bits, int64_t size, bool bigEndian) {
  std::string bytes;
  for (int64_t i = 0; i < size; ++i, bits >>= 8)
    bytes += static_cast<char>(bits);
  if (bigEndian)
    std::ranges::reverse(bytes);
  return bytes;
}

std::string digitsOf(Int value, int count) {
  std::string digits = value == 0 ? "" : toString(absolute(value));
  return std::string(count - digits.size(), '0') + digits;
}

std::string encodeZoned(Int value, const Representation &zoned, const sema::Dialect &dialect) {
  std::string bytes = dialect.encode(digitsOf(value, zoned.digits));
  if (!zoned.isSigned)
    return bytes;
  if (zoned.signSeparate) {
    char sign = dialect.encode(value < 0 ? '-' : '+');
    return zoned.signLeading ? sign + bytes : bytes + sign;
  }
  char &shared = zoned.signLeading ? bytes.front() : bytes.back();
  shared = overpunch(shared & 0xF, value < 0, dialect);
  return bytes;
}

std::string encodePacked(Int value, const Representation &packed, const sema::Dialect &dialect) {
  std::string nibbles = digitsOf(value, packed.size * 2 - !packed.noSignNibble);
  if (!packed.noSignNibble)
    nibbles += value < 0 ? '\xD' : packed.isSigned || dialect.unsignedPackedIsPlus ? '\xC' : '\xF';
  std::string bytes;
  for (size_t i = 0; i < nibbles.size(); i += 2)
    bytes += static_cast<char>(nibbles[i] << 4 | (nibbles[i + 1] & 0xF));
  return bytes;
}

/// Sign, excess-64 power of 16, then the fraction.
std::string encodeHexFloat(long double value, int64_t size) {
  if (value == 0)
    return std::string(size, '\0');
  int fractionBits = size * 8 - 8;
  int exponent = static_cast<int>(std::floor(std::ilogb(value) / 4.0)) + 1;
  auto fraction =
      static_cast<Unsigned>(std::round(std::ldexp(std::fabs(value), fractionBits - exponent * 4)));
  if (fraction >> fractionBits) {
    fraction >>= 4;
    ++exponent;
  }
  Unsigned head = (value < 0 ? 0x80 : 0) | std::clamp(exponent + 64, 0, 127);
  return integerBytes(head << fractionBits | fraction, size, true);
}

/// GnuCOBOL converts a decimal to a double by cutting it, and a double to a float by rounding.
std::string encodeFloat(long double value, int64_t size, bool cuts) {
  auto wide = static_cast<double>(value);
  if (cuts && std::fabs(wide) > std::fabs(value))
    wide = std::nextafter(wide, 0.0);
  auto narrow = static_cast<float>(wide);
  std::string bytes(size, '\0');
  std::memcpy(bytes.data(), size == 4 ? static_cast<void *>(&narrow) : &wide, size);
  return bytes;
}

} // namespace

Interval pictureRange(const Representation &representation) {
  Int largest = powerOfTen(std::min(representation.digits, maxDigits)) - 1;
  bool isSigned = representation.isSigned || representation.encoding == Encoding::Edited;
  Interval range{isSigned ? -largest : 0, largest};
  return representation.encoding == Encoding::Binary ? range.clamp(binaryRange(representation))
                                                     : range;
}

Interval storedRange(const Representation &representation) {
  return representation.fillsBytes ? binaryRange(representation) : pictureRange(representation);
}

Interval byteRange(const Representation &representation) {
  if (representation.encoding == Encoding::Binary)
    return Interval::ofBits(representation.size * 8, representation.isSigned);
  // Each digit is four bits, and so can read as 15.
  Int largest = (powerOfTen(representation.digits) - 1) / 9 * 15;
  return {representation.isSigned ? -largest : 0, largest};
}

Int fitConstant(Int value, int scale, const Representation &representation,
                const sema::Dialect &dialect) {
  for (; scale > representation.scale; --scale)
    value /= 10;
  // Only the low-order digits matter, so they can be dropped on the way.
  for (; scale < representation.scale; ++scale)
    value = value % powerOfTen(maxDigits - 1) * 10;
  Interval range = storedRange(representation);
  if (!range.mayBeNegative() && !(representation.fillsBytes && dialect.moveStoresComplement))
    value = absolute(value);
  if (range.contains(value))
    return value;
  if (!representation.fillsBytes)
    value %= powerOfTen(representation.digits);
  if (range.contains(value))
    return value;
  int unusedBits = 128 - storedBits(representation);
  Unsigned top = static_cast<Unsigned>(value) << unusedBits;
  return representation.isSigned ? static_cast<Int>(top) >> unusedBits
                                 : static_cast<Int>(top >> unusedBits);
}

char overpunch(int digit, bool negative, const sema::Dialect &dialect) {
  switch (dialect.zonedSign) {
  case sema::ZonedSign::Ascii: return static_cast<char>((negative ? 'p' : '0') + digit);
  case sema::ZonedSign::Overpunch: return (negative ? "}JKLMNOPQR" : "{ABCDEFGHI")[digit];
  case sema::ZonedSign::Ebcdic: break;
  }
  return static_cast<char>((negative ? 0xD0 : 0xC0) + digit);
}

std::string encodeNumber(Int value, int scale, const Representation &representation,
                         const sema::Dialect &dialect) {
  if (representation.isFloat()) {
    long double power = std::pow(10.0L, std::abs(scale));
    auto real = static_cast<long double>(value);
    real = scale < 0 ? real * power : real / power;
    return representation.encoding == Encoding::HexFloat
               ? encodeHexFloat(real, representation.size)
               : encodeFloat(real, representation.size, !dialect.roundsFloatMoves);
  }
  Int stored = fitConstant(value, scale, representation, dialect);
  switch (representation.encoding) {
  case Encoding::Zoned: return encodeZoned(stored, representation, dialect);
  case Encoding::Packed: return encodePacked(stored, representation, dialect);
  case Encoding::Binary: return integerBytes(stored, representation.size, representation.bigEndian);
  default:
    return dialect.encode(
        edit(representation, digitsOf(stored, representation.digits), stored < 0));
  }
}

Int literalValue(const ast::Expr &number) {
  Int value = 0;
  for (char digit : number.text)
    value = value * 10 + (digit - '0');
  return number.negative ? -value : value;
}

} // namespace minicob::core
