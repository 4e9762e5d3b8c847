// Sums and products of doubles whose rounding errors are themselves found exactly, as doubles.
#include "runtime/estimate.h"

#include <bit>
#include <cmath>

// Each step below depends on being rounded on its own.
#pragma STDC FP_CONTRACT OFF

namespace {

/// Several times what one rounding can lose, relative to its result.
constexpr double roundoff = 0x1p-50;
/// What cutting a quotient after 38 places can lose.
constexpr double quotientCut = 2e-38;

struct Pair {
  double high, low;
};

Pair exactSum(double a, double b) {
  double sum = a + b;
  double partOfB = sum - a;
  return {sum, (a - (sum - partOfB)) + (b - partOfB)};
}

/// Into two halves of 26 bits, any two of which multiply exactly.
Pair split(double a) {
  double spread = a * (0x1p27 + 1);
  double high = spread - (spread - a);
  return {high, a - high};
}

Pair exactProduct(double a, double b) {
  Pair x = split(a);
  Pair y = split(b);
  double product = a * b;
  return {product, x.high * y.high - product + x.high * y.low + x.low * y.high + x.low * y.low};
}

/// Outside this range a double has more digits than the decimal arithmetic keeps of it, and the
/// steps above could underflow.
bool isOrdinary(double value) {
  return value == 0 || (std::fabs(value) > 0x1p-60 && std::fabs(value) < 0x1p200);
}

mc_estimate finish(double high, double low, double error) {
  Pair sum = exactSum(high, low);
  // The error bound was rounded too.
  return {sum.high, sum.low, isOrdinary(sum.high) ? error * (1 + roundoff) : NAN};
}

mc_estimate add(const mc_estimate &a, const mc_estimate &b) {
  Pair highs = exactSum(a.high, b.high);
  Pair lows = exactSum(a.low, b.low);
  Pair rest = exactSum(highs.low, lows.high);
  return finish(highs.high, rest.high,
                a.error + b.error + std::fabs(lows.low) + std::fabs(rest.low));
}

mc_estimate multiply(const mc_estimate &a, const mc_estimate &b) {
  Pair product = exactProduct(a.high, b.high);
  double first = a.high * b.low;
  double second = a.low * b.high;
  Pair rest = exactSum(product.low, first + second);
  double carried = a.error * std::fabs(b.high) + b.error * std::fabs(a.high) + a.error * b.error;
  return finish(product.high, rest.high,
                carried + (std::fabs(first) + std::fabs(second)) * roundoff + std::fabs(rest.low));
}

mc_estimate divide(const mc_estimate &a, const mc_estimate &b) {
  double size = std::fabs(b.high);
  if (!(b.error < size * roundoff))
    return {0, 0, NAN};
  double quotient = a.high / b.high;
  Pair product = exactProduct(quotient, b.high);
  double left = a.high - product.high - product.low;
  double taken = quotient * b.low;
  double lost = (std::fabs(left) + std::fabs(a.low) + std::fabs(taken)) * roundoff;
  double error = (lost + a.error + std::fabs(quotient) * b.error) / size;
  // A quotient that is itself a double has a decimal place for each bit of its fraction. It escapes
  // the cut if those are few, or if a small divisor added few to the dividend's.
  bool endsSoon =
      quotient * 0x1p38 == std::trunc(quotient * 0x1p38) || (b.is_operand && size <= 0x1p20);
  if (error != 0 || !endsSoon)
    error += quotientCut;
  return finish(quotient, (left + a.low - taken) / b.high, error * (1 + 4 * roundoff));
}

} // namespace

void mc_estimate_set_double(mc_estimate *result, double value) {
  *result = {value, 0, isOrdinary(value) ? 0 : NAN, true};
}

void mc_estimate_set(mc_estimate *result, int64_t value, int32_t scale) {
  int64_t lowHalf = value & UINT32_MAX;
  *result = finish(static_cast<double>(value - lowHalf), static_cast<double>(lowHalf), 0);
  double power = 1;
  while (scale-- > 0)
    power *= 10;
  if (power > 1)
    *result = divide(*result, {power, 0, 0});
  result->is_operand = true;
}

void mc_estimate_add(mc_estimate *result, const mc_estimate *a, const mc_estimate *b) {
  *result = add(*a, *b);
}

void mc_estimate_subtract(mc_estimate *result, const mc_estimate *a, const mc_estimate *b) {
  *result = add(*a, {-b->high, -b->low, b->error});
}

void mc_estimate_multiply(mc_estimate *result, const mc_estimate *a, const mc_estimate *b) {
  *result = multiply(*a, *b);
}

void mc_estimate_divide(mc_estimate *result, const mc_estimate *a, const mc_estimate *b) {
  *result = divide(*a, *b);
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
