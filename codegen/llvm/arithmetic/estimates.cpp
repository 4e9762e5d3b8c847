#include "codegen/llvm/arithmetic/estimates.h"

#include "codegen/core/walk.h"
#include "codegen/llvm/arithmetic/decimal_evaluator.h"
#include "codegen/llvm/arithmetic/float_evaluator.h"
#include "codegen/llvm/arithmetic/integer_evaluator.h"
#include "codegen/llvm/function/call.h"
#include "runtime/estimate.h"

namespace minicob::codegen {
namespace {

using core::Binary;
using core::Shape;
using llvm::Value;

bool isUsualScale(int scale) { return scale >= 0 && scale <= MC_ESTIMATE_MOST_PLACES; }

/// The routine that estimates an operation from estimates of its operands, if there is one.
const core::Routine *estimatorOf(const Expr &expr) {
  if (const auto *formula = expr.as<core::Formula>())
    return formula->estimator;
  if (const auto *rescale = expr.as<core::Rescale>())
    return isUsualScale(rescale->scale) ? &RUNTIME(mc_estimate_rescale) : nullptr;
  if (const auto *unary = expr.as<core::Unary>()) // -x is 0 - x.
    return unary->op == core::Unary::Op::Negate ? &RUNTIME(mc_estimate_subtract) : nullptr;
  if (!expr.is<Binary>())
    return nullptr;
  switch (expr.as<Binary>()->op) {
  case Binary::Op::Add: return &RUNTIME(mc_estimate_add);
  case Binary::Op::Subtract: return &RUNTIME(mc_estimate_subtract);
  case Binary::Op::Multiply: return &RUNTIME(mc_estimate_multiply);
  case Binary::Op::Divide: return &RUNTIME(mc_estimate_divide);
  case Binary::Op::Power: break;
  }
  return &RUNTIME(mc_estimate_power);
}

/// Whether integers should compute this part, as they do it exactly and sooner.
bool isForIntegers(const Expr &expr) {
  const Shape &shape = expr.shape;
  return shape.kind == Shape::Kind::Exact && !shape.mayOverflow && isUsualScale(shape.scale) &&
         !expr.asBinary(Binary::Op::Divide) && (shape.range.width() == 64 || !estimatorOf(expr));
}

bool isLongDecimal(const Expr &expr) {
  return expr.shape.kind == Shape::Kind::Wide && expr.is<core::Load, core::Bound>();
}

bool canEstimate(const Expr &expr) {
  if (isForIntegers(expr) || isLongDecimal(expr) || expr.type == core::Type::Float)
    return true;
  return (expr.is<core::ToDecimal>() || estimatorOf(expr)) &&
         llvm::all_of(core::operandsOf(expr), [](auto &operand) { return canEstimate(*operand); });
}

/// Sums and products of decimals are quick as they are, and too often end just where rounding
/// changes, which no estimate can settle.
bool isCostly(const Expr &expr) {
  if (isForIntegers(expr) || isLongDecimal(expr))
    return false;
  return expr.type == core::Type::Float || expr.asBinary(Binary::Op::Divide) ||
         expr.asBinary(Binary::Op::Power) || expr.is<core::Formula>() ||
         llvm::any_of(core::operandsOf(expr), [](auto &operand) { return isCostly(*operand); });
}

Value *estimateOf(FunctionContext &context, const Outcome &integer, int scale) {
  Builder &builder = context.builder;
  Value *places = builder.getInt32(scale);
  Value *isLong = builder.isOutside(integer.value, Interval::ofBits(64, /*isSigned=*/true), "long");
  if (Value *unknown = builder.anyOf(integer.failed, isLong))
    places = builder.CreateSelect(unknown, builder.getInt32(-1), places);
  Value *result = newDecimal(context);
  callRuntime(context, RUNTIME(mc_estimate_set),
              {result, builder.resize(integer.value, 64), places});
  return result;
}

/// Gives the address of an mc_estimate.
Value *emitEstimate(FunctionContext &context, const Expr &expr) {
  Builder &builder = context.builder;
  if (isForIntegers(expr))
    return estimateOf(context,
                      emitScaled(context, expr, expr.shape.scale, core::Rounding::Truncation),
                      expr.shape.scale);
  if (expr.is<core::ToDecimal>())
    return emitEstimate(context, *expr.as<core::ToDecimal>()->value);

  llvm::SmallVector<Value *> arguments{newDecimal(context)};
  const core::Routine *routine = estimatorOf(expr);
  if (expr.type == core::Type::Float) {
    routine = &RUNTIME(mc_estimate_set_double);
    arguments.push_back(emitFloat(context, expr));
  } else if (isLongDecimal(expr)) {
    Value *failed = nullptr;
    routine = &RUNTIME(mc_estimate_set_decimal);
    arguments.push_back(emitDecimal(context, expr, failed));
  } else {
    if (expr.is<core::Unary>())
      arguments.push_back(estimateOf(context, {builder.number(0)}, 0));
    for (const core::ExprPtr &operand : core::operandsOf(expr))
      arguments.push_back(emitEstimate(context, *operand));
    if (const auto *rescale = expr.as<core::Rescale>())
      arguments.append({builder.getInt32(rescale->scale),
                        builder.getInt32(static_cast<int>(rescale->rounding))});
  }
  callRuntime(context, *routine, arguments);
  return arguments.front();
}

} // namespace

Outcome emitScaledByEstimate(FunctionContext &context, const Expr &expr, int scale,
                             core::Rounding rounding) {
  Builder &builder = context.builder;
  if (!builder.favorsSpeed || !isUsualScale(scale) || !canEstimate(expr) || !isCostly(expr))
    return emitScaledByDecimals(context, expr, scale, rounding);
  Value *digits = callRuntime(context, RUNTIME(mc_estimate_get),
                              {emitEstimate(context, expr), builder.getInt32(scale),
                               builder.getInt32(static_cast<int>(rounding))});
  Interval range;
  std::vector<Value *> results;
  tryIntegers(
      context,
      [&](Attempt &) -> std::vector<Value *> {
        builder.branchIfRare(builder.CreateICmpEQ(digits, builder.getInt64(MC_ESTIMATE_UNSETTLED)),
                             builder.onOverflow(), "estimated");
        return {builder.CreateSExt(digits, builder.getInt128Ty()), nullptr, nullptr};
      },
      [&]() -> std::vector<Value *> {
        Outcome outcome = emitScaledByDecimals(context, expr, scale, rounding);
        range = outcome.value.range;
        return {outcome.value.value, outcome.failed, outcome.huge};
      },
      results);
  return {{results[0], range}, results[1], results[2]};
}

Value *emitCutToDouble(FunctionContext &context, const Expr &expr,
                       llvm::function_ref<Value *()> exactly) {
  Builder &builder = context.builder;
  if (!builder.favorsSpeed || !canEstimate(expr))
    return exactly();
  Value *value = callRuntime(context, RUNTIME(mc_estimate_get_double), emitEstimate(context, expr));
  return builder.choose(
      builder.CreateFCmpORD(value, value), [&] { return value; }, exactly, "estimated");
}

Value *emitEstimatedComparison(FunctionContext &context, const core::Compare &comparison,
                               llvm::function_ref<Value *()> exactly) {
  Builder &builder = context.builder;
  if (!builder.favorsSpeed || !canEstimate(*comparison.left) || !canEstimate(*comparison.right))
    return exactly();
  Value *difference = emitEstimate(context, *comparison.left);
  callRuntime(context, RUNTIME(mc_estimate_subtract),
              {difference, difference, emitEstimate(context, *comparison.right)});
  Value *sign = callRuntime(context, RUNTIME(mc_estimate_sign), difference);
  return builder.choose(
      builder.CreateFCmpORD(sign, sign),
      [&] {
        return compareFloats(context, sign, comparison.relation,
                             llvm::ConstantFP::get(sign->getType(), 0));
      },
      exactly, "estimated");
}

} // namespace minicob::codegen
