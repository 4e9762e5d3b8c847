// The statistical and financial functions. They use the same division as COMPUTE.
#include "runtime/decimal/irrational.h"
#include "runtime/functions.h"
#include "runtime/support/memory.h"

#include <span>

using namespace minicob::runtime;

namespace {

using Values = std::span<const Decimal>;

Values valuesOf(const mc_decimal *values, int64_t count) {
  return {&unwrap(values), static_cast<size_t>(count)};
}

Decimal halfway(const Decimal &a, const Decimal &b) { return (a + b) * Decimal(5, 1); }

Decimal mean(Values values) {
  Decimal sum;
  for (const Decimal &value : values)
    sum = sum + value;
  return sum / values.size();
}

Decimal variance(Values values) {
  Decimal centre = mean(values), sum;
  for (const Decimal &value : values)
    sum = sum + (value - centre) * (value - centre);
  return sum / values.size();
}

} // namespace

void mc_fn_mean(mc_decimal *result, const mc_decimal *values, int64_t count) {
  unwrap(result) = mean(valuesOf(values, count));
}

void mc_fn_median(mc_decimal *result, const mc_decimal *values, int64_t count) {
  ScopedArray<const Decimal *> sorted;
  for (const Decimal &value : valuesOf(values, count))
    sorted.append(&value);
  std::sort(sorted.begin(), sorted.end(), [](auto *a, auto *b) { return *a < *b; });
  unwrap(result) = count > 0 ? halfway(*sorted[(count - 1) / 2], *sorted[count / 2]) : Decimal();
}

void mc_fn_midrange(mc_decimal *result, const mc_decimal *values, int64_t count) {
  Values all = valuesOf(values, count);
  auto [least, greatest] = std::minmax_element(all.begin(), all.end());
  unwrap(result) = count > 0 ? halfway(*least, *greatest) : Decimal();
}

void mc_fn_variance(mc_decimal *result, const mc_decimal *values, int64_t count) {
  unwrap(result) = variance(valuesOf(values, count));
}

void mc_fn_standard_deviation(mc_decimal *result, const mc_decimal *values, int64_t count) {
  unwrap(result) = finish(squareRoot(variance(valuesOf(values, count))));
}

void mc_fn_annuity(mc_decimal *result, const mc_decimal *rate, const mc_decimal *periods) {
  const Decimal &interest = unwrap(rate), &count = unwrap(periods);
  if (interest.negative || !(0 < count))
    unwrap(result) = 0;
  else if (interest.isZero())
    unwrap(result) = 1 / count;
  else
    unwrap(result) = interest / (1 - power(1 + interest, -count));
}

void mc_fn_present_value(mc_decimal *result, const mc_decimal *rate, const mc_decimal *amounts,
                         int64_t count) {
  Decimal factor = 1 + unwrap(rate), growth = 1, sum;
  factor.simplify();
  for (const Decimal &amount : valuesOf(amounts, count)) {
    growth = growth * factor;
    sum = sum + amount / growth;
  }
  unwrap(result) = sum;
}
