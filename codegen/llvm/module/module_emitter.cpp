#include "codegen/llvm/module/module_emitter.h"

#include "codegen/llvm/backend.h"
#include "codegen/llvm/function/function.h"
#include "runtime/programs.h"

#include <llvm/IR/MDBuilder.h>
#include <llvm/Transforms/Utils/ModuleUtils.h>

namespace minicob::codegen {

using core::CType;
using llvm::Attribute;
using llvm::Function;
using llvm::GlobalValue;

ModuleEmitter::ModuleEmitter(const core::Module &source, const SourceManager &sources,
                             llvm::Module &module, bool optimize, DebugInfo *debugInfo)
    : source(source), dialect(source.dialect), sources(sources), module(module),
      context(module.getContext()), optimize(optimize), debugInfo(debugInfo) {
  llvm::MDBuilder metadata(context);
  llvm::MDNode *root = metadata.createTBAARoot("COBOL storage");
  auto addType = [&](Memory memory, llvm::StringRef name, llvm::MDNode *parent) {
    llvm::MDNode *type = metadata.createTBAAScalarTypeNode(name, parent);
    tags[memory] = metadata.createTBAAStructTagNode(type, type, 0);
    return type;
  };
  addType(Memory::PrivateNative, "private native integer", root);
  llvm::MDNode *reachable = addType(Memory::Reachable, "reachable from outside", root);
  addType(Memory::Native, "native integer", reachable);
  addType(Memory::Bytes, "bytes", reachable);
}

void ModuleEmitter::emit() {
  numberPerformSites();
  layOutFrames();
  for (const core::Program &program : source.programs)
    for (const auto *list : {&program.functions, &program.paragraphs})
      for (const core::Function &function : *list)
        if (function.reachable && !function.body.empty())
          emitFunction(*this, function);
  // An empty function is defined only if something calls it.
  for (const core::Program &program : source.programs)
    for (const auto *list : {&program.functions, &program.paragraphs})
      for (const core::Function &function : *list)
        if (function.body.empty() && functions.contains(&function))
          emitFunction(*this, function);
  if (optimize)
    tagByteAccesses();

  moveLargeDataAway();

  // The linker's driver looks for these, to refuse objects that disagree.
  auto addMark = [&](const llvm::Twine &name) {
    llvm::Type *byte = llvm::Type::getInt8Ty(context);
    return new llvm::GlobalVariable(module, byte, /*isConstant=*/true, GlobalValue::WeakAnyLinkage,
                                    llvm::ConstantInt::get(byte, 0), name);
  };
  addMark(codePageSymbol + llvm::Twine(dialect.codePage))
      ->setVisibility(GlobalValue::HiddenVisibility);
  addMark(versionSymbol + llvm::Twine(MC_RUNTIME_VERSION));
}

/// An instruction reaches data within 2 GB of itself by a short offset. So that all the objects of
/// a program fit in that together, each keeps only so much there, and the rest gets full addresses.
void ModuleEmitter::moveLargeDataAway() {
  int64_t nearRoom = 128 << 20;
  constexpr int64_t alwaysNear = 64 << 10;
  for (llvm::GlobalVariable &global : module.globals()) {
    auto size =
        static_cast<int64_t>(module.getDataLayout().getTypeAllocSize(global.getValueType()));
    if (size <= alwaysNear || size <= nearRoom)
      nearRoom -= size;
    else
      global.setCodeModel(llvm::CodeModel::Large);
  }
}

llvm::Type *ModuleEmitter::typeOf(CType type) {
  switch (type) {
  case CType::Void: return llvm::Type::getVoidTy(context);
  case CType::Int32: return llvm::Type::getInt32Ty(context);
  case CType::Int64: return llvm::Type::getInt64Ty(context);
  case CType::Float: return llvm::Type::getFloatTy(context);
  case CType::Double: return llvm::Type::getDoubleTy(context);
  case CType::ConstPointer:
  case CType::Pointer: break;
  }
  return llvm::PointerType::get(context, 0);
}

Function *ModuleEmitter::routine(const core::Routine &routine) {
  if (Function *known = module.getFunction(routine.name))
    return known;
  llvm::SmallVector<llvm::Type *> parameters;
  for (CType type : routine.parameters)
    parameters.push_back(typeOf(type));
  Function *function = Function::Create(
      llvm::FunctionType::get(typeOf(routine.result), parameters, /*isVarArg=*/false),
      GlobalValue::ExternalLinkage, routine.name, module);
  function->setDoesNotThrow();

  if (routine.behaviour == core::Routine::Behaviour::NoReturn) {
    function->setDoesNotReturn();
    function->addFnAttr(Attribute::Cold);
  } else if (routine.behaviour == core::Routine::Behaviour::Leaf) {
    function->addFnAttr(Attribute::NoCallback);
  }
  for (size_t i = 0; i < routine.parameters.size(); ++i)
    if (routine.parameters[i] == CType::ConstPointer)
      function->addParamAttr(i, Attribute::ReadOnly);
  return function;
}

Function *ModuleEmitter::newFunction(const llvm::Twine &name, llvm::FunctionType *type, bool hot) {
  Function *function = Function::Create(type, GlobalValue::InternalLinkage, name, module);
  function->setDoesNotThrow();
  // Without this, LLVM deletes a path that uses an item with no storage. With it, that path traps.
  function->addFnAttr(Attribute::NullPointerIsValid);
  if (debugInfo)
    function->setUWTableKind(llvm::UWTableKind::Async);
  // Code that runs once is not worth the time it takes to optimize.
  if (optimize && !hot) {
    function->addFnAttr(Attribute::OptimizeNone);
    function->addFnAttr(Attribute::NoInline);
  }
  return function;
}

void ModuleEmitter::planCall(llvm::CallInst *call, bool inlined) {
  if (optimize && !call->getFunction()->hasOptNone() && !call->getCalledFunction()->hasOptNone())
    call->addFnAttr(inlined ? Attribute::AlwaysInline : Attribute::NoInline);
}

Function *ModuleEmitter::functionFor(const core::Function &function) {
  using Kind = core::Function::Kind;
  Function *&result = functions[&function];
  if (result)
    return result;
  llvm::SmallVector<llvm::Type *> parameters;
  for (CType type : function.parameters)
    parameters.push_back(typeOf(type));
  if (function.resumable)
    parameters.push_back(typeOf(CType::Int32));
  CType returns = function.kind == Kind::Entry                                      ? CType::Int64
                  : function.kind == Kind::Paragraph || function.kind == Kind::Main ? CType::Int32
                                                                                    : CType::Void;
  // The period keeps these names apart from every name in C.
  result = newFunction(function.program->name + "." + function.name,
                       llvm::FunctionType::get(typeOf(returns), parameters, /*isVarArg=*/false),
                       function.hot);

  if (function.kind == Kind::Constructor)
    llvm::appendToGlobalCtors(module, result, 65535);
  if (function.kind == Kind::Main) {
    result->setName("main");
    result->setLinkage(source.isExecutable ? GlobalValue::ExternalLinkage
                                           : GlobalValue::WeakAnyLinkage);
  }
  if (function.symbol)
    llvm::GlobalAlias::create(GlobalValue::ExternalLinkage, *function.symbol, result);
  return result;
}

} // namespace minicob::codegen
