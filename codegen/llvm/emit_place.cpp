// Finding a place in memory, and loading and storing the number there wherever its home is.

#include "codegen/core/build.h"
#include "codegen/core/encode.h"
#include "codegen/core/initial_value.h"
#include "codegen/llvm/function_emitter.h"
#include "runtime/text.h"

#include <llvm/IR/MDBuilder.h>

namespace minicob::codegen {

using core::Storage;
using core::Variable;
using llvm::Value;
using Home = Variable::Home;

/// A record up to this size is reset by one copy.
constexpr int64_t maxCopiedImage = 1024;

static bool livesOnStack(const Storage &storage) {
  return storage.kind == Storage::Kind::Temporary;
}

static bool isNative(const Place &place) {
  return place.variable && place.variable->home != Home::Bytes;
}

Value *FunctionEmitter::allocate(llvm::Type *type, const llvm::Twine &name) {
  return new llvm::AllocaInst(type, 0, nullptr, llvm::Align(16), name, allocas->begin());
}

Value *FunctionEmitter::addressOf(const Storage &storage) {
  if (storage.kind == Storage::Kind::Based)
    return emitPointer(*storage.address);
  if (storage.kind == Storage::Kind::Activation) {
    llvm::LoadInst *frame =
        builder.CreateLoad(builder.getPtrTy(), module.frames[storage.program].pointer, "frame");
    module.tag(frame, Memory::Native);
    return builder.offsetBy(frame, module.frameOffsets[&storage]);
  }
  if (!livesOnStack(storage))
    return module.globalFor(storage);
  Value *&local = locals[&storage];
  if (!local)
    local = allocate(llvm::ArrayType::get(builder.getInt8Ty(), storage.size), storage.name);
  return local;
}

Value *FunctionEmitter::addressOf(const Place &place) {
  int64_t fixed = place.offset;
  Value *varying = place.skip ? emitInt64(*place.skip) : nullptr;
  for (const core::Subscript &subscript : place.subscripts) {
    if (auto index = core::constantOf(subscript.index)) {
      fixed += (*index - 1) * subscript.stride;
      continue;
    }
    fixed -= subscript.stride;
    Value *step = emitInt64(*subscript.index);
    if (subscript.stride != 1)
      step = builder.CreateMul(step, builder.getInt64(subscript.stride));
    varying = varying ? builder.CreateAdd(varying, step) : step;
  }
  Value *base = addressOf(*place.storage);
  if (!varying)
    return builder.offsetBy(base, fixed);
  if (fixed != 0)
    varying = builder.CreateAdd(varying, builder.getInt64(fixed));
  // A checked subscript is inside its record, but a caller's item may be shorter than the LINKAGE
  // record that describes it, or absent.
  bool isInBounds = module.source.checksBounds && place.storage->kind != Storage::Kind::Based;
  return builder.CreatePtrAdd(base, varying, place.item ? place.item->name + ".address" : "address",
                              isInBounds ? llvm::GEPNoWrapFlags::inBounds()
                                         : llvm::GEPNoWrapFlags::none());
}

Value *FunctionEmitter::nativeAddress(const Place &place) {
  const Variable &variable = *place.variable;
  llvm::Type *type = module.nativeType(variable);
  if (livesOnStack(*place.storage)) {
    Value *&local = locals[&variable];
    if (!local)
      local = allocate(type, variable.name);
    return local;
  }
  Value *index = nullptr;
  for (const core::Subscript &subscript : place.subscripts) {
    Value *step = builder.CreateSub(emitInt64(*subscript.index), builder.getInt64(1));
    index =
        index ? builder.CreateAdd(builder.CreateMul(index, builder.getInt64(subscript.count)), step)
              : step;
  }
  Value *first = module.globalFor(variable);
  return index ? builder.CreateInBoundsGEP(type, first, index, variable.name + ".address") : first;
}

Field FunctionEmitter::fieldAt(const Place &place) {
  return {addressOf(place), *place.representation, module.dialect};
}

Number FunctionEmitter::load(const Place &place) {
  std::string name = (place.variable ? place.variable->name : "item") + ".value";
  Interval range = place.variable ? place.variable->range : core::byteRange(*place.representation);
  // The address is worked out even for a value that never changes, as that checks the subscripts.
  Value *address = isNative(place) ? nativeAddress(place) : addressOf(place);
  if (range.isSingle())
    return builder.number(range.low);
  if (std::optional<Number> stored = recent.find(place))
    return builder.within(builder.resize(*stored, range.width()), range);
  if (!isNative(place))
    return module.load(builder, {address, *place.representation, module.dialect}, range, name);

  llvm::IntegerType *type = module.nativeType(*place.variable);
  llvm::LoadInst *value = builder.CreateLoad(type, address, name);
  module.tag(value, memoryOf(*place.variable));
  unsigned bits = type->getBitWidth();
  if (llvm::MDNode *known = llvm::MDBuilder(module.context)
                                .createRange(builder.integer(range.low, bits)->getValue(),
                                             builder.integer(range.high, bits)->getValue() + 1))
    value->setMetadata(llvm::LLVMContext::MD_range, known);
  return builder.within(value, range);
}

void FunctionEmitter::storeNative(const Place &place, Number value) {
  Value *bits = builder.resize(value, module.nativeType(*place.variable)->getBitWidth());
  module.tag(builder.CreateStore(bits, nativeAddress(place)), memoryOf(*place.variable));
}

void FunctionEmitter::store(const Place &place, Number value) {
  if (isNative(place))
    storeNative(place, value);
  if (!place.variable || place.variable->home != Home::Native)
    module.store(builder, fieldAt(place), value);
}

void FunctionEmitter::resetNative(const Variable &variable) {
  llvm::IntegerType *type = module.nativeType(variable);
  llvm::ConstantInt *initial = builder.integer(variable.initialValue, type->getBitWidth());
  int64_t size = type->getBitWidth() / 8;
  llvm::GlobalVariable *global = module.globalFor(variable);
  bool isFresh = variable.storage->preloaded;
  if (variable.occurrences == 1) {
    if (!isFresh)
      module.tag(builder.CreateStore(initial, global), memoryOf(variable));
  } else if (!initial->isZero()) {
    module.tag(builder.CreateStore(initial, global), memoryOf(variable));
    module.tag(call(RUNTIME(mc_fill), {global, builder.getInt64(size * variable.occurrences),
                                       global, builder.getInt64(size)}),
               memoryOf(variable));
  } else if (!isFresh) {
    module.tag(builder.CreateMemSet(global, builder.getInt8(0), size * variable.occurrences, {}),
               memoryOf(variable));
  }
}

void FunctionEmitter::emit(const core::Reset &reset) {
  recent.forgetAll();
  const Storage &storage = *reset.storage;
  std::set<const sema::DataItem *> natives;
  for (const Variable *variable : storage.variables) {
    if (variable->home != Home::Bytes && !variable->range.isSingle())
      resetNative(*variable);
    if (variable->home == Home::Native)
      natives.insert(variable->item);
  }
  if (ModuleEmitter::hasImage(storage))
    return;
  if (!storage.record) {
    if (natives.empty())
      fill(addressOf(storage), builder.getInt64(storage.size), std::string(1, '\0'));
    return;
  }
  auto steps = core::initialSteps(*storage.record, module.dialect, [&](const sema::DataItem &item) {
    return !natives.contains(&item);
  });
  if (steps.empty())
    return;
  Value *base = addressOf(storage);
  if (storage.size <= maxCopiedImage)
    return fill(base, builder.getInt64(storage.size),
                core::initialImage(*storage.record, module.dialect));
  for (const core::InitialStep &step : steps) {
    Value *start = builder.offsetBy(base, step.offset - step.stride);
    if (step.pattern.empty())
      call(RUNTIME(mc_fill), {start, builder.getInt64(step.length + step.stride), start,
                              builder.getInt64(step.stride)});
    else if (!storage.preloaded || step.pattern.find_first_not_of('\0') != std::string::npos)
      fill(start, builder.getInt64(step.length), step.pattern);
  }
}

} // namespace minicob::codegen
