// Whenever an estimate gives an answer, it is the one that exact decimal arithmetic gives.
#include "runtime/decimal.h"
#include "runtime/estimate.h"

#include <doctest/doctest.h>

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

} // namespace

TEST_CASE("estimates agree with exact arithmetic, and usually have an answer") {
  constexpr int trials = 300000;
  std::mt19937_64 random(1959);
  int answered = 0;
  int wrong = 0;
  for (int i = 0; i < trials; ++i) {
    Both value = randomExpression(random, 3);
    double exact = mc_decimal_is_valid(&value.exact) ? mc_decimal_get_double(&value.exact) : NAN;
    double cut = mc_estimate_get_double(&value.estimate);
    double sign = mc_estimate_sign(&value.estimate);
    answered += !std::isnan(cut);
    wrong += !std::isnan(cut) && cut != exact;
    wrong += !std::isnan(sign) && ((sign > 0) != (exact > 0) || (sign < 0) != (exact < 0));
  }
  CHECK(wrong == 0);
  CHECK(answered > trials / 2);
}
