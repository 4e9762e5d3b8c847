// Operands, the four operations, and reading an answer from an estimate.
#include "runtime/estimate/arithmetic.h"

#include "runtime/decimal/number.h"

#include <array>
#include <bit>

namespace minicob::runtime {

Estimate operator/(const Estimate &a, const Estimate &b) {
  if (!b.isSharp())
    return Estimate::unknown();
  double size = std::fabs(b.high);
  double quotient = a.high / b.high;
  Pair product = exactProduct(quotient, b.high);
  double left = a.high - product.high - product.low;
  double taken = quotient * b.low;
  double lost = (std::fabs(left) + std::fabs(a.low) + std::fabs(taken)) * roundoff;
  double error = (lost + a.error + std::fabs(quotient) * b.error) / size;
  // A quotient that is itself a double has a decimal place for each bit of its fraction. It escapes
  // the cut if those are few, or if a small divisor added few to the dividend's.
  if (error != 0 ||
      !(quotient * 0x1p38 == std::trunc(quotient * 0x1p38) || (b.is_operand && size <= 0x1p20)))
    error += quotientCut;
  return {quotient, (left + a.low - taken) / b.high, error * (1 + 4 * roundoff)};
}

namespace {

constexpr auto powersOfTen = [] {
  std::array<double, MC_ESTIMATE_MOST_PLACES + 1> powers{1};
  for (size_t i = 1; i < powers.size(); ++i)
    powers[i] = powers[i - 1] * 10;
  return powers;
}();

/// Whether to add one to `floor`, for a value strictly between it and the next integer.
bool roundsUp(int32_t rounding, int64_t floor) {
  return rounding == MC_ROUND_TRUNCATION       ? floor < 0
         : rounding == MC_ROUND_AWAY_FROM_ZERO ? floor >= 0
                                               : rounding == MC_ROUND_TOWARD_GREATER;
}

} // namespace
} // namespace minicob::runtime

using namespace minicob::runtime;

void mc_estimate_set_double(mc_estimate *result, double value) {
  *result = Estimate(value).checked();
  result->is_operand = true;
}

void mc_estimate_set(mc_estimate *result, int64_t value, int32_t scale) {
  int64_t lowHalf = value & UINT32_MAX;
  Estimate number(static_cast<double>(value - lowHalf), static_cast<double>(lowHalf), 0);
  if (scale < 0 || scale > MC_ESTIMATE_MOST_PLACES)
    number = Estimate::unknown();
  else if (scale > 0)
    number = number / powersOfTen[scale];
  *result = number.checked();
  result->is_operand = true;
}

void mc_estimate_set_decimal(mc_estimate *result, const mc_decimal *value) {
  const Decimal &number = unwrap(value);
  auto digits = static_cast<int64_t>(number.magnitude.low());
  if (number.invalid || number.magnitude.bitCount() >= 64)
    *result = Estimate::unknown();
  else
    mc_estimate_set(result, number.negative ? -digits : digits, number.scale);
}

void mc_estimate_add(mc_estimate *result, const mc_estimate *a, const mc_estimate *b) {
  *result = (Estimate(*a) + *b).checked();
}

void mc_estimate_subtract(mc_estimate *result, const mc_estimate *a, const mc_estimate *b) {
  *result = (Estimate(*a) - *b).checked();
}

void mc_estimate_multiply(mc_estimate *result, const mc_estimate *a, const mc_estimate *b) {
  *result = (Estimate(*a) * *b).checked();
}

void mc_estimate_divide(mc_estimate *result, const mc_estimate *a, const mc_estimate *b) {
  *result = (Estimate(*a) / *b).checked();
}

void mc_estimate_rescale(mc_estimate *result, const mc_estimate *a, int32_t scale,
                         int32_t rounding) {
  if (int64_t digits = mc_estimate_get(a, scale, rounding); digits != MC_ESTIMATE_UNSETTLED)
    mc_estimate_set(result, digits, scale);
  else if (rounding == MC_ROUND_PROHIBITED)
    *result = Estimate::unknown();
  else
    *result = Estimate(*a).widenedBy(1 / powersOfTen[scale]);
}

int64_t mc_estimate_get(const mc_estimate *value, int32_t scale, int32_t rounding) {
  Estimate scaled = scale > 0 ? Estimate(*value) * powersOfTen[scale] : Estimate(*value);
  if (!(std::fabs(scaled.high) < 0x1p62))
    return MC_ESTIMATE_UNSETTLED;
  // Take the nearest integer away, in two steps since `low` can be large too.
  int64_t nearest = std::llrint(scaled.high);
  Pair rest = exactSum(scaled.high - static_cast<double>(nearest), scaled.low);
  int64_t more = std::llrint(rest.high);
  nearest += more;
  double offset = rest.high - static_cast<double>(more);
  double error = (scaled.error + std::fabs(rest.low)) * (1 + roundoff);

  if (!(std::fabs(offset) + error < 0.5))
    return MC_ESTIMATE_UNSETTLED;
  if (rounding == MC_ROUND_NEAREST_AWAY_FROM_ZERO || rounding == MC_ROUND_NEAREST_EVEN ||
      rounding == MC_ROUND_NEAREST_TOWARD_ZERO || (offset == 0 && error == 0))
    return nearest;
  if (std::fabs(offset) <= error || rounding == MC_ROUND_PROHIBITED)
    return MC_ESTIMATE_UNSETTLED;
  int64_t floor = nearest - (offset < 0);
  return floor + roundsUp(rounding, floor);
}

double mc_estimate_get_double(const mc_estimate *value) {
  if (value->error == 0 && value->low == 0)
    return value->high + 0.0; // There is no minus zero.
  // `high` is the nearest double, so the value lies between it and its neighbour on the side of
  // `low`.
  if (!(std::fabs(value->low) > value->error))
    return NAN;
  bool isShort = std::signbit(value->low) != std::signbit(value->high);
  return std::bit_cast<double>(std::bit_cast<uint64_t>(value->high) - isShort);
}

double mc_estimate_sign(const mc_estimate *value) {
  return value->error == 0 || std::fabs(value->high) > 2 * value->error ? value->high : NAN;
}
