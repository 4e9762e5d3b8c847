// Powers, roots, logarithms and angles. Each is a short series, or one correction of the C
// library's double. The error bounds follow from the arithmetic, and do not depend on that
// library's accuracy.
#include "runtime/estimate/arithmetic.h"

#include <bit>

using namespace minicob::runtime;

namespace {

constexpr mc_estimate pi{0x1.921fb54442d18p1, 0x1.1a62633145c07p-53, 0x1p-106};
constexpr mc_estimate logOfTen{0x1.26bb1bbb55516p1, -0x1.f48ad494ea3e9p-53, 0x1p-104};

/// Long decimals are not exact here either: they keep 57 digits or more.
Estimate allowingForDecimals(const Estimate &value) {
  return value.widenedBy(std::fabs(value.high) * 0x1p-150);
}

/// A result is exact only where the long decimals' is too, as for SQRT(4) and COS(0).
mc_estimate finish(const Estimate &value) {
  return (value.error == 0 ? value : allowingForDecimals(value)).checked();
}

Estimate squareRoot(const Estimate &x) {
  if (!x.isPositive())
    return x.isExactly(0) ? x : Estimate::unknown();
  double root = std::sqrt(x.high);
  Pair square = exactProduct(root, root);
  double correction = (x.high - square.high - square.low + x.low) / (2 * root);
  return {root, correction, x.error / root + std::fabs(correction) * roundoff};
}

/// 1 + x / (first + step)! + x^2 / (first + 2 step)! and so on, as far as 1 / last!. Multiplied by
/// last!, which is at most 22!, every coefficient is a double.
Estimate series(const Estimate &x, int first, int step, int last) {
  Estimate sum = 1;
  double coefficient = 1;
  for (int n = last; n > first; n -= step) {
    coefficient *= step == 1 ? n : n * (n - 1);
    sum = sum * x + coefficient;
  }
  return sum / coefficient;
}

// e^x is e^(x / 2^k) squared k times.
Estimate exponential(const Estimate &x) {
  if (!(x.size() < 140))
    return Estimate::unknown();
  int halvings = x.size() < 0x1p-6 ? 0 : std::ilogb(x.size()) + 7;
  Estimate small = x * std::ldexp(1, -halvings);
  // Below 2^-6, the terms left out come to less than 4e-32 times the argument.
  Estimate result = series(small, 0, 1, 12).widenedBy(small.size() * 4e-32);
  for (; halvings > 0; --halvings)
    result = result * result;
  return result;
}

// If x / e^y is 1 + d, the logarithm is within d^2 of y + d.
Estimate logarithm(const Estimate &x) {
  if (!x.isPositive())
    return Estimate::unknown();
  double guess = std::log(x.high);
  Estimate d = x * exponential(-guess) - 1;
  return d.size() < 0.5 ? (guess + d).widenedBy(d.size() * d.size()) : Estimate::unknown();
}

/// The sine of x plus that many right angles; one gives the cosine.
Estimate sine(const Estimate &x, int rightAngles = 0) {
  if (!(x.size() < 0x1p30 && x.error < 0x1p-10))
    return Estimate::unknown();
  int64_t turns = std::llrint(x.high * 2 / pi.high);
  Estimate small = x - Estimate(pi) * (static_cast<double>(turns) / 2);
  Estimate factor = -(small * small);
  int64_t quadrant = turns + rightAngles;
  // Below 0.8, the terms left out come to less than 3e-25 times the argument.
  Estimate result = quadrant & 1 ? series(factor, 0, 2, 22) : small * series(factor, 1, 2, 21);
  return (quadrant & 2 ? -result : result).widenedBy(small.size() * 3e-25);
}

// If t is the tangent of what y lacks, the angle is within t^3 of y + t.
Estimate arcTangent(const Estimate &x) {
  double guess = std::atan(x.high);
  Estimate sin = sine(guess), cos = sine(guess, 1);
  Estimate t = (x * cos - sin) / (cos + x * sin);
  return (guess + t).widenedBy(t.size() * t.size() * t.size());
}

Estimate arcSine(const Estimate &x) { return 2 * arcTangent(x / (1 + squareRoot(1 - x * x))); }

Estimate integerPower(const Estimate &base, uint64_t exponent) {
  Estimate result = base;
  for (int bit = static_cast<int>(std::bit_width(exponent)) - 2; bit >= 0; --bit) {
    result = result * result;
    if (exponent >> bit & 1)
      result = result * base;
    result = result.checked();
  }
  bool isInteger = base.isExactly(std::trunc(base.high));
  return isInteger && result.error == 0 ? result : allowingForDecimals(result);
}

Estimate power(const Estimate &base, const Estimate &exponent) {
  if (!base.isSharp() || !(exponent.size() < 0x1p30))
    return Estimate::unknown();
  if (exponent.isExactly(0.5))
    return squareRoot(base);
  auto count = static_cast<int64_t>(exponent.high);
  // An exponent that is only near an integer may be one, and a negative one means a division.
  if (!exponent.isExactly(static_cast<double>(count)))
    return exponential(exponent * logarithm(base)).widenedBy(quotientCut);
  if (count == 0)
    return 1;
  return count > 0 ? integerPower(base, count) : 1 / integerPower(base, -count);
}

} // namespace

void mc_estimate_power(mc_estimate *result, const mc_estimate *a, const mc_estimate *b) {
  *result = finish(power(*a, *b));
}

void mc_estimate_e(mc_estimate *result) { *result = finish(exponential(1)); }

void mc_estimate_pi(mc_estimate *result) { *result = pi; }

void mc_estimate_sqrt(mc_estimate *result, const mc_estimate *x) {
  *result = finish(squareRoot(*x));
}

void mc_estimate_exp(mc_estimate *result, const mc_estimate *x) {
  *result = finish(exponential(*x));
}

void mc_estimate_exp10(mc_estimate *result, const mc_estimate *x) {
  *result = finish(power(10, *x));
}

void mc_estimate_log(mc_estimate *result, const mc_estimate *x) { *result = finish(logarithm(*x)); }

void mc_estimate_log10(mc_estimate *result, const mc_estimate *x) {
  *result = finish(logarithm(*x) / logOfTen);
}

void mc_estimate_sin(mc_estimate *result, const mc_estimate *x) { *result = finish(sine(*x)); }

void mc_estimate_cos(mc_estimate *result, const mc_estimate *x) { *result = finish(sine(*x, 1)); }

void mc_estimate_tan(mc_estimate *result, const mc_estimate *x) {
  *result = finish(sine(*x) / sine(*x, 1));
}

void mc_estimate_asin(mc_estimate *result, const mc_estimate *x) { *result = finish(arcSine(*x)); }

void mc_estimate_acos(mc_estimate *result, const mc_estimate *x) {
  *result = finish(Estimate(pi) * 0.5 - arcSine(*x));
}

void mc_estimate_atan(mc_estimate *result, const mc_estimate *x) {
  *result = finish(arcTangent(*x));
}

void mc_estimate_annuity(mc_estimate *result, const mc_estimate *rate, const mc_estimate *periods) {
  const Estimate interest = *rate, count = *periods;
  *result = interest.isPositive() && count.isPositive()
                ? finish(interest / (1 - power(1 + interest, -count)))
                : Estimate::unknown();
}
