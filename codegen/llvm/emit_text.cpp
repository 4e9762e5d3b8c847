// Moving and comparing text. When lengths are known at compile time these become a few loads and
// stores; otherwise the runtime does them.

#include "codegen/core/build.h"
#include "codegen/llvm/function_emitter.h"
#include "frontend/diagnostics/text.h"
#include "runtime/text.h"

namespace minicob::codegen {

using core::constantOf;
using llvm::Value;

/// A constant is padded or repeated to its receiver's length, up to this, at compile time.
constexpr int64_t maxExpandedText = 256;
/// Text up to this long is compared as an integer.
constexpr int64_t maxIntegerText = 16;

static std::optional<std::string_view> constantText(const Place &place) {
  auto length = constantOf(place.length);
  if (place.storage->kind != core::Storage::Kind::Constant || !length || place.skip)
    return std::nullopt;
  return std::string_view(place.storage->bytes).substr(place.offset, *length);
}

void FunctionEmitter::fill(Value *target, Value *length, std::string_view pattern) {
  const auto *known = llvm::dyn_cast<llvm::ConstantInt>(length);
  int64_t size = known ? known->getSExtValue() : INT64_MAX;
  if (size <= 0)
    return;
  if (size <= 8 && llvm::isPowerOf2_64(size))
    builder.storeBytes(bytesConstant(builder, repeated(pattern, size)), target);
  else if (pattern.find_first_not_of(pattern[0]) == std::string::npos)
    builder.CreateMemSet(target, builder.getInt8(pattern[0]), length, {});
  else if (size <= std::max<int64_t>(maxExpandedText, pattern.size()))
    builder.CreateMemCpy(target, {}, module.text(repeated(pattern, size)), {}, length);
  else
    call(RUNTIME(mc_fill),
         {target, length, module.text(pattern), builder.getInt64(pattern.size())});
}

void FunctionEmitter::emit(const core::Fill &fill) {
  recent.forget(fill.target);
  Value *target = addressOf(fill.target);
  Value *length = lengthOf(fill.target);
  if (auto pattern = constantText(fill.pattern))
    return this->fill(target, length, *pattern);
  call(RUNTIME(mc_fill), {target, length, addressOf(fill.pattern), lengthOf(fill.pattern)});
}

void FunctionEmitter::emit(const core::Copy &copy) {
  recent.forget(copy.target);
  std::string space = module.dialect.encode(" ");
  auto targetLength = constantOf(copy.target.length);
  auto sourceLength = constantOf(copy.source.length);
  Value *from = addressOf(copy.source);
  Value *fromLength = lengthOf(copy.source);
  Value *to = addressOf(copy.target);
  if (!targetLength || !sourceLength) {
    if (copy.target.length == copy.source.length)
      builder.CreateMemMove(to, {}, from, {}, fromLength);
    else
      call(copy.justified ? RUNTIME(mc_move_justified) : RUNTIME(mc_move),
           {to, lengthOf(copy.target), from, fromLength});
    return;
  }

  int64_t moved = std::min(*targetLength, *sourceLength);
  int64_t padding = *targetLength - moved;
  int64_t skipped = copy.justified ? *sourceLength - moved : 0;
  if (auto text = constantText(copy.source); text && *targetLength <= maxExpandedText) {
    std::string padded(text->substr(skipped, moved));
    padded.insert(copy.justified ? 0 : moved, padding, space[0]);
    return fill(to, builder.getInt64(*targetLength), padded);
  }
  Value *start = builder.offsetBy(to, copy.justified ? padding : 0);
  if (moved <= 8 && llvm::isPowerOf2_64(moved))
    builder.storeBytes(builder.loadBytes(from, skipped, moved), start);
  else if (copy.source.storage != copy.target.storage && !copy.source.storage->address &&
           !copy.target.storage->address)
    builder.CreateMemCpy(start, {}, builder.offsetBy(from, skipped), {}, moved);
  else
    builder.CreateMemMove(start, {}, builder.offsetBy(from, skipped), {}, moved);
  fill(builder.offsetBy(to, copy.justified ? 0 : moved), builder.getInt64(padding), space);
}

Value *FunctionEmitter::emitTextComparison(const Expr &comparison) {
  core::Relation relation = comparison.relation;
  bool repeats = comparison.value == 1;
  Value *a = addressOf(comparison.place);
  Value *aLength = lengthOf(comparison.place);
  Value *b = addressOf(comparison.other);
  Value *bLength = lengthOf(comparison.other);
  Value *weights = comparison.table ? addressOf(*comparison.table) : nullptr;

  auto length = constantOf(comparison.place.length);
  auto text = constantText(comparison.other);
  if (length && text && *length <= maxExpandedText &&
      (repeats || static_cast<int64_t>(text->size()) <= *length)) {
    std::string padded = repeats ? repeated(*text, *length) : std::string(*text);
    padded.resize(*length, module.dialect.encode(' '));
    b = module.text(padded);
    bLength = aLength;
    repeats = false;
  }
  if (repeats)
    return holds(relation, call(RUNTIME(mc_compare_pattern),
                                {a, aLength, b, bLength,
                                 weights ? weights : llvm::Constant::getNullValue(a->getType())}));
  if (weights)
    return holds(relation, call(RUNTIME(mc_compare_collated), {a, aLength, b, bLength, weights}));
  bool isEquality = relation == core::Relation::Equal || relation == core::Relation::NotEqual;
  int64_t longest = !builder.favorsSpeed ? 1 : isEquality ? maxExpandedText / 4 : maxIntegerText;
  if (!length || aLength != bLength || *length == 0 || *length > longest)
    return holds(relation, call(RUNTIME(mc_compare), {a, aLength, b, bLength}));

  if (isEquality) {
    // Word by word; the last may overlap the one before.
    int64_t size = std::min<int64_t>(llvm::bit_floor<uint64_t>(*length), 8);
    Value *differences = nullptr;
    for (int64_t done = 0; done < *length; done += size) {
      int64_t at = std::min(done, *length - size);
      Value *left = builder.loadBytes(a, at, size);
      Value *bits = builder.CreateXor(left, builder.loadBytes(b, at, size));
      differences = differences ? builder.CreateOr(differences, bits) : bits;
    }
    return relation == core::Relation::Equal ? builder.CreateIsNull(differences, "same")
                                             : builder.CreateIsNotNull(differences, "differs");
  }
  // Text orders as a big-endian integer does.
  auto asInteger = [&](Value *text) {
    int64_t size = std::min<int64_t>(llvm::bit_floor<uint64_t>(*length), 8);
    Value *first = builder.swapBytes(builder.loadBytes(text, 0, size));
    if (size == *length)
      return first;
    // Its first and last words, which may overlap, order as the whole does.
    llvm::Type *pair = builder.getIntNTy(size * 16);
    Value *last = builder.swapBytes(builder.loadBytes(text, *length - size, size));
    return builder.CreateOr(builder.CreateShl(builder.CreateZExt(first, pair), size * 8),
                            builder.CreateZExt(last, pair));
  };
  Value *left = asInteger(a);
  Value *right = asInteger(b);
  using Test = llvm::CmpInst;
  return builder.CreateICmp(relation == core::Relation::Less          ? Test::ICMP_ULT
                            : relation == core::Relation::LessOrEqual ? Test::ICMP_ULE
                            : relation == core::Relation::Greater     ? Test::ICMP_UGT
                                                                      : Test::ICMP_UGE,
                            left, right, "holds");
}

Value *FunctionEmitter::emitInClass(const Expr &test) {
  Value *text = addressOf(test.place);
  Value *members = addressOf(*test.table);
  if (constantOf(test.place.length) != 1)
    return builder.CreateIsNotNull(
        call(RUNTIME(mc_is_class), {text, lengthOf(test.place), members}));
  Value *byte = builder.CreateZExt(builder.loadBytes(text, 0, 1), builder.getInt64Ty());
  return builder.CreateIsNotNull(
      builder.loadBytes(builder.CreateInBoundsPtrAdd(members, byte), 0, 1));
}

} // namespace minicob::codegen
