// Ranges of integers, for knowing at compile time how large a value can get.
#pragma once

#include <algorithm>
#include <cstdint>
#include <string>

namespace minicob::core {

using Int = __int128;

constexpr Int maxInt = ~(static_cast<unsigned __int128>(1) << 127);
/// The most decimal digits that always fit an Int.
constexpr int maxDigits = 38;

constexpr Int powerOfTen(int exponent) {
  Int result = 1;
  while (exponent-- > 0)
    result *= 10;
  return result;
}

constexpr Int absolute(Int value) { return value < 0 ? -value : value; }

/// How many decimal digits the magnitude has; 0 has none.
int countDigits(Int value);
/// `value / 10^scale`, written out.
std::string toString(Int value, int scale = 0);

/// All integers from `low` to `high`. Arithmetic stops at ±maxInt rather than wrapping.
struct Interval {
  Int low = 0;
  Int high = 0;

  static constexpr Interval exactly(Int value) { return {value, value}; }
  static Interval everything() { return {-maxInt, maxInt}; }
  static Interval ofBits(int bits, bool isSigned);

  Int magnitude() const { return std::max(absolute(low), absolute(high)); }
  bool isSingle() const { return low == high; }
  bool mayBeNegative() const { return low < 0; }
  /// Whether the true range may reach past 128 bits.
  bool isSaturated() const { return magnitude() == maxInt; }
  bool contains(Int value) const { return low <= value && value <= high; }
  bool contains(Interval other) const { return low <= other.low && other.high <= high; }
  /// The machine integer that arithmetic on these values uses: 64 or 128 bits.
  int width() const { return low >= INT64_MIN && high <= INT64_MAX ? 64 : 128; }

  Interval join(Interval other) const {
    return {std::min(low, other.low), std::max(high, other.high)};
  }
  /// The part within `limits`; the nearest limit if there is none.
  Interval clamp(Interval limits) const {
    return {std::clamp(low, limits.low, limits.high), std::clamp(high, limits.low, limits.high)};
  }
  Interval abs() const;
  /// Times 10^places.
  Interval shifted(int places) const;

  bool operator==(const Interval &) const = default;
};

Interval operator-(Interval a);
Interval operator+(Interval a, Interval b);
Interval operator-(Interval a, Interval b);
Interval operator*(Interval a, Interval b);

} // namespace minicob::core
