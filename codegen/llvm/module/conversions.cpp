// Each conversion between bytes and an integer is emitted once, as a function named for its shape,
// such as @load.packed.s7. Code that repeats has it inlined; other code shares the one copy, which
// compiles many times faster.

#include "codegen/core/encode.h"
#include "codegen/llvm/module/module_emitter.h"

namespace minicob::codegen {
namespace {

using llvm::Function;
using sema::Encoding;

std::string shapeName(const sema::Representation &representation, Interval range) {
  std::string name =
      representation.encoding == Encoding::Edited
          ? "edited." + representation.picture
          : std::string(representation.encoding == Encoding::Packed ? "packed." : "zoned.") +
                (representation.isSigned ? "s" : "u") + std::to_string(representation.digits);
  if (int used = digitsInUse(representation, range); used < representation.digits)
    name += ".low" + std::to_string(used);
  if (representation.isSigned && !range.mayBeNegative())
    name += ".plus";
  return name;
}

/// Widens a range to whole digits, so that more places share one function. Where speed does not
/// matter, all do.
Interval sharedRange(const Builder &builder, Interval range, Interval whole) {
  if (!builder.favorsSpeed)
    return whole;
  Int largest =
      core::powerOfTen(std::min(core::countDigits(range.magnitude()), core::maxDigits)) - 1;
  if (largest < range.magnitude())
    return whole;
  return Interval{range.mayBeNegative() ? -largest : 0, largest}.clamp(whole);
}

} // namespace

Function *ModuleEmitter::conversion(const char *verb, const sema::Representation &representation,
                                    Interval range, llvm::FunctionType *type,
                                    llvm::function_ref<void(Builder &, Function *)> define) {
  Function *&function = conversions[{verb, &representation, range.low, range.high}];
  if (!function) {
    // It stays unoptimized unless repeated code calls it.
    function = newFunction(llvm::Twine(verb) + "." + shapeName(representation, range), type,
                           /*hot=*/false);
    function->getArg(0)->setName("item");
    Builder builder(llvm::BasicBlock::Create(context, "entry", function));
    define(builder, function);
  }
  return function;
}

static llvm::CallInst *callConversion(ModuleEmitter &emitter, Builder &builder, Function *function,
                                      llvm::ArrayRef<llvm::Value *> arguments) {
  if (builder.favorsSpeed) {
    function->removeFnAttr(llvm::Attribute::OptimizeNone);
    function->removeFnAttr(llvm::Attribute::NoInline);
  }
  llvm::CallInst *call = builder.CreateCall(function, arguments);
  emitter.planCall(call, builder.favorsSpeed);
  return call;
}

Number ModuleEmitter::load(Builder &builder, const Field &field, Interval range,
                           const llvm::Twine &name) {
  const sema::Representation &representation = field.representation;
  if (representation.encoding == Encoding::Binary)
    return loadBinary(builder, field, range);
  Interval shared = sharedRange(builder, range, core::byteRange(representation));
  auto *type = llvm::FunctionType::get(builder.getIntNTy(shared.width()), builder.getPtrTy(),
                                       /*isVarArg=*/false);
  Function *function =
      conversion("load", representation, shared, type, [&](Builder &body, Function *self) {
        auto load = representation.encoding == Encoding::Packed ? loadPacked : loadZoned;
        body.CreateRet(load(body, {self->getArg(0), representation, dialect}, shared).value);
      });
  llvm::Value *value = callConversion(*this, builder, function, field.address);
  value->setName(name);
  return builder.within(value, range);
}

/// A constant is encoded now, and a binary item needs no conversion. Any other store calls the one
/// conversion function for its representation, which LLVM may inline.
void ModuleEmitter::store(Builder &builder, const Field &field, Number value) {
  const sema::Representation &representation = field.representation;
  if (value.range.isSingle()) {
    std::string bytes =
        core::encodeNumber(value.range.low, representation.scale, representation, dialect);
    if (bytes.size() <= 8 && llvm::isPowerOf2_64(bytes.size()))
      builder.storeBytes(bytesConstant(builder, bytes), field.address);
    else
      builder.CreateMemCpy(field.address, {}, text(bytes), {}, bytes.size());
    return;
  }
  if (representation.encoding == Encoding::Binary)
    return storeBinary(builder, field, value);
  Interval shared = sharedRange(builder, value.range, core::pictureRange(representation));
  auto *type = llvm::FunctionType::get(builder.getVoidTy(),
                                       {builder.getPtrTy(), builder.getIntNTy(shared.width())},
                                       /*isVarArg=*/false);
  Function *function =
      conversion("store", representation, shared, type, [&](Builder &body, Function *self) {
        auto store = representation.encoding == Encoding::Packed  ? storePacked
                     : representation.encoding == Encoding::Zoned ? storeZoned
                                                                  : storeEdited;
        self->getArg(1)->setName("value");
        store(body, {self->getArg(0), representation, dialect}, {self->getArg(1), shared});
        body.CreateRetVoid();
      });
  callConversion(*this, builder, function, {field.address, builder.resize(value, shared.width())});
}

} // namespace minicob::codegen
