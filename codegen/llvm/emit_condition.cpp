// Conditions, as i1 values.

#include "codegen/llvm/function_emitter.h"
#include "runtime/decimal.h"
#include "runtime/text.h"

namespace minicob::codegen {

using llvm::BasicBlock;
using llvm::Value;
using Op = Expr::Op;

/// Whether a relation holds, given an i32 that is negative, zero or positive.
Value *FunctionEmitter::holds(core::Relation relation, Value *order) {
  return builder.compare(builder.within(order, Interval::ofBits(32, true)), relation,
                         builder.number(0), "holds");
}

Value *FunctionEmitter::emitCondition(const Expr &condition) {
  switch (condition.op) {
  case Op::Compare:
    if (condition.operands[0]->shape.kind == core::Shape::Kind::Float &&
        condition.operands[1]->shape.kind == core::Shape::Kind::Float) {
      Value *left = emitFloat(*condition.operands[0]);
      return compareFloats(left, condition.relation, emitFloat(*condition.operands[1]));
    }
    return emitNumericComparison(condition);
  case Op::CompareText: return emitTextComparison(condition);
  case Op::IsNumeric: return emitNumericClass(condition.place);
  case Op::InClass: return emitInClass(condition);
  case Op::Not: return builder.CreateNot(emitCondition(*condition.operands[0]));
  case Op::Bound: return bound.at(condition.operands[0].get());
  case Op::Sequence: emit(condition.block); return emitCondition(*condition.operands[0]);
  default: return emitShortCircuit(condition);
  }
}

/// Whether evaluating a condition needlessly costs less than a branch, and can raise no fault.
static bool isCheap(const Expr &expr) {
  auto isFixed = [](const Place &place) {
    return !place || (place.storage->kind != core::Storage::Kind::Based && !place.skip &&
                      place.subscripts.empty() && place.length->op == Op::Constant &&
                      place.length->value <= 8 && (!place.variable || place.variable->trusted));
  };
  switch (expr.op) {
  case Op::Constant:
  case Op::Bound: return true;
  case Op::Load: return isFixed(expr.place);
  case Op::CompareText:
    return isFixed(expr.place) && isFixed(expr.other) && !expr.table &&
           expr.place.length->value == expr.other.length->value;
  case Op::Compare:
  case Op::Not:
  case Op::And:
  case Op::Or: return llvm::all_of(expr.operands, [](auto &operand) { return isCheap(*operand); });
  default: return false;
  }
}

Value *FunctionEmitter::emitShortCircuit(const Expr &condition) {
  bool isAnd = condition.op == Op::And;
  Value *value = emitCondition(*condition.operands[0]);
  std::vector<BasicBlock *> settledIn;
  BasicBlock *end = nullptr;
  for (const core::ExprPtr &operand : llvm::drop_begin(condition.operands)) {
    if (isCheap(*operand)) {
      Value *next = emitCondition(*operand);
      value = isAnd ? builder.CreateAnd(value, next) : builder.CreateOr(value, next);
      continue;
    }
    if (!end)
      end = builder.newBlock(isAnd ? "and.end" : "or.end");
    BasicBlock *next = builder.newBlock(isAnd ? "and" : "or");
    settledIn.push_back(builder.GetInsertBlock());
    builder.CreateCondBr(value, isAnd ? next : end, isAnd ? end : next);
    builder.SetInsertPoint(next);
    value = emitCondition(*operand);
  }
  if (!end)
    return value;
  BasicBlock *last = builder.GetInsertBlock();
  builder.CreateBr(end);
  end->moveAfter(&function->back());
  builder.SetInsertPoint(end);
  llvm::PHINode *result = builder.CreatePHI(builder.getInt1Ty(), settledIn.size() + 1);
  for (BasicBlock *block : settledIn)
    result->addIncoming(builder.getInt1(!isAnd), block);
  result->addIncoming(value, last);
  return result;
}

Value *FunctionEmitter::emitNumericClass(const Place &place) {
  const sema::Representation &representation = *place.representation;
  Field field = fieldAt(place);
  if (representation.encoding == sema::Encoding::Packed) {
    // GnuCOBOL takes only the signs that it writes; the others take F in a signed item too.
    int signs = representation.isSigned ? 1 << 0xC | 1 << 0xD : 1 << 0xF;
    if (module.dialect.zonedSign != sema::ZonedSign::Ascii)
      signs |= 1 << 0xF;
    if (module.dialect.unsignedPackedIsPlus)
      signs |= 1 << 0xC;
    return builder.CreateIsNotNull(
        call(RUNTIME(mc_is_packed), {field.address, builder.getInt64(representation.size),
                                     builder.getInt32(representation.noSignNibble ? 0 : signs)}));
  }

  bool hasSign = representation.isSigned;
  Value *digits = builder.offsetBy(field.address, hasSign && representation.signLeading);
  Value *count = builder.CreateSub(lengthOf(place), builder.getInt64(hasSign));
  Value *valid = nullptr;
  if (auto *known = llvm::dyn_cast<llvm::ConstantInt>(count);
      known && known->getZExtValue() - 1 < 8) {
    // A digit has the zone of "0", and still has it after adding 6.
    auto each = [&](int byte) {
      return bytesConstant(builder, std::string(known->getZExtValue(), static_cast<char>(byte)));
    };
    Value *offsets = builder.CreateXor(builder.loadBytes(digits, 0, known->getZExtValue()),
                                       each(module.dialect.encode('0')));
    Value *tooLarge = builder.CreateOr(offsets, builder.CreateAdd(offsets, each(6)));
    valid = builder.CreateIsNull(builder.CreateAnd(tooLarge, each(0xF0)), "digits");
  } else {
    valid = builder.CreateIsNotNull(call(RUNTIME(mc_is_digits), {digits, count}));
  }
  return hasSign ? builder.CreateAnd(valid, hasValidSign(builder, field)) : valid;
}

} // namespace minicob::codegen
