#include "codegen/core/lower/operands/intermediate_results.h"

#include "codegen/core/lower/operands/arithmetic_expression.h"
#include "codegen/core/lower/operands/operand.h"

namespace minicob::core::lowering {
namespace {

using Kind = ast::Expr::Kind;

struct Intermediate {
  ExprPtr value;
  int integers;
  int decimals;
};

/// A function's result has no PICTURE; it counts as having the most digits an item can.
constexpr int functionIntegers = 18;
constexpr int functionDecimals = 9;

std::pair<int, int> placesOf(const ast::Expr &leaf) {
  if (leaf.kind == Kind::Function) {
    bool isInteger = leaf.function && leaf.function->result == sema::Function::Result::Integer;
    return {functionIntegers, isInteger ? 0 : functionDecimals};
  }
  if (leaf.kind != Kind::Number && !leaf.item)
    return {leaf.kind == Kind::Repeated ? 1 : 9, 0};
  int digits = leaf.item ? leaf.item->representation.digits : static_cast<int>(leaf.text.size());
  int scale = leaf.item ? leaf.item->representation.scale : leaf.scale;
  if (leaf.item && leaf.item->representation.fillsBytes)
    digits = countDigits(Interval::ofBits(leaf.item->size() * 8, /*isSigned=*/false).high);
  return {std::max(digits - scale, 0), std::max(scale, 0)};
}

/// The most decimal places among the operands that are not divisors or exponents.
int mostPlacesIn(const ast::Expr &expr) {
  if (!expr.isArithmetic())
    return placesOf(expr).second;
  int places = mostPlacesIn(*expr.operands[0]);
  if (expr.kind == Kind::Negate || expr.kind == Kind::Divide || expr.kind == Kind::Power)
    return places;
  return std::max(places, mostPlacesIn(*expr.operands[1]));
}

Intermediate lowerIntermediate(Context &context, const ast::Expr &expr, int mostPlaces) {
  if (!expr.isArithmetic()) {
    auto [integers, decimals] = placesOf(expr);
    return {numberOf(context, expr), integers, decimals};
  }
  Intermediate a = lowerIntermediate(context, *expr.operands[0], mostPlaces);
  if (expr.kind == Kind::Negate)
    return {negate(a.value), a.integers, a.decimals};
  Intermediate b = lowerIntermediate(context, *expr.operands[1], mostPlaces);

  int limit = *context.dialect.intermediateDigits;
  Intermediate result{combineOperands(context, expr.kind, a.value, b.value),
                      std::max(a.integers, b.integers) + 1, std::max(a.decimals, b.decimals)};
  if (expr.kind == Kind::Multiply) {
    result.integers = a.integers + b.integers;
    result.decimals = a.decimals + b.decimals;
  } else if (expr.kind == Kind::Divide) {
    result.integers = a.integers + b.decimals;
    result.decimals = std::max(a.decimals - b.decimals, mostPlaces);
  } else if (expr.kind == Kind::Power) {
    // The size of a power depends on its exponent, so it keeps every place that a receiver can use.
    auto exponent = constantOf(b.value);
    bool isProduct = exponent && *exponent > 0 && *exponent <= limit;
    result.integers = isProduct ? std::min<int>(a.integers * *exponent, limit / 2) : limit / 2;
    result.decimals = isProduct ? a.decimals * *exponent : limit - result.integers;
    result.decimals = std::min(result.decimals, std::max(limit - result.integers, mostPlaces));
    result.value = rescale(result.value, result.decimals);
    return result;
  }

  int integers = result.integers;
  int decimals = result.decimals;
  if (integers + decimals > limit) {
    if (decimals > mostPlaces)
      decimals = std::max(limit - integers, mostPlaces);
    integers = limit - decimals;
  }
  if (decimals < result.decimals || expr.kind == Kind::Divide)
    result.value = rescale(result.value, decimals);
  if (integers < result.integers)
    result.value = remainder(result.value, constant(1, -integers));
  return {result.value, integers, decimals};
}

} // namespace

ExprPtr lowerLimitedArithmetic(Context &context, const ast::Expr &expr, int receiverPlaces) {
  return lowerIntermediate(context, expr, std::max(receiverPlaces, mostPlacesIn(expr))).value;
}

} // namespace minicob::core::lowering
