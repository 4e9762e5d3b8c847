// Roots, logarithms and angles, worked to about 115 digits so that 96 of them are right.
//
// Arguments must lie in the function's domain. Pass a final result through `finish`.
#ifndef MINICOB_RUNTIME_DECIMAL_IRRATIONAL_H
#define MINICOB_RUNTIME_DECIMAL_IRRATIONAL_H

#include "runtime/decimal/number.h"

namespace minicob::runtime {

/// Rounds away the working digits. This is what makes LOG10(1000) exactly 3.
Decimal finish(Decimal value);
/// a / b to the working precision, however small it is.
Decimal ratio(const Decimal &a, const Decimal &b);

Decimal pi();
Decimal squareRoot(const Decimal &x);
Decimal exponential(const Decimal &x);
Decimal logarithm(const Decimal &x);
/// The sine of x plus that many right angles; one gives the cosine.
Decimal sine(const Decimal &x, int rightAngles = 0);
Decimal arcTangent(const Decimal &x);

} // namespace minicob::runtime

#endif
