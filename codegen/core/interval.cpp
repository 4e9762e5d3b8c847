#include "codegen/core/interval.h"

namespace minicob::core {
namespace {

Int saturatingAdd(Int a, Int b) {
  Int sum = 0;
  if (__builtin_add_overflow(a, b, &sum) || sum < -maxInt)
    return a < 0 ? -maxInt : maxInt;
  return sum;
}

Int saturatingMultiply(Int a, Int b) {
  if (a != 0 && absolute(b) > maxInt / absolute(a))
    return (a < 0) != (b < 0) ? -maxInt : maxInt;
  return a * b;
}

} // namespace

int countDigits(Int value) {
  int digits = 0;
  for (; value != 0; value /= 10)
    ++digits;
  return digits;
}

std::string toString(Int value, int scale) {
  std::string text(std::max(-scale, 0), '0');
  Int rest = absolute(value);
  for (int place = 0; rest != 0 || place <= std::max(scale, 0); ++place, rest /= 10) {
    if (place == scale && scale > 0)
      text += '.';
    text += static_cast<char>('0' + rest % 10);
  }
  if (value < 0)
    text += '-';
  return {text.rbegin(), text.rend()};
}

Interval Interval::ofBits(int bits, bool isSigned) {
  if (bits >= 128)
    return {isSigned ? -maxInt + 1 : 0, maxInt - 1};
  Int count = Int(1) << (bits - isSigned);
  return {isSigned ? -count : 0, count - 1};
}

Interval Interval::abs() const {
  return {contains(0) ? 0 : std::min(absolute(low), absolute(high)), magnitude()};
}

Interval Interval::shifted(int places) const {
  return *this * exactly(places > maxDigits ? maxInt : powerOfTen(places));
}

Interval operator-(Interval a) { return {-a.high, -a.low}; }

Interval operator+(Interval a, Interval b) {
  return {saturatingAdd(a.low, b.low), saturatingAdd(a.high, b.high)};
}

Interval operator-(Interval a, Interval b) { return a + -b; }

Interval operator*(Interval a, Interval b) {
  auto [low, high] =
      std::minmax({saturatingMultiply(a.low, b.low), saturatingMultiply(a.low, b.high),
                   saturatingMultiply(a.high, b.low), saturatingMultiply(a.high, b.high)});
  return {low, high};
}

} // namespace minicob::core
