// Packed decimal: a digit in each half-byte, and the sign in the last.

#include "codegen/core/encode.h"
#include "codegen/llvm/representation/representation.h"

namespace minicob::codegen {
namespace {

using llvm::Value;

constexpr int wordDigits = 16;
/// Bit n is set if the half-byte n is a minus sign.
constexpr int minusSigns = 1 << 0xB | 1 << 0xD;

/// Up to 16 digits at once. Read as binary, each high half of a byte counts 16 where it should
/// count 10, so taking 6 of each away leaves a number in base 100; and so on for pairs of bytes and
/// words.
Value *valueOfDigits(Builder &builder, Value *word, int count) {
  uint64_t mask = 0x0F0F0F0F0F0F0F0F;
  for (int digits = 1; digits < count; digits *= 2) {
    int bits = digits * 4;
    uint64_t excess = (uint64_t{1} << bits) - static_cast<uint64_t>(core::powerOfTen(digits));
    uint64_t used = llvm::maskTrailingOnes<uint64_t>(count * 4 - bits);
    Value *highHalves = builder.CreateAnd(builder.CreateLShr(word, bits), mask & used);
    word = builder.CreateSub(word, builder.CreateMul(highHalves, builder.getInt64(excess)));
    mask = digits == 1 ? 0x00FF00FF00FF00FF : digits == 2 ? 0x0000FFFF0000FFFF : 0xFFFFFFFF;
  }
  return word;
}

} // namespace

Number loadPacked(Builder &builder, const Field &field, Interval range) {
  const sema::Representation &packed = field.representation;
  int count = digitsInUse(packed, range);
  int signBits = packed.noSignNibble ? 0 : 4;
  Value *nibbles = builder.swapBytes(builder.loadBytes(field.address, 0, packed.size));

  llvm::Type *type = builder.getIntNTy(range.width());
  Value *magnitude = nullptr;
  for (int done = 0; done < count; done += wordDigits) {
    int digits = std::min(count - done, wordDigits);
    Value *word = builder.extractBits(nibbles, signBits + done * 4, digits * 4, 64);
    Value *part = builder.CreateZExt(valueOfDigits(builder, word, digits), type);
    if (done > 0)
      part = builder.CreateAdd(
          builder.CreateMul(part, builder.integer(core::powerOfTen(done), range.width())),
          magnitude);
    magnitude = part;
  }
  if (!range.mayBeNegative())
    return {magnitude, range};
  Value *sign = builder.extractBits(nibbles, 0, 4, 32);
  Value *minus = builder.CreateTrunc(builder.CreateLShr(builder.getInt32(minusSigns), sign),
                                     builder.getInt1Ty(), "minus");
  return {builder.CreateSelect(minus, builder.CreateNeg(magnitude), magnitude), range};
}

void storePacked(Builder &builder, const Field &field, Number value) {
  const sema::Representation &packed = field.representation;
  llvm::Type *type = builder.getIntNTy(packed.size * 8);
  Value *nibbles = builder.CreateZExt(
      packedDigits(builder, builder.absolute(value), digitsInUse(packed, value.range)), type);
  if (!packed.noSignNibble) {
    // Minus is D, one more than C.
    int plus = core::encodeNumber(0, 0, packed, field.dialect).back() & 0xF;
    Value *sign = builder.CreateOr(builder.CreateZExt(builder.isNegative(value), type), plus);
    nibbles = builder.CreateOr(builder.CreateShl(nibbles, 4), sign);
  }
  builder.storeBytes(builder.swapBytes(nibbles), field.address);
}

} // namespace minicob::codegen
