// Each function brings its argument near zero, where a few terms of a series are enough, or
// refines a double's estimate by Newton's method.
#include "runtime/decimal/irrational.h"

#include <cmath>

namespace minicob::runtime {
namespace {

constexpr int workingLimbs = 7;
constexpr int workingDigits = 115;

Decimal shorten(Decimal value) {
  value.keep(workingLimbs);
  return value;
}

bool isNegligible(const Decimal &term, const Decimal &sum) {
  return term.isZero() || term.roughIntegerDigits() < sum.roughIntegerDigits() - workingDigits;
}

/// The greatest integer whose square is at most `square`.
Natural integerRoot(const Natural &square) {
  // Start just above the root; Newton's steps then fall until they reach it.
  int halfShift = std::max(square.bitCount() - 100, 0) / 2;
  Natural top = square;
  top.shiftRight(2 * halfShift);
  Natural root = static_cast<Limb>(std::sqrt(static_cast<double>(top.low()))) + 2;
  root.shiftLeft(halfShift);
  for (;;) {
    Natural next = square;
    next.divide(root);
    next.add(root);
    next.shiftRight(1);
    if (next.compare(root) >= 0)
      return root;
    root = next;
  }
}

} // namespace

Decimal finish(Decimal value) {
  value.roundToDigits(irrationalDigits);
  value.simplify();
  return value;
}

Decimal ratio(const Decimal &a, const Decimal &b) {
  return divide(a, b, workingDigits + 2 - a.roughIntegerDigits() + b.roughIntegerDigits());
}

Decimal pi() {
  constexpr Limb decimals[] = {
      1'415'926'535'897'932'384U, 6'264'338'327'950'288'419U, 7'169'399'375'105'820'974U,
      9'445'923'078'164'062'862U, 899'862'803'482'534'211U,   7'067'982'148'086'513'282U,
      3'066'470'938'446'095'505U, 8'223'172'535'940'812'848U, 1'117'450'284'102'701'938U,
      5'211'055'596'446'229'489U, 5'493'038'196'442'881'097U};
  Decimal value = 3;
  for (Limb group : decimals) {
    value.magnitude.multiplyAdd(powerOfTen(limbDigits), group);
    value.scale += limbDigits;
  }
  return value;
}

Decimal squareRoot(const Decimal &x) {
  if (x.isZero())
    return x;
  if (x.scale % 2 == 0 && x.magnitude.size() == 1) {
    auto square = static_cast<Limb>(x.magnitude.low());
    Limb root = std::llround(std::sqrt(static_cast<double>(square)));
    if (DoubleLimb{root} * root == square)
      return {root, x.scale / 2};
  }
  int zeros = std::max(2 * workingDigits - x.magnitude.roughDigitCount(), 0);
  zeros += (x.scale + zeros) & 1;
  Natural square = x.magnitude;
  square.appendZeros(zeros);
  Decimal root(0, (x.scale + zeros) / 2);
  root.magnitude = integerRoot(square);
  return root;
}

// e^x is e^(x / 2^k) squared k times.
Decimal exponential(const Decimal &x) {
  double size = std::fabs(x.toDouble());
  if (size > Decimal::mostScale * 2.3)
    return x.negative ? Decimal() : Decimal::makeInvalid();
  int halvings = size < 0x1p-10 ? 0 : std::ilogb(size) + 11;
  const Decimal small = ratio(x, int64_t{1} << halvings);
  Decimal sum = 1 + small, term = small;
  for (int n = 2; !isNegligible(term, sum); ++n) {
    term = ratio(term * small, n);
    sum = shorten(sum + term);
  }
  for (; halvings > 0; --halvings)
    sum = shorten(sum * sum);
  return sum;
}

// Halley's step for e^y = x triples the correct digits: 15, 45, 135.
Decimal logarithm(const Decimal &x) {
  double estimate = std::log1p((x - 1).toDouble());
  if (!(std::fabs(estimate) < 1)) {
    int digits = x.roughIntegerDigits();
    estimate = std::log((x * Decimal(1, digits)).toDouble()) + digits * std::log(10.0);
  }
  Decimal y = Decimal::fromDouble(estimate);
  for (int step = 0; step < 2; ++step) {
    Decimal guess = exponential(y);
    y = shorten(y + 2 * ratio(x - guess, x + guess));
  }
  return y;
}

Decimal sine(const Decimal &x, int rightAngles) {
  const Decimal rightAngle = pi() * Decimal(5, 1);
  Decimal turns = divide(x, rightAngle, 1);
  turns.round(0, MC_ROUND_NEAREST_AWAY_FROM_ZERO);
  if (turns.scale != 0 || turns.roughIntegerDigits() > irrationalDigits)
    return 0; // Too large for our digits of pi to place in a quadrant.
  auto quadrant = static_cast<unsigned>(turns.magnitude.low());
  quadrant = (turns.negative ? -quadrant : quadrant) + rightAngles;

  const Decimal small = shorten(x - turns * rightAngle), factor = shorten(-(small * small));
  bool cosine = quadrant & 1;
  Decimal term = cosine ? Decimal(1) : small, sum = term;
  for (int n = cosine ? 2 : 3; !isNegligible(term, sum); n += 2) {
    term = ratio(term * factor, n * (n - 1));
    sum = shorten(sum + term);
  }
  return quadrant & 2 ? -sum : sum;
}

// x / (1 + sqrt(1 + x^2)) is the tangent of half the angle.
Decimal arcTangent(const Decimal &x) {
  constexpr int halvings = 5;
  Decimal small = x;
  for (int i = 0; i < halvings; ++i)
    small = ratio(small, 1 + squareRoot(1 + small * small));
  const Decimal factor = shorten(-(small * small));
  Decimal oddPower = small, sum = small;
  for (int n = 3; !isNegligible(oddPower, sum); n += 2) {
    oddPower = shorten(oddPower * factor);
    sum = shorten(sum + ratio(oddPower, n));
  }
  return sum * (1 << halvings);
}

} // namespace minicob::runtime
