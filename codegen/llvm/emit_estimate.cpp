// What would need long decimals is estimated first, in code that repeats: see runtime/estimate.h.

#include "codegen/llvm/function_emitter.h"
#include "runtime/estimate.h"

namespace minicob::codegen {
namespace {

using core::Shape;
using llvm::Value;
using Op = Expr::Op;

bool isUsualScale(int scale) { return scale >= 0 && scale <= MC_ESTIMATE_MOST_PLACES; }

/// The routine that estimates an operation from estimates of its operands, if there is one.
const core::Routine *estimatorOf(const Expr &expr) {
  switch (expr.op) {
  case Op::Add: return &RUNTIME(mc_estimate_add);
  case Op::Negate:
  case Op::Subtract: return &RUNTIME(mc_estimate_subtract);
  case Op::Multiply: return &RUNTIME(mc_estimate_multiply);
  case Op::Divide: return &RUNTIME(mc_estimate_divide);
  case Op::Power: return &RUNTIME(mc_estimate_power);
  case Op::Rescale: return isUsualScale(expr.scale) ? &RUNTIME(mc_estimate_rescale) : nullptr;
  case Op::Formula: return expr.estimate;
  default: return nullptr;
  }
}

/// Whether integers should compute this part, as they do it exactly and sooner.
bool isForIntegers(const Expr &expr) {
  const Shape &shape = expr.shape;
  return shape.kind == Shape::Kind::Exact && !shape.mayOverflow && isUsualScale(shape.scale) &&
         expr.op != Op::Divide && (shape.range.width() == 64 || !estimatorOf(expr));
}

bool isLongDecimal(const Expr &expr) {
  return expr.shape.kind == Shape::Kind::Wide && (expr.op == Op::Load || expr.op == Op::Bound);
}

bool canEstimate(const Expr &expr) {
  if (isForIntegers(expr) || isLongDecimal(expr) || expr.shape.kind == Shape::Kind::Float)
    return true;
  return (expr.op == Op::ToDecimal || estimatorOf(expr)) &&
         llvm::all_of(expr.operands, [](auto &operand) { return canEstimate(*operand); });
}

/// Sums and products of decimals are quick as they are, and too often end just where rounding
/// changes, which no estimate can settle.
bool isCostly(const Expr &expr) {
  if (isForIntegers(expr) || isLongDecimal(expr))
    return false;
  return expr.shape.kind == Shape::Kind::Float || expr.op == Op::Divide || expr.op == Op::Power ||
         expr.op == Op::Formula ||
         llvm::any_of(expr.operands, [](auto &operand) { return isCostly(*operand); });
}

} // namespace

Value *FunctionEmitter::estimateOf(const Outcome &integer, int scale) {
  Value *places = builder.getInt32(scale);
  Value *isLong = builder.isOutside(integer.value, Interval::ofBits(64, true), "long");
  if (Value *unknown = builder.anyOf(integer.failed, isLong))
    places = builder.CreateSelect(unknown, builder.getInt32(-1), places);
  Value *result = newDecimal();
  call(RUNTIME(mc_estimate_set), {result, builder.resize(integer.value, 64), places});
  return result;
}

Value *FunctionEmitter::emitEstimate(const Expr &expr) {
  if (isForIntegers(expr))
    return estimateOf(emitScaled(expr, expr.shape.scale, core::Rounding::Truncation),
                      expr.shape.scale);
  if (expr.op == Op::ToDecimal)
    return emitEstimate(*expr.operands[0]);

  llvm::SmallVector<Value *> arguments{newDecimal()};
  const core::Routine *routine = estimatorOf(expr);
  if (expr.shape.kind == Shape::Kind::Float) {
    routine = &RUNTIME(mc_estimate_set_double);
    arguments.push_back(emitFloat(expr));
  } else if (isLongDecimal(expr)) {
    Value *failed = nullptr;
    routine = &RUNTIME(mc_estimate_set_decimal);
    arguments.push_back(emitDecimal(expr, failed));
  } else {
    if (expr.op == Op::Negate)
      arguments.push_back(estimateOf({builder.number(0)}, 0));
    for (const core::ExprPtr &operand : expr.operands)
      arguments.push_back(emitEstimate(*operand));
    if (expr.op == Op::Rescale)
      arguments.append(
          {builder.getInt32(expr.scale), builder.getInt32(static_cast<int>(expr.rounding))});
  }
  call(*routine, arguments);
  return arguments.front();
}

Outcome FunctionEmitter::scaleEstimate(const Expr &expr, int scale, core::Rounding rounding) {
  if (!builder.favorsSpeed || !isUsualScale(scale) || !canEstimate(expr) || !isCostly(expr))
    return scaleDecimal(expr, scale, rounding);
  Value *digits = call(RUNTIME(mc_estimate_get), {emitEstimate(expr), builder.getInt32(scale),
                                                  builder.getInt32(static_cast<int>(rounding))});
  Interval range;
  std::vector<Value *> results;
  tryIntegers(
      [&](Attempt &) -> std::vector<Value *> {
        builder.branchIfRare(builder.CreateICmpEQ(digits, builder.getInt64(MC_ESTIMATE_UNSETTLED)),
                             builder.onOverflow(), "estimated");
        return {builder.CreateSExt(digits, builder.getInt128Ty()), nullptr, nullptr};
      },
      [&]() -> std::vector<Value *> {
        Outcome outcome = scaleDecimal(expr, scale, rounding);
        range = outcome.value.range;
        return {outcome.value.value, outcome.failed, outcome.huge};
      },
      results);
  return {{results[0], range}, results[1], results[2]};
}

/// The double that `expr` is cut to; NaN if it has no value.
Value *FunctionEmitter::emitCutToDouble(const Expr &expr, llvm::function_ref<Value *()> exactly) {
  if (!builder.favorsSpeed || !canEstimate(expr))
    return exactly();
  Value *value = call(RUNTIME(mc_estimate_get_double), emitEstimate(expr));
  return builder.choose(
      builder.CreateFCmpORD(value, value), [&] { return value; }, exactly, "estimated");
}

Value *FunctionEmitter::emitEstimatedComparison(const Expr &comparison,
                                                llvm::function_ref<Value *()> exactly) {
  if (!builder.favorsSpeed || !canEstimate(*comparison.operands[0]) ||
      !canEstimate(*comparison.operands[1]))
    return exactly();
  Value *difference = emitEstimate(*comparison.operands[0]);
  call(RUNTIME(mc_estimate_subtract),
       {difference, difference, emitEstimate(*comparison.operands[1])});
  Value *sign = call(RUNTIME(mc_estimate_sign), difference);
  return builder.choose(
      builder.CreateFCmpORD(sign, sign),
      [&] {
        return compareFloats(sign, comparison.relation, llvm::ConstantFP::get(sign->getType(), 0));
      },
      exactly, "estimated");
}

} // namespace minicob::codegen
