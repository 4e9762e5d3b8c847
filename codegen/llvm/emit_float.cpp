// Floating point: COMP-1 and COMP-2 items, and expressions in the dialects that compute in doubles.
//
// Infinity and NaN stand for a size error, so no later step may turn either back into a number.

#include "codegen/llvm/function_emitter.h"
#include "runtime/decimal.h"

#include <cmath>

namespace minicob::codegen {

using core::Shape;
using llvm::Value;
using Op = Expr::Op;

Value *FunctionEmitter::loadFloat(const Place &place) {
  const sema::Representation &representation = *place.representation;
  Value *address = addressOf(place);
  if (representation.encoding == sema::Encoding::HexFloat)
    return call(RUNTIME(mc_hex_float_load), {address, builder.getInt64(representation.size)});
  llvm::Type *type = representation.size == 4 ? builder.getFloatTy() : builder.getDoubleTy();
  return builder.CreateFPExt(builder.CreateAlignedLoad(type, address, llvm::Align(1)),
                             builder.getDoubleTy());
}

void FunctionEmitter::storeFloat(const Place &place, Value *value) {
  const sema::Representation &representation = *place.representation;
  Value *address = addressOf(place);
  if (representation.encoding == sema::Encoding::HexFloat)
    call(RUNTIME(mc_hex_float_store), {address, builder.getInt64(representation.size), value});
  else
    builder.storeBytes(representation.size == 4 ? builder.CreateFPTrunc(value, builder.getFloatTy())
                                                : value,
                       address);
}

Value *FunctionEmitter::compareFloats(Value *a, core::Relation relation, Value *b) {
  Value *above = builder.CreateZExt(builder.CreateFCmpOGT(a, b), builder.getInt32Ty());
  Value *below = builder.CreateZExt(builder.CreateFCmpOLT(a, b), builder.getInt32Ty());
  return holds(relation, builder.CreateSub(above, below));
}

Value *FunctionEmitter::isNotFinite(Value *value) {
  return builder.CreateFCmpUEQ(builder.CreateUnaryIntrinsic(llvm::Intrinsic::fabs, value),
                               llvm::ConstantFP::getInfinity(value->getType()), "overflows");
}

Value *FunctionEmitter::nanIf(Value *failed, Value *value) {
  return failed ? builder.CreateSelect(failed, llvm::ConstantFP::getNaN(value->getType()), value)
                : value;
}

Value *FunctionEmitter::emitDecimalAsDouble(const Expr &expr) {
  Value *failed = nullptr;
  Value *decimal = emitDecimal(expr, failed);
  failed = builder.anyOf(failed, isInvalid(decimal));
  return nanIf(failed, call(RUNTIME(mc_decimal_get_double), decimal));
}

Value *FunctionEmitter::floatPower(Value *base, Value *exponent) {
  Value *zero = llvm::ConstantFP::get(base->getType(), 0);
  Value *failed = builder.CreateFCmpOEQ(base, zero);
  failed = builder.CreateAnd(failed, builder.CreateFCmpOEQ(exponent, zero));
  for (Value *operand : {base, exponent})
    failed = builder.CreateOr(failed, isNotFinite(operand));
  return nanIf(failed, call(RUNTIME(mc_float_power), {base, exponent}));
}

Value *FunctionEmitter::emitFloat(const Expr &expr) {
  if (expr.shape.kind == Shape::Kind::Exact && !expr.shape.mayOverflow) {
    int scale = expr.shape.scale;
    Outcome outcome = emitScaled(expr, scale, core::Rounding::Truncation);
    Value *digits =
        nanIf(outcome.failed, builder.CreateSIToFP(outcome.value.value, builder.getDoubleTy()));
    Value *power = llvm::ConstantFP::get(builder.getDoubleTy(), std::pow(10.0, std::abs(scale)));
    return scale > 0 ? builder.CreateFDiv(digits, power) : builder.CreateFMul(digits, power);
  }
  if (expr.shape.kind != Shape::Kind::Float)
    return emitDecimalAsDouble(expr);

  auto operand = [&](int i) { return emitFloat(*expr.operands[i]); };
  auto binary = [&](llvm::Instruction::BinaryOps op) {
    Value *left = operand(0);
    return builder.CreateBinOp(op, left, operand(1));
  };
  switch (expr.op) {
  case Op::Load: return loadFloat(expr.place);
  case Op::ToFloat: return operand(0);
  case Op::Negate: return builder.CreateFNeg(operand(0));
  case Op::Absolute: return builder.CreateUnaryIntrinsic(llvm::Intrinsic::fabs, operand(0));
  case Op::Add: return binary(llvm::Instruction::FAdd);
  case Op::Subtract: return binary(llvm::Instruction::FSub);
  case Op::Multiply: return binary(llvm::Instruction::FMul);
  case Op::Divide: {
    Value *dividend = operand(0);
    Value *divisor = operand(1);
    Value *quotient = builder.CreateFDiv(dividend, divisor);
    return nanIf(isNotFinite(divisor), quotient);
  }
  case Op::Power: {
    Value *base = operand(0);
    return floatPower(base, operand(1));
  }
  case Op::Provided: {
    Value *failed = builder.CreateNot(emitCondition(*expr.operands[0]));
    return nanIf(failed, operand(1));
  }
  case Op::Select: {
    Value *condition = emitCondition(*expr.operands[0]);
    Value *first = operand(1);
    return builder.CreateSelect(condition, first, operand(2));
  }
  default: return builder.CreateFPExt(emitRaw(expr), builder.getDoubleTy());
  }
}

} // namespace minicob::codegen
