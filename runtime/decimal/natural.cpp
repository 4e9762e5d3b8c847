// Schoolbook arithmetic on limbs.
#include "runtime/decimal/natural.h"

#include <array>
#include <bit>

namespace minicob::runtime {
namespace {

/// Divides two limbs by one with two multiplications, after Möller and Granlund's "Improved
/// division by invariant integers". That is several times faster than a division instruction.
struct Divisor {
  constexpr Divisor(Limb divisor = 1)
      : value(divisor), shift(std::countl_zero(divisor)), normal(divisor << shift),
        reciprocal(static_cast<Limb>((DoubleLimb{~normal} << 64 | ~Limb{0}) / normal)) {}

  /// Divides (high, low) by `normal`, leaving the remainder in `high`, which starts below it.
  Limb step(Limb &high, Limb low) const {
    DoubleLimb estimate = DoubleLimb{reciprocal} * high + (DoubleLimb{high} << 64 | low);
    Limb quotient = static_cast<Limb>(estimate >> 64) + 1;
    high = low - quotient * normal;
    Limb tooLarge = -static_cast<Limb>(high > static_cast<Limb>(estimate));
    quotient += tooLarge;
    high += tooLarge & normal;
    if (high >= normal) [[unlikely]] {
      ++quotient;
      high -= normal;
    }
    return quotient;
  }

  /// Divides `count` limbs in place and returns the remainder.
  Limb divide(Limb *limbs, int count) const {
    Limb remainder = 0;
    for (int i = count - 1; i >= 0; --i) {
      remainder |= limbs[i] >> 1 >> (63 - shift);
      limbs[i] = step(remainder, limbs[i] << shift);
    }
    return remainder >> shift;
  }

  Limb value;
  int shift;
  Limb normal; ///< The divisor shifted until its top bit is set.
  Limb reciprocal;
};

constexpr auto powersOfTen = [] {
  std::array<Divisor, limbDigits + 1> powers;
  for (int i = 1; i <= limbDigits; ++i)
    powers[i] = Divisor(powers[i - 1].value * 10);
  return powers;
}();

/// Writes `count` limbs shifted left by under 64 bits, and returns the bits shifted out.
Limb shiftLimbs(Limb *to, const Limb *from, int count, int shift) {
  Limb carry = 0;
  for (int i = 0; i < count; ++i) {
    Limb limb = from[i];
    to[i] = limb << shift | carry;
    carry = limb >> 1 >> (63 - shift);
  }
  return carry;
}

/// to += from * factor over `count` limbs; returns the carry.
Limb addMultiple(Limb *to, const Limb *from, int count, Limb factor) {
  Limb carry = 0;
  for (int i = 0; i < count; ++i) {
    DoubleLimb sum = DoubleLimb{from[i]} * factor + to[i] + carry;
    to[i] = static_cast<Limb>(sum);
    carry = static_cast<Limb>(sum >> 64);
  }
  return carry;
}

/// to -= from * factor over `count` limbs; returns the borrow.
Limb subtractMultiple(Limb *to, const Limb *from, int count, Limb factor) {
  Limb borrow = 0;
  for (int i = 0; i < count; ++i) {
    DoubleLimb product = DoubleLimb{from[i]} * factor + borrow;
    borrow = static_cast<Limb>(product >> 64) + (to[i] < static_cast<Limb>(product));
    to[i] -= static_cast<Limb>(product);
  }
  return borrow;
}

} // namespace

Limb powerOfTen(int exponent) { return powersOfTen[exponent].value; }

int Natural::bitCount() const { return used ? 64 * used - std::countl_zero(limbs[used - 1]) : 0; }

char *Natural::spell(char *end) const {
  Natural rest = *this;
  do {
    Limb group = rest.divideByPowerOfTen(limbDigits);
    char *groupStart = end - (rest.isZero() ? 1 : limbDigits);
    for (; group != 0 || end > groupStart; group /= 10)
      *--end = static_cast<char>('0' + group % 10);
  } while (!rest.isZero());
  return end;
}

int Natural::compare(const Natural &other) const {
  if (used != other.used)
    return used < other.used ? -1 : 1;
  for (int i = used - 1; i >= 0; --i)
    if (limbs[i] != other.limbs[i])
      return limbs[i] < other.limbs[i] ? -1 : 1;
  return 0;
}

void Natural::add(const Natural &other) {
  int count = std::max(used, other.used);
  DoubleLimb carry = 0;
  for (int i = 0; i < count; ++i, carry >>= 64) {
    carry += DoubleLimb{limb(i)} + other.limb(i);
    limbs[i] = static_cast<Limb>(carry);
  }
  used = count;
  if (carry)
    limbs[used++] = 1;
}

void Natural::subtract(const Natural &other) {
  Limb borrow = 0;
  for (int i = 0; i < used; ++i) {
    DoubleLimb difference = DoubleLimb{limbs[i]} - other.limb(i) - borrow;
    limbs[i] = static_cast<Limb>(difference);
    borrow = static_cast<Limb>(difference >> 127);
  }
  trim();
}

void Natural::multiplyAdd(Limb factor, Limb addend) {
  for (int i = 0; i < used; ++i) {
    DoubleLimb product = DoubleLimb{limbs[i]} * factor + addend;
    limbs[i] = static_cast<Limb>(product);
    addend = static_cast<Limb>(product >> 64);
  }
  if (addend)
    limbs[used++] = addend;
  trim();
}

void Natural::setProduct(const Natural &a, const Natural &b) {
  *this = b;
  multiplyAdd(a.limb(0));
  if (a.used <= 1)
    return;
  for (int i = used; i <= b.used; ++i)
    limbs[i] = 0;
  for (int i = 1; i < a.used; ++i)
    limbs[i + b.used] = addMultiple(limbs + i, b.limbs, b.used, a.limbs[i]);
  used = a.used + b.used;
  trim();
}

Limb Natural::divide(Limb divisor) {
  Limb remainder = Divisor(divisor).divide(limbs, used);
  trim();
  return remainder;
}

Limb Natural::divideByPowerOfTen(int exponent) {
  Limb remainder = powersOfTen[exponent].divide(limbs, used);
  trim();
  return remainder;
}

// Long division. With the divisor shifted until its top bit is set, a quotient limb guessed from
// the leading limbs is at most two too large (Knuth, volume 2, section 4.3.1).
void Natural::divide(const Natural &divisor) {
  int count = divisor.used;
  if (count == 1) {
    divide(divisor.limbs[0]);
    return;
  }
  if (used < count) {
    used = 0;
    return;
  }
  int shift = std::countl_zero(divisor.limbs[count - 1]);
  Limb normal[capacity], rest[capacity + 1];
  shiftLimbs(normal, divisor.limbs, count, shift);
  rest[used] = shiftLimbs(rest, limbs, used, shift);
  const Divisor leading(normal[count - 1]);

  used -= count - 1;
  for (int i = used - 1; i >= 0; --i) {
    Limb top = rest[i + count], high = top;
    Limb guess = top < leading.normal ? leading.step(high, rest[i + count - 1]) : ~Limb{0};
    for (top -= subtractMultiple(rest + i, normal, count, guess); top != 0; --guess)
      top += addMultiple(rest + i, normal, count, 1);
    limbs[i] = guess;
  }
  trim();
}

void Natural::shiftLeft(int bits) {
  if (isZero())
    return;
  if (Limb carry = shiftLimbs(limbs, limbs, used, bits % 64))
    limbs[used++] = carry;
  int whole = bits / 64;
  std::copy_backward(limbs, limbs + used, limbs + used + whole);
  std::fill_n(limbs, whole, 0);
  used += whole;
}

void Natural::shiftRight(int bits) {
  int whole = bits / 64;
  for (int i = whole; i < used; ++i)
    limbs[i - whole] = static_cast<Limb>((DoubleLimb{limb(i + 1)} << 64 | limbs[i]) >> bits % 64);
  used = std::max(used - whole, 0);
  trim();
}

void Natural::appendZeros(int count) {
  for (; count > 0 && !isZero(); count -= limbDigits)
    multiplyAdd(powerOfTen(std::min(count, limbDigits)));
}

bool Natural::dropDigits(int count) {
  bool lost = false;
  for (; count > 0 && !isZero(); count -= limbDigits)
    lost |= divideByPowerOfTen(std::min(count, limbDigits)) != 0;
  return lost;
}

} // namespace minicob::runtime
