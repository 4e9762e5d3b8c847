// A quick way to the results of expressions that would otherwise need long decimals: those with
// floating-point operands, powers, roots, logarithms or angles.
//
// An estimate is a double-double: the unevaluated sum of two doubles, which carries about 106 bits.
// It also has a bound on its distance from what mc_decimal would give, as in interval arithmetic.
// The square root of 2 is 1.4142135623730951 - 0.0000000000000000967, give or take 1E-30.
// Everything in that interval is cut to 1.4142 in PIC 9V9(4), so that is the answer. When the two
// ends would give different answers, the caller starts over with mc_decimal. This is a
// floating-point filter, and it never changes an answer.
//
// A result may be the same object as an operand.
#ifndef MINICOB_RUNTIME_ESTIMATE_H
#define MINICOB_RUNTIME_ESTIMATE_H

#include "runtime/decimal.h"

#ifdef __cplusplus
extern "C" {
#endif

/// The most decimal places of a scale, as 10^22 is the last power of ten that is a double.
enum { MC_ESTIMATE_MOST_PLACES = 22 };
#define MC_ESTIMATE_UNSETTLED INT64_MIN

/// The exact value is within `error` of `high + low`. The error is NaN if nothing is known.
typedef struct mc_estimate {
  double high;
  double low;
  double error;
  int64_t is_operand; ///< Nothing has been computed yet, so its decimal scale is a small one.
} mc_estimate;

/// The value of a floating-point operand.
void mc_estimate_set_double(mc_estimate *result, double value);
/// `value` times 10^-scale. Nothing is known of it if the scale is negative or too large.
void mc_estimate_set(mc_estimate *result, int64_t value, int32_t scale);
/// The same for a long decimal, if 64 bits hold its digits.
void mc_estimate_set_decimal(mc_estimate *result, const mc_decimal *value);

/// a + b
void mc_estimate_add(mc_estimate *result, const mc_estimate *a, const mc_estimate *b);
/// a - b
void mc_estimate_subtract(mc_estimate *result, const mc_estimate *a, const mc_estimate *b);
/// a * b
void mc_estimate_multiply(mc_estimate *result, const mc_estimate *a, const mc_estimate *b);
/// a / b, as mc_decimal_divide cuts it.
void mc_estimate_divide(mc_estimate *result, const mc_estimate *a, const mc_estimate *b);
/// a ** b
void mc_estimate_power(mc_estimate *result, const mc_estimate *a, const mc_estimate *b);
/// `a` rounded to `scale` decimal places, from 0 to the most.
void mc_estimate_rescale(mc_estimate *result, const mc_estimate *a, int32_t scale,
                         int32_t rounding);

// The intrinsic functions of the same names.
void mc_estimate_e(mc_estimate *result);
void mc_estimate_pi(mc_estimate *result);
void mc_estimate_sqrt(mc_estimate *result, const mc_estimate *x);
void mc_estimate_exp(mc_estimate *result, const mc_estimate *x);
void mc_estimate_exp10(mc_estimate *result, const mc_estimate *x);
void mc_estimate_log(mc_estimate *result, const mc_estimate *x);
void mc_estimate_log10(mc_estimate *result, const mc_estimate *x);
void mc_estimate_sin(mc_estimate *result, const mc_estimate *x);
void mc_estimate_cos(mc_estimate *result, const mc_estimate *x);
void mc_estimate_tan(mc_estimate *result, const mc_estimate *x);
void mc_estimate_asin(mc_estimate *result, const mc_estimate *x);
void mc_estimate_acos(mc_estimate *result, const mc_estimate *x);
void mc_estimate_atan(mc_estimate *result, const mc_estimate *x);
void mc_estimate_annuity(mc_estimate *result, const mc_estimate *rate, const mc_estimate *periods);

/// The value times 10^scale, rounded, or MC_ESTIMATE_UNSETTLED. The scale is from 0 to the most.
int64_t mc_estimate_get(const mc_estimate *value, int32_t scale, int32_t rounding);
/// The value cut toward zero to a double, or NaN if the estimate cannot tell.
double mc_estimate_get_double(const mc_estimate *value);
/// A number with the sign of the value, or NaN if the estimate cannot tell.
double mc_estimate_sign(const mc_estimate *value);

#ifdef __cplusplus
}
#endif

#endif
