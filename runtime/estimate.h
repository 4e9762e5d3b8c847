// A quick way to the results of floating-point expressions.
//
// GnuCOBOL computes them exactly, in decimal, and cuts the result to a double. An estimate carries
// about 106 bits and a bound on its error, which nearly always settles what that double is. When it
// does not, the caller starts over with mc_decimal. A result may be the same object as an operand.
#ifndef MINICOB_RUNTIME_ESTIMATE_H
#define MINICOB_RUNTIME_ESTIMATE_H

#include "runtime/types.h"

#ifdef __cplusplus
extern "C" {
#endif

/// The exact value is within `error` of `high + low`. The error is NaN if nothing is known.
typedef struct mc_estimate {
  double high;
  double low;
  double error;
  int64_t is_operand; ///< Nothing has been computed yet, so its decimal scale is a small one.
} mc_estimate;

/// The value of a floating-point operand.
void mc_estimate_set_double(mc_estimate *result, double value);
/// `value` times 10^-scale, for a scale from 0 to 18.
void mc_estimate_set(mc_estimate *result, int64_t value, int32_t scale);

/// a + b
void mc_estimate_add(mc_estimate *result, const mc_estimate *a, const mc_estimate *b);
/// a - b
void mc_estimate_subtract(mc_estimate *result, const mc_estimate *a, const mc_estimate *b);
/// a * b
void mc_estimate_multiply(mc_estimate *result, const mc_estimate *a, const mc_estimate *b);
/// a / b, as mc_decimal_divide cuts it.
void mc_estimate_divide(mc_estimate *result, const mc_estimate *a, const mc_estimate *b);

/// The value cut toward zero to a double, or NaN if the estimate cannot tell.
double mc_estimate_get_double(const mc_estimate *value);
/// A number with the sign of the value, or NaN if the estimate cannot tell.
double mc_estimate_sign(const mc_estimate *value);

#ifdef __cplusplus
}
#endif

#endif
