// An unsigned integer of up to 30 64-bit limbs, least significant first.
//
// Only the limbs in use are ever read or copied, so small numbers are cheap. Callers see to it
// that results fit.
#ifndef MINICOB_RUNTIME_DECIMAL_NATURAL_H
#define MINICOB_RUNTIME_DECIMAL_NATURAL_H

#include <algorithm>
#include <cstdint>

namespace minicob::runtime {

using Limb = uint64_t;
using DoubleLimb = unsigned __int128;

/// The most decimal digits that always fit in a limb.
constexpr int limbDigits = 19;

/// 10^exponent, for an exponent up to limbDigits.
Limb powerOfTen(int exponent);

class Natural {
public:
  static constexpr int capacity = 30;
  static constexpr int mostDigits = capacity * (limbDigits + 1);

  Natural(DoubleLimb value = 0) {
    limbs[0] = static_cast<Limb>(value);
    limbs[1] = static_cast<Limb>(value >> 64);
    used = limbs[1] ? 2 : limbs[0] != 0;
  }
  Natural(const Natural &other) { *this = other; }
  Natural &operator=(const Natural &other) {
    if (this == &other)
      return *this;
    used = other.used;
    limbs[0] = other.limbs[0];
    limbs[1] = other.limbs[1];
    if (used > 2)
      std::copy(other.limbs + 2, other.limbs + used, limbs + 2);
    return *this;
  }

  int size() const { return used; }
  bool isZero() const { return used == 0; }
  bool isOdd() const { return low() & 1; }
  /// The value modulo 2^128.
  DoubleLimb low() const { return DoubleLimb{limb(1)} << 64 | limb(0); }
  int bitCount() const;
  /// The number of decimal digits, or one more.
  int roughDigitCount() const { return static_cast<int>(bitCount() * 0.30102999566398120) + 1; }
  /// Writes the decimal digits so that they finish at `end`, and returns their start.
  char *spell(char *end) const;

  int compare(const Natural &other) const;
  void add(const Natural &other);
  /// `other` must not be the larger.
  void subtract(const Natural &other);
  void multiplyAdd(Limb factor, Limb addend = 0);
  /// Sets this, which must be neither operand, to their product.
  void setProduct(const Natural &a, const Natural &b);
  /// Returns the remainder.
  Limb divide(Limb divisor);
  /// Drops the remainder.
  void divide(const Natural &divisor);
  void shiftLeft(int bits);
  void shiftRight(int bits);
  /// Multiplies by 10^count.
  void appendZeros(int count);
  /// Divides by 10^count, and returns whether any dropped digit was not zero.
  bool dropDigits(int count);

private:
  Limb limb(int index) const { return index < used ? limbs[index] : 0; }
  void trim() {
    while (used > 0 && limbs[used - 1] == 0)
      --used;
  }
  Limb divideByPowerOfTen(int exponent);

  Limb limbs[capacity];
  int used;
};

} // namespace minicob::runtime

#endif
