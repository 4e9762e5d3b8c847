// Whenever an estimate gives an answer, it is the one that exact decimal arithmetic gives.
#include "runtime/decimal.h"
#include "runtime/estimate.h"
#include "runtime/functions.h"

#include <doctest/doctest.h>

#include <array>
#include <cmath>
#include <random>

namespace {

struct Both {
  mc_decimal exact;
  mc_estimate estimate;
};

Both randomOperand(std::mt19937_64 &random) {
  Both result{};
  auto small = static_cast<int64_t>(random() % 41) - 20;
  if (random() % 3 == 0) {
    int64_t value = random() % 2 ? small : static_cast<int64_t>(random()) >> random() % 64;
    auto scale = static_cast<int32_t>(random() % 2 ? random() % 3 : random() % 19);
    mc_decimal_set(&result.exact, value, value >> 63, scale);
    mc_estimate_set(&result.estimate, value, scale);
    return result;
  }
  double value = random() % 2 ? static_cast<double>(small) / 4
                              : std::ldexp(static_cast<double>(static_cast<int64_t>(random())),
                                           static_cast<int>(random() % 160) - 140);
  mc_decimal_set_double(&result.exact, value);
  mc_estimate_set_double(&result.estimate, value);
  return result;
}

Both randomExpression(std::mt19937_64 &random, int depth) {
  if (depth == 0 || random() % 4 == 0)
    return randomOperand(random);
  Both a = randomExpression(random, depth - 1);
  Both b = random() % 16 == 0 ? a : randomExpression(random, depth - 1);
  size_t which = random() % 4;
  auto exact = {mc_decimal_add, mc_decimal_subtract, mc_decimal_multiply, mc_decimal_divide};
  auto quick = {mc_estimate_add, mc_estimate_subtract, mc_estimate_multiply, mc_estimate_divide};
  exact.begin()[which](&a.exact, &a.exact, &b.exact);
  quick.begin()[which](&a.estimate, &a.estimate, &b.estimate);
  return a;
}

/// Mostly between -10 and 10, where every function has something to say.
Both randomArgument(std::mt19937_64 &random) {
  if (random() % 4 == 0)
    return randomExpression(random, 1);
  auto scale = static_cast<int32_t>(random() % 8);
  auto limit = static_cast<int64_t>(std::pow(10, scale + random() % 2));
  int64_t value = static_cast<int64_t>(random() % (limit + 1)) * (random() % 4 == 0 ? -1 : 1);
  Both result{};
  mc_decimal_set(&result.exact, value, value >> 63, scale);
  mc_estimate_set_decimal(&result.estimate, &result.exact);
  return result;
}

/// Counts the answers that estimates give, and those that differ from the exact ones.
struct Tally {
  int answered = 0;
  int wrong = 0;

  void check(const Both &value, std::mt19937_64 &random) {
    bool isValid = mc_decimal_is_valid(&value.exact);
    double exact = isValid ? mc_decimal_get_double(&value.exact) : NAN;
    double cut = mc_estimate_get_double(&value.estimate);
    double sign = mc_estimate_sign(&value.estimate);
    answered += !std::isnan(cut);
    wrong += !std::isnan(cut) && cut != exact;
    wrong += !std::isnan(sign) && ((sign > 0) != (exact > 0) || (sign < 0) != (exact < 0));
    wrong += !std::isnan(value.estimate.error) && !(isValid && isWithinBound(value));

    auto scale = static_cast<int32_t>(random() % (MC_ESTIMATE_MOST_PLACES + 1));
    auto rounding = static_cast<int32_t>(random() % (MC_ROUND_PROHIBITED + 1));
    __int128 digits = 0;
    int32_t outcome = mc_decimal_get(&value.exact, scale, rounding, &digits);
    int64_t quick = mc_estimate_get(&value.estimate, scale, rounding);
    wrong += quick != MC_ESTIMATE_UNSETTLED && (outcome != MC_DECIMAL_OK || quick != digits);
  }

  static bool isWithinBound(const Both &value) {
    mc_decimal rest = value.exact;
    for (double part : {value.estimate.high, value.estimate.low}) {
      mc_decimal taken;
      mc_decimal_set_double(&taken, part);
      mc_decimal_subtract(&rest, &rest, &taken);
    }
    // The parts themselves are converted to 96 digits only.
    return std::fabs(mc_decimal_get_double(&rest)) <=
           value.estimate.error + std::fabs(value.estimate.low) * 1e-94;
  }
};

} // namespace

TEST_CASE("estimates agree with exact arithmetic, and usually have an answer") {
  constexpr int trials = 300000;
  std::mt19937_64 random(1959);
  Tally tally;
  for (int i = 0; i < trials; ++i) {
    Both value = randomExpression(random, 3);
    tally.check(value, random);
    auto scale = static_cast<int32_t>(random() % (MC_ESTIMATE_MOST_PLACES + 1));
    auto rounding = static_cast<int32_t>(random() % (MC_ROUND_PROHIBITED + 1));
    mc_decimal_rescale(&value.exact, &value.exact, scale, rounding);
    mc_estimate_rescale(&value.estimate, &value.estimate, scale, rounding);
    tally.check(value, random);
  }
  CHECK(tally.wrong == 0);
  CHECK(tally.answered > trials);
}

TEST_CASE("estimates of roots, logarithms and angles") {
  constexpr int trials = 3000;
  auto exact = std::array{mc_fn_sqrt, mc_fn_exp, mc_fn_exp10, mc_fn_log,  mc_fn_log10, mc_fn_sin,
                          mc_fn_cos,  mc_fn_tan, mc_fn_asin,  mc_fn_acos, mc_fn_atan};
  auto quick = std::array{mc_estimate_sqrt,  mc_estimate_exp,  mc_estimate_exp10, mc_estimate_log,
                          mc_estimate_log10, mc_estimate_sin,  mc_estimate_cos,   mc_estimate_tan,
                          mc_estimate_asin,  mc_estimate_acos, mc_estimate_atan};
  std::mt19937_64 random(1960);
  for (size_t which = 0; which < exact.size(); ++which) {
    Tally tally;
    for (int i = 0; i < trials; ++i) {
      Both value = randomArgument(random);
      exact[which](&value.exact, &value.exact);
      quick[which](&value.estimate, &value.estimate);
      tally.check(value, random);
    }
    CAPTURE(which);
    CHECK(tally.wrong == 0);
    CHECK(tally.answered > trials / 3);
  }

  Tally tally;
  Both constant{};
  mc_fn_pi(&constant.exact);
  mc_estimate_pi(&constant.estimate);
  tally.check(constant, random);
  mc_fn_e(&constant.exact);
  mc_estimate_e(&constant.estimate);
  tally.check(constant, random);
  CHECK(tally.wrong == 0);
  CHECK(tally.answered == 2);
}

TEST_CASE("estimates of powers and annuities") {
  constexpr int trials = 20000;
  std::mt19937_64 random(1961);
  Tally tally;
  for (int i = 0; i < trials; ++i) {
    Both value = randomArgument(random);
    Both exponent = randomArgument(random);
    if (random() % 4 != 0) {
      int64_t count = static_cast<int64_t>(random() % (random() % 2 ? 30 : 500)) - 10;
      mc_decimal_set(&exponent.exact, count, count >> 63, 0);
      mc_estimate_set(&exponent.estimate, count, 0);
    }
    bool isPower = random() % 4 != 0;
    (isPower ? mc_decimal_power : mc_fn_annuity)(&value.exact, &value.exact, &exponent.exact);
    (isPower ? mc_estimate_power : mc_estimate_annuity)(&value.estimate, &value.estimate,
                                                        &exponent.estimate);
    tally.check(value, random);
  }
  CHECK(tally.wrong == 0);
  CHECK(tally.answered > trials / 4);
}
