// Store: evaluate, round to the receiver's scale, then make the result fit.

#include "codegen/core/encode.h"
#include "codegen/llvm/function_emitter.h"
#include "runtime/decimal.h"

namespace minicob::codegen {

using llvm::BasicBlock;
using llvm::Value;
using Overflow = core::Store::Overflow;
using Home = core::Variable::Home;

static bool onlyAdds(const Expr &expr) {
  return expr.op == Expr::Op::Constant || expr.op == Expr::Op::Load || expr.op == Expr::Op::Bound ||
         (expr.op == Expr::Op::Add && onlyAdds(*expr.operands[0]) && onlyAdds(*expr.operands[1]));
}

/// Whether this is ADD ... TO a packed item that stays in its bytes, with nothing to round.
static bool isPackedAddition(const core::Store &store) {
  const Place &place = store.place;
  const sema::Representation &held = *place.representation;
  const Expr &sum = *store.value;
  if (held.encoding != sema::Encoding::Packed || held.noSignNibble || held.size > 8 ||
      !place.variable || place.variable->home != Home::Bytes || sum.op != Expr::Op::Add)
    return false;
  const Place &read = sum.operands[0]->place;
  const core::Shape &addend = sum.operands[1]->shape;
  return sum.operands[0]->op == Expr::Op::Load && read.variable == place.variable &&
         std::ranges::equal(read.subscripts, place.subscripts, {}, &core::Subscript::index,
                            &core::Subscript::index) &&
         onlyAdds(*sum.operands[1]) && addend.kind == core::Shape::Kind::Exact &&
         addend.scale <= held.scale &&
         addend.range.shifted(held.scale - addend.scale).width() == 64;
}

void FunctionEmitter::emit(const core::Store &store) {
  const Place &place = store.place;
  std::optional<Number> stored;
  if (place.storage->holdsDecimals) {
    Value *failed = nullptr;
    Value *decimal = emitDecimal(*store.value, failed);
    storeUnless(store.onSizeError.empty() ? nullptr : builder.anyOf(failed, isInvalid(decimal)),
                store, [&] { copyDecimal(addressOf(place), decimal); });
  } else if (place.representation->isFloat()) {
    emitFloatStore(store);
  } else if (store.verbatim) {
    emitVerbatim(store);
  } else if (builder.favorsSpeed && isPackedAddition(store)) {
    emitPackedAddition(store);
  } else {
    stored = emitRounded(store);
  }
  recent.forget(place);
  if (stored && builder.favorsSpeed)
    recent.remember(place, *stored);
}

void FunctionEmitter::emitPackedAddition(const core::Store &store) {
  const Place &place = store.place;
  const sema::Representation &representation = *place.representation;
  BasicBlock *general = builder.newBlock("add.general");
  BasicBlock *end = builder.newBlock("added");
  Number addend =
      emitScaled(*store.value->operands[1], representation.scale, core::Rounding::Truncation).value;
  addPacked(builder, fieldAt(place), addend, general);
  builder.CreateBr(end);
  builder.SetInsertPoint(general);
  emitRounded(store);
  builder.CreateBr(end);
  builder.SetInsertPoint(end);
}

/// Gives the number that was stored, unless a size error can prevent that.
std::optional<Number> FunctionEmitter::emitRounded(const core::Store &store) {
  const Place &place = store.place;
  const sema::Representation &representation = *place.representation;
  Outcome outcome = emitScaled(*store.value, representation.scale, store.rounding);
  Interval limits = store.overflow == Overflow::KeepPastPicture ? core::pictureRange(representation)
                                                                : core::storedRange(representation);
  Number value = outcome.value;
  if (!limits.mayBeNegative() && store.overflow != Overflow::Complement)
    value = builder.absolute(value);

  bool cuts = store.overflow == Overflow::Truncate || store.overflow == Overflow::Complement;
  Value *sizeError = outcome.failed;
  if (!cuts)
    sizeError = builder.anyOf(
        sizeError, builder.anyOf(outcome.huge, builder.isOutside(value, limits, "overflows")));
  storeUnless(sizeError, store, [&] {
    value = cuts ? dropHighOrder(value, representation)
                 : builder.narrow(value, value.range.clamp(limits));
    this->store(place, value);
  });
  return sizeError ? std::nullopt : std::optional(value);
}

void FunctionEmitter::storeUnless(Value *sizeError, const core::Store &store,
                                  llvm::function_ref<void()> body) {
  if (!sizeError)
    return body();
  BasicBlock *handler = builder.newBlock("size.error");
  builder.branchIfRare(sizeError, handler, "store");
  body();
  BasicBlock *end = builder.newBlock("stored");
  builder.CreateBr(end);
  builder.SetInsertPoint(handler);
  emit(store.onSizeError);
  builder.CreateBr(end);
  builder.SetInsertPoint(end);
}

Number FunctionEmitter::dropHighOrder(Number value, const sema::Representation &representation) {
  Interval limits = core::storedRange(representation);
  if (limits.contains(value.range))
    return value;
  if (!representation.fillsBytes) {
    Int modulus = core::powerOfTen(representation.digits);
    Interval digits{1 - modulus, modulus - 1};
    Interval range = value.range.join({0, 0}).clamp(digits);
    auto cut = [&] {
      bool wasFavored = std::exchange(builder.favorsSpeed, false);
      Number rest = builder.divide(value, builder.number(modulus)).remainder;
      builder.favorsSpeed = wasFavored;
      return builder.resize(rest, range.width());
    };
    if (value.range.isSingle())
      value = builder.number(value.range.low % modulus);
    else if (Value *overflows =
                 builder.favorsSpeed ? builder.isOutside(value, digits, "overflows") : nullptr)
      value = {builder.choose(
                   builder.CreateNot(overflows),
                   [&] { return builder.resize(value, range.width()); }, cut, "fit"),
               range};
    else
      value = {cut(), range};
  }
  if (limits.contains(value.range))
    return value;
  return builder.within(builder.resize(value, core::storedBits(representation)), limits);
}

void FunctionEmitter::emitVerbatim(const core::Store &store) {
  const Place &from = store.value->place;
  const Place &to = store.place;
  Home sourceHome = from.variable ? from.variable->home : Home::Bytes;
  Home targetHome = to.variable ? to.variable->home : Home::Bytes;
  if (sourceHome == Home::Native || targetHome == Home::Native)
    return this->store(to, load(from));
  if (targetHome == Home::Mirrored)
    storeNative(to, load(from));
  Value *bytes = addressOf(from);
  builder.CreateMemMove(addressOf(to), {}, bytes, {}, to.representation->size);
}

void FunctionEmitter::emitFloatStore(const core::Store &store) {
  const core::Shape &shape = store.value->shape;
  constexpr Int exactInDouble = Int(1) << 53;
  Value *failed = nullptr;
  Value *value = nullptr;
  if (shape.kind == core::Shape::Kind::Float) {
    value = emitFloat(*store.value);
  } else if (shape.kind == core::Shape::Kind::Exact && shape.scale == 0 && !shape.mayOverflow &&
             shape.range.magnitude() <= exactInDouble) {
    Outcome outcome = emitScaled(*store.value, 0, core::Rounding::Truncation);
    failed = outcome.failed;
    value = builder.CreateSIToFP(outcome.value.value, builder.getDoubleTy());
  } else {
    value = emitCutToDouble(*store.value, [&] { return emitDecimalAsDouble(*store.value); });
  }
  // Infinity and NaN are size errors, which leave the receiver alone.
  bool isShort = store.place.representation->encoding == sema::Encoding::Float &&
                 store.place.representation->size == 4;
  Value *stored = isShort ? builder.CreateFPTrunc(value, builder.getFloatTy()) : value;
  Value *overflows = store.overflow == Overflow::Infinity ? nullptr : isNotFinite(stored);
  storeUnless(builder.anyOf(failed, overflows), store, [&] { storeFloat(store.place, value); });
}

} // namespace minicob::codegen
