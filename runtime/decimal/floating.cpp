// Conversions between decimals, IEEE doubles and IBM's hexadecimal floating point.
//
// A double is m * 2^e, and 2^-k is 5^k / 10^k, so both directions come down to powers of five.
#include "runtime/decimal/number.h"

#include <array>
#include <bit>
#include <cmath>

namespace minicob::runtime {
namespace {

constexpr int mantissaBits = 53;
constexpr int fivesPerLimb = 27;

constexpr auto powersOfFive = [] {
  std::array<Limb, fivesPerLimb + 1> powers{1};
  for (int i = 1; i <= fivesPerLimb; ++i)
    powers[i] = powers[i - 1] * 5;
  return powers;
}();

void multiplyByFives(Natural &number, int count) {
  for (; count > 0; count -= fivesPerLimb)
    number.multiplyAdd(powersOfFive[std::min(count, fivesPerLimb)]);
}

} // namespace

Decimal Decimal::fromDouble(double value) {
  if (!std::isfinite(value))
    return makeInvalid();
  if (value == 0)
    return 0;
  int exponent = 0;
  auto mantissa = static_cast<Limb>(std::frexp(std::fabs(value), &exponent) * 0x1p53);
  int zeroBits = std::countr_zero(mantissa);
  exponent += zeroBits - mantissaBits;

  Decimal result(mantissa >> zeroBits, std::max(-exponent, 0));
  result.negative = value < 0;
  if (exponent > 0)
    result.magnitude.shiftLeft(exponent);
  constexpr int fivesAtOnce = 10 * fivesPerLimb;
  for (int fives = -exponent; fives > 0; fives -= fivesAtOnce) {
    result.keep();
    multiplyByFives(result.magnitude, std::min(fives, fivesAtOnce));
  }
  result.keep();
  result.roundToDigits(irrationalDigits);
  return result;
}

double Decimal::toDouble() const {
  if (isZero() || roughIntegerDigits() < -324)
    return 0;
  if (roughIntegerDigits() > 310)
    return negative ? -HUGE_VAL : HUGE_VAL;
  Natural bits = magnitude;
  int exponent = -scale;
  if (scale <= 0) {
    multiplyByFives(bits, -scale);
  } else {
    Natural divisor = 1;
    multiplyByFives(divisor, scale);
    int shift = std::max(divisor.bitCount() + mantissaBits + 1 - bits.bitCount(), 0);
    bits.shiftLeft(shift);
    bits.divide(divisor);
    exponent -= shift;
  }
  int excess = std::max(bits.bitCount() - mantissaBits, 0);
  bits.shiftRight(excess);
  double value = std::ldexp(static_cast<double>(static_cast<Limb>(bits.low())), exponent + excess);
  return negative ? -value : value;
}

} // namespace minicob::runtime

using namespace minicob::runtime;

void mc_decimal_set_double(mc_decimal *result, double value) {
  unwrap(result) = Decimal::fromDouble(value);
}

double mc_decimal_get_double(const mc_decimal *value) { return unwrap(value).toDouble(); }

int32_t mc_float_compare(double a, double b) {
  constexpr double tolerance = 1e-7;
  if (a == b || (a != 0 && std::fabs((a - b) / a) < tolerance))
    return 0;
  return a < b ? -1 : 1;
}

// A hexadecimal float is a sign bit, a 7-bit power of 16 in excess 64, and a big-endian fraction.
double mc_hex_float_load(const char *item, int64_t size) {
  uint64_t fraction = 0;
  for (int64_t i = 1; i < size; ++i)
    fraction = fraction << 8 | static_cast<unsigned char>(item[i]);
  int exponent = 4 * ((item[0] & 0x7F) - 64) - 8 * static_cast<int>(size - 1);
  double value = std::ldexp(static_cast<double>(fraction), exponent);
  return item[0] & 0x80 ? -value : value;
}

void mc_hex_float_store(char *item, int64_t size, double value) {
  const int fractionBits = 8 * static_cast<int>(size - 1);
  int binaryExponent = 0;
  std::frexp(value, &binaryExponent);
  int exponent = (binaryExponent + 3) >> 2;
  uint64_t fraction = 0;
  if (std::isfinite(value))
    fraction = std::llround(std::ldexp(std::fabs(value), fractionBits - 4 * exponent));
  if (fraction >> fractionBits) {
    fraction >>= 4;
    ++exponent;
  }
  if (exponent > 63 || std::isinf(value)) {
    exponent = 63;
    fraction = ~uint64_t{0};
  }
  if (fraction == 0 || exponent < -64) {
    std::fill_n(item, size, 0);
    return;
  }
  item[0] = static_cast<char>((value < 0 ? 0x80 : 0) | (exponent + 64));
  for (int64_t i = size - 1; i > 0; --i, fraction >>= 8)
    item[i] = static_cast<char>(fraction);
}

double mc_float_power(double base, double exponent) { return std::pow(base, exponent); }
