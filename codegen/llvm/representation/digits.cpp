// Between an integer and its decimal digits. They are written four at a time, through the runtime's
// tables.

#include "codegen/llvm/representation/representation.h"

#include <llvm/IR/Module.h>

namespace minicob::codegen {
namespace {

using llvm::Value;

constexpr int groupDigits = 4;
/// Values seldom use the top of a long item, so digits past these are tested for before converting.
constexpr int usualDigits = 8;
constexpr int longItemDigits = 12;

struct DigitTable {
  const char *symbol;
  unsigned bitsPerDigit;
  bool firstIsLowest;
};

/// Gives `count` digits, a multiple of four.
Value *convert(Builder &builder, const DigitTable &table, Number magnitude, int count) {
  llvm::Type *type = builder.getIntNTy(count * table.bitsPerDigit);
  if (magnitude.range.high == 0)
    return llvm::Constant::getNullValue(type);
  if (count == groupDigits && magnitude.range.isSingle()) {
    uint64_t entry = 0;
    for (int i = 0; i < groupDigits; ++i)
      entry |= static_cast<uint64_t>(magnitude.range.low / core::powerOfTen(i) % 10)
               << (table.firstIsLowest ? groupDigits - 1 - i : i) * table.bitsPerDigit;
    return llvm::ConstantInt::get(type, entry);
  }
  if (count == groupDigits) {
    llvm::Module &module = *builder.GetInsertBlock()->getModule();
    auto *entries = llvm::cast<llvm::GlobalVariable>(
        module.getOrInsertGlobal(table.symbol, llvm::ArrayType::get(type, 10000)));
    entries->setConstant(true);
    return builder.CreateLoad(type, builder.CreateInBoundsGEP(type, entries, magnitude.value),
                              "digits");
  }

  int lowCount = count > usualDigits ? usualDigits : groupDigits;
  auto join = [&](Value *high, Value *low) {
    high = builder.CreateZExt(high, type);
    low = builder.CreateZExt(low, type);
    if (table.firstIsLowest)
      return builder.CreateOr(builder.CreateShl(low, (count - lowCount) * table.bitsPerDigit),
                              high);
    return builder.CreateOr(builder.CreateShl(high, lowCount * table.bitsPerDigit), low);
  };
  auto convertParts = [&](Number value) {
    Division parts = builder.divide(value, builder.number(core::powerOfTen(lowCount)));
    Value *high = convert(builder, table, parts.quotient, count - lowCount);
    return join(high, convert(builder, table, parts.remainder, lowCount));
  };
  if (core::countDigits(magnitude.range.high) < longItemDigits)
    return convertParts(magnitude);
  Interval usual{0, core::powerOfTen(usualDigits) - 1};
  return builder.choose(
      builder.compare(magnitude, core::Relation::LessOrEqual, builder.number(usual.high), "short"),
      [&] { return convertParts(builder.narrow(magnitude, usual)); },
      [&] { return convertParts(magnitude); }, "digits");
}

} // namespace

Value *packedDigits(Builder &builder, Number magnitude, int count) {
  Value *digits = convert(builder, {"mc_packed_digits", 4, false}, magnitude,
                          llvm::alignTo(count, groupDigits));
  return builder.CreateTrunc(digits, builder.getIntNTy(count * 4));
}

Value *byteDigits(Builder &builder, Number magnitude, int count) {
  int padded = llvm::alignTo(count, groupDigits);
  Value *digits = convert(builder, {"mc_byte_digits", 8, true}, magnitude, padded);
  return builder.extractBits(digits, (padded - count) * 8, count * 8, count * 8);
}

Value *joinWords(Builder &builder, Interval range, int count, int perWord,
                 llvm::function_ref<Value *(int, int)> readWord) {
  Value *magnitude = nullptr;
  for (int done = 0; done < count; done += perWord) {
    Value *part = builder.CreateZExt(readWord(done, std::min(count - done, perWord)),
                                     builder.getIntNTy(range.width()));
    if (done > 0)
      part = builder.CreateAdd(
          builder.CreateMul(part, builder.integer(core::powerOfTen(done), range.width())),
          magnitude);
    magnitude = part;
  }
  return magnitude;
}

int digitsInUse(const sema::Representation &representation, Interval range) {
  return std::clamp(core::countDigits(range.magnitude()), 1, representation.digits);
}

llvm::ConstantInt *bytesConstant(Builder &builder, std::string_view bytes) {
  llvm::APInt bits(bytes.size() * 8, 0);
  for (size_t i = 0; i < bytes.size(); ++i)
    bits.insertBits(static_cast<uint8_t>(bytes[i]), i * 8, 8);
  return builder.getInt(bits);
}

llvm::GlobalVariable *constantTable(Builder &builder, std::string_view bytes,
                                    const llvm::Twine &name) {
  llvm::Constant *contents =
      llvm::ConstantDataArray::getString(builder.getContext(), bytes, /*AddNull=*/false);
  auto *table = new llvm::GlobalVariable(*builder.GetInsertBlock()->getModule(),
                                         contents->getType(), /*isConstant=*/true,
                                         llvm::GlobalValue::PrivateLinkage, contents, name);
  table->setUnnamedAddr(llvm::GlobalValue::UnnamedAddr::Global);
  return table;
}

} // namespace minicob::codegen
