// Estimates with operators, so that formulas read as formulas and carry their own error bounds.
//
// Double-double arithmetic rests on error-free transformations: a sum or product of doubles whose
// rounding error is itself found exactly. 1E16 + 1 rounds to 1E16, and exactSum gives {1E16, 1}.
#ifndef MINICOB_RUNTIME_ESTIMATE_ARITHMETIC_H
#define MINICOB_RUNTIME_ESTIMATE_ARITHMETIC_H

#include "runtime/estimate.h"

#include <cmath>

// Each step depends on being rounded on its own.
#pragma STDC FP_CONTRACT OFF

namespace minicob::runtime {

/// Several times what one rounding can lose, relative to its result.
constexpr double roundoff = 0x1p-50;
/// What cutting a quotient after 38 places can lose.
constexpr double quotientCut = 2e-38;

struct Pair {
  double high, low;
};

/// Knuth's TwoSum.
inline Pair exactSum(double a, double b) {
  double sum = a + b;
  double partOfB = sum - a;
  return {sum, (a - (sum - partOfB)) + (b - partOfB)};
}

/// Veltkamp's splitting, into two halves of 26 bits, any two of which multiply exactly.
inline Pair split(double a) {
  double spread = a * (0x1p27 + 1);
  double high = spread - (spread - a);
  return {high, a - high};
}

/// Dekker's TwoProduct.
inline Pair exactProduct(double a, double b) {
  Pair x = split(a);
  Pair y = split(b);
  double product = a * b;
  return {product, x.high * y.high - product + x.high * y.low + x.low * y.high + x.low * y.low};
}

struct Estimate : mc_estimate {
  Estimate(const mc_estimate &value) : mc_estimate(value) {}
  Estimate(double exact) : mc_estimate{exact, 0, 0, false} {}
  /// Makes `high` the double nearest the sum.
  Estimate(double larger, double smaller, double bound) : mc_estimate{} {
    Pair sum = exactSum(larger, smaller);
    high = sum.high;
    low = sum.low;
    error = bound * (1 + roundoff); // The bound was rounded too.
  }
  static Estimate unknown() { return {0, 0, NAN}; }

  bool isExactly(double value) const { return high == value && low == 0 && error == 0; }
  /// Not zero, and `high` alone has nearly all of its own bits right.
  bool isSharp() const { return error < std::fabs(high) * roundoff; }
  bool isPositive() const { return high > 0 && isSharp(); }
  /// No less than the magnitude.
  double size() const { return (std::fabs(high) + error) * (1 + roundoff); }
  Estimate widenedBy(double more) const { return {high, low, error + more}; }

  /// As the C interface returns it. Outside this range a double has more digits than decimal
  /// arithmetic keeps of it, and later steps could overflow or underflow.
  mc_estimate checked() const {
    bool isOrdinary = high == 0 || (std::fabs(high) > 0x1p-60 && std::fabs(high) < 0x1p200);
    return {high, low, isOrdinary ? error : NAN, is_operand};
  }
};

inline Estimate operator-(const Estimate &a) { return mc_estimate{-a.high, -a.low, a.error}; }

inline Estimate operator+(const Estimate &a, const Estimate &b) {
  Pair highs = exactSum(a.high, b.high);
  Pair lows = exactSum(a.low, b.low);
  Pair rest = exactSum(highs.low, lows.high);
  return {highs.high, rest.high, a.error + b.error + std::fabs(lows.low) + std::fabs(rest.low)};
}

inline Estimate operator-(const Estimate &a, const Estimate &b) { return a + -b; }

inline Estimate operator*(const Estimate &a, const Estimate &b) {
  Pair product = exactProduct(a.high, b.high);
  double first = a.high * b.low;
  double second = a.low * b.high;
  Pair rest = exactSum(product.low, first + second);
  double carried = a.error * std::fabs(b.high) + b.error * std::fabs(a.high) + a.error * b.error;
  return {product.high, rest.high,
          carried + (std::fabs(first) + std::fabs(second)) * roundoff + std::fabs(rest.low)};
}

/// The bound takes in both the true quotient and the one that mc_decimal_divide cuts.
Estimate operator/(const Estimate &a, const Estimate &b);

} // namespace minicob::runtime

#endif
