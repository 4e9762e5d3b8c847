// Floating-point expressions in the dialects that compute them in decimal. Code that repeats tries
// the runtime's estimates first: see runtime/estimate.h.

#include "codegen/llvm/function_emitter.h"
#include "runtime/estimate.h"

namespace minicob::codegen {

using core::Shape;
using llvm::Value;
using Op = Expr::Op;

static bool isInteger64(const Expr &expr) {
  constexpr int mostPlaces = 18;
  const Shape &shape = expr.shape;
  // A quotient may have no value, which an estimate of its result could not say.
  bool isLeaf = expr.op == Op::Constant || expr.op == Op::Load || expr.op == Op::Bound;
  return isLeaf && shape.kind == Shape::Kind::Exact && shape.range.width() == 64 &&
         shape.scale >= 0 && shape.scale <= mostPlaces;
}

bool FunctionEmitter::canEstimate(const Expr &expr) const {
  if (!builder.favorsSpeed)
    return false;
  if (isInteger64(expr) || expr.shape.kind == Shape::Kind::Float)
    return true;
  bool isKnown = expr.op == Op::ToDecimal || expr.op == Op::Negate || expr.op == Op::Add ||
                 expr.op == Op::Subtract || expr.op == Op::Multiply || expr.op == Op::Divide;
  return isKnown &&
         llvm::all_of(expr.operands, [&](auto &operand) { return canEstimate(*operand); });
}

Value *FunctionEmitter::estimateOf(Number value, int scale) {
  Value *result = newDecimal();
  call(RUNTIME(mc_estimate_set), {result, value.value, builder.getInt32(scale)});
  return result;
}

Value *FunctionEmitter::emitEstimate(const Expr &expr) {
  if (isInteger64(expr))
    return estimateOf(emitScaled(expr, expr.shape.scale, core::Rounding::Truncation).value,
                      expr.shape.scale);
  if (expr.shape.kind == Shape::Kind::Float) {
    Value *value = emitFloat(expr);
    Value *result = newDecimal();
    call(RUNTIME(mc_estimate_set_double), {result, value});
    return result;
  }
  if (expr.op == Op::ToDecimal)
    return emitEstimate(*expr.operands[0]);
  Value *a =
      expr.op == Op::Negate ? estimateOf(builder.number(0), 0) : emitEstimate(*expr.operands[0]);
  Value *b = emitEstimate(*expr.operands.back());
  call(expr.op == Op::Add        ? RUNTIME(mc_estimate_add)
       : expr.op == Op::Multiply ? RUNTIME(mc_estimate_multiply)
       : expr.op == Op::Divide   ? RUNTIME(mc_estimate_divide)
                                 : RUNTIME(mc_estimate_subtract),
       {a, a, b});
  return a;
}

/// The double that `expr` is cut to; NaN if it has no value.
Value *FunctionEmitter::emitCutToDouble(const Expr &expr, llvm::function_ref<Value *()> exactly) {
  if (!canEstimate(expr))
    return exactly();
  Value *value = call(RUNTIME(mc_estimate_get_double), emitEstimate(expr));
  return builder.choose(
      builder.CreateFCmpORD(value, value), [&] { return value; }, exactly, "estimated");
}

Value *FunctionEmitter::emitEstimatedComparison(const Expr &comparison,
                                                llvm::function_ref<Value *()> exactly) {
  if (!canEstimate(*comparison.operands[0]) || !canEstimate(*comparison.operands[1]))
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
