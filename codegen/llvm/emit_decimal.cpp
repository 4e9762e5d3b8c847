// Arithmetic in the runtime's long decimals, for what integers cannot do. The parts of an
// expression that integers can do are still done inline.

#include "codegen/llvm/function_emitter.h"
#include "runtime/decimal.h"

namespace minicob::codegen {

using core::Rounding;
using core::Shape;
using llvm::Value;
using Op = Expr::Op;

static_assert(static_cast<int>(Rounding::Prohibited) == MC_ROUND_PROHIBITED &&
              static_cast<int>(Rounding::NearestEven) == MC_ROUND_NEAREST_EVEN);

Value *FunctionEmitter::newDecimal() {
  if (decimalsInUse == decimals.size())
    decimals.push_back(
        allocate(llvm::ArrayType::get(builder.getInt8Ty(), sizeof(mc_decimal)), "decimal"));
  return decimals[decimalsInUse++];
}

void FunctionEmitter::copyDecimal(Value *target, Value *decimal) {
  builder.CreateMemMove(target, {}, decimal, {}, sizeof(mc_decimal));
}

Value *FunctionEmitter::decimalOf(Number value, int scale) {
  Value *low = builder.resize(value, 64);
  Value *high = value.range.width() == 128 ? builder.extractBits(value.value, 64, 64, 64)
                                           : builder.CreateAShr(low, 63);
  Value *result = newDecimal();
  call(RUNTIME(mc_decimal_set), {result, low, high, builder.getInt32(scale)});
  return result;
}

Value *FunctionEmitter::isInvalid(Value *decimal) {
  return builder.CreateIsNull(call(RUNTIME(mc_decimal_is_valid), decimal), "invalid");
}

Value *FunctionEmitter::decimalSign(Value *decimal) {
  return call(RUNTIME(mc_decimal_compare), {decimal, decimalOf(builder.number(0), 0)});
}

Value *FunctionEmitter::emitDecimal(const Expr &expr, Value *&failed) {
  const Shape &shape = expr.shape;
  if (shape.kind == Shape::Kind::Exact && !shape.mayOverflow && expr.op != Op::Divide) {
    Attempt attempt;
    Rational value = emitRational(expr, attempt);
    failed = builder.anyOf(failed, attempt.failed);
    return decimalOf(value.numerator, value.scale);
  }
  if (shape.kind == Shape::Kind::Float) {
    Value *value = emitFloat(expr);
    Value *result = newDecimal();
    call(RUNTIME(mc_decimal_set_double), {result, value});
    return result;
  }
  switch (expr.op) {
  case Op::Load: return addressOf(expr.place);
  case Op::Bound: return bound.at(expr.operands[0].get());
  case Op::ToDecimal: return emitDecimal(*expr.operands[0], failed);
  case Op::Provided:
    failed = builder.anyOf(failed, builder.CreateNot(emitCondition(*expr.operands[0])));
    return emitDecimal(*expr.operands[1], failed);
  case Op::Select: {
    Value *condition = emitCondition(*expr.operands[0]);
    Value *first = emitDecimal(*expr.operands[1], failed);
    return builder.CreateSelect(condition, first, emitDecimal(*expr.operands[2], failed));
  }
  case Op::Formula: {
    llvm::SmallVector<Value *> arguments{newDecimal()};
    for (const core::ExprPtr &operand : expr.operands) {
      arguments.push_back(emitDecimal(*operand, failed));
      failed = builder.anyOf(failed, isInvalid(arguments.back()));
    }
    call(*expr.routine, arguments);
    return arguments.front();
  }
  default: return emitDecimalOperation(expr, failed);
  }
}

Value *FunctionEmitter::emitDecimalOperation(const Expr &expr, Value *&failed) {
  Value *a = emitDecimal(*expr.operands[0], failed);
  Value *b = expr.operands.size() > 1 ? emitDecimal(*expr.operands[1], failed) : nullptr;
  Value *result = newDecimal();
  switch (expr.op) {
  case Op::Add: call(RUNTIME(mc_decimal_add), {result, a, b}); break;
  case Op::Subtract: call(RUNTIME(mc_decimal_subtract), {result, a, b}); break;
  case Op::Multiply: call(RUNTIME(mc_decimal_multiply), {result, a, b}); break;
  case Op::Divide: call(RUNTIME(mc_decimal_divide), {result, a, b}); break;
  case Op::Power: call(RUNTIME(mc_decimal_power), {result, a, b}); break;
  case Op::Negate: call(RUNTIME(mc_decimal_negate), {result, a}); break;
  case Op::Absolute:
    call(RUNTIME(mc_decimal_negate), {result, a});
    return builder.CreateSelect(builder.CreateIsNeg(decimalSign(a)), result, a);
  case Op::Rescale:
    call(RUNTIME(mc_decimal_rescale), {result, a, builder.getInt32(expr.scale),
                                       builder.getInt32(static_cast<int>(expr.rounding))});
    break;
  default: {
    call(RUNTIME(mc_decimal_remainder), {result, a, b, builder.getInt32(expr.scale)});
    Value *divisorSign = decimalSign(b);
    if (expr.op == Op::Modulo) {
      Value *wrapped = newDecimal();
      call(RUNTIME(mc_decimal_add), {wrapped, result, b});
      Value *signsDiffer = builder.CreateIsNeg(builder.CreateMul(decimalSign(result), divisorSign));
      result = builder.CreateSelect(signsDiffer, wrapped, result);
    }
    return builder.CreateSelect(builder.CreateIsNull(divisorSign), b, result);
  }
  }
  return result;
}

Outcome FunctionEmitter::scaleDecimal(const Expr &expr, int scale, Rounding rounding) {
  Value *failed = nullptr;
  Value *decimal = emitDecimal(expr, failed);
  Value *digits = newDecimal();
  Value *outcome =
      call(RUNTIME(mc_decimal_get), {decimal, builder.getInt32(scale),
                                     builder.getInt32(static_cast<int>(rounding)), digits});
  Int largest = core::powerOfTen(core::maxDigits) - 1;
  return {
      {builder.loadBytes(digits, 0, sizeof(Int)), {-largest, largest}},
      builder.anyOf(failed, builder.CreateICmpEQ(outcome, builder.getInt32(MC_DECIMAL_INVALID))),
      builder.CreateICmpEQ(outcome, builder.getInt32(MC_DECIMAL_OVERFLOW), "huge")};
}

} // namespace minicob::codegen
