// What the functions of one LLVM module share: globals, declarations and conversion functions.
#pragma once

#include "codegen/core/print.h"
#include "codegen/llvm/debug/debug_info.h"
#include "codegen/llvm/representation/representation.h"

#include <llvm/IR/Module.h>

#include <map>

namespace minicob::codegen {

/// A PERFORM that takes the general path. They are numbered from 1 in each program.
struct PerformSite {
  const core::Range *range;
  int paragraph; ///< Where it resumes; -1 when it is in a contained program.
};

/// What a paragraph's function returns to say where control goes next.
namespace next {
constexpr int fallThrough = 0;
constexpr int leaveProgram = -1;
constexpr int goTo(int paragraph) { return paragraph + 1; }
constexpr int perform(int site) { return -1 - site; }
} // namespace next

/// The storage that each call of a reentrant program has to itself.
struct Frame {
  llvm::GlobalVariable *pointer = nullptr;
  int64_t size = 0;
  std::vector<const core::Variable *> natives;
};

/// The kinds of memory that LLVM's type-based alias analysis (TBAA) is told never overlap.
enum class Memory {
  Bytes,
  Native,        ///< A native integer. It has no address to pass, so only its program can reach it.
  PrivateNative, ///< One of a program that nothing can call back.
  Reachable,     ///< What code outside this module can reach, by calling back: the first two.
};

Memory memoryOf(const core::Variable &native);

class ModuleEmitter {
public:
  ModuleEmitter(const core::Module &source, const SourceManager &sources, llvm::Module &module,
                bool optimize, DebugInfo *debugInfo);
  void emit();

  const core::Module &source;
  const sema::Dialect &dialect;
  const SourceManager &sources;
  llvm::Module &module;
  llvm::LLVMContext &context;
  const bool optimize;
  DebugInfo *const debugInfo; ///< Null if none is wanted.

  // module_emitter.cpp
  llvm::Type *typeOf(core::CType type);
  llvm::Function *routine(const core::Routine &routine);
  llvm::Function *functionFor(const core::Function &function);
  llvm::Function *newFunction(const llvm::Twine &name, llvm::FunctionType *type, bool hot);
  /// Tells LLVM's inliner what flow analysis planned.
  void planCall(llvm::CallInst *call, bool inlined);

  std::string where(Location location) const { return core::where(sources, location); }

  // perform_ranges.cpp
  llvm::Function *functionFor(const core::Range &range);
  /// Runs the program from the paragraph `start`, returning at the PERFORM `site` if it is not 0.
  llvm::Function *mainPath(const core::Program &program) { return functionFor(program.mainPath); }
  std::map<const core::Program *, std::vector<PerformSite>> sites;
  std::map<const core::Statement *, int> siteNumbers;

  // globals.cpp
  llvm::Constant *text(std::string_view bytes);
  llvm::Constant *cString(const std::string &text) {
    return this->text({text.c_str(), text.size() + 1});
  }
  llvm::Constant *globalFor(const core::Storage &storage);
  llvm::IntegerType *nativeType(const core::Variable &variable);
  llvm::GlobalVariable *globalFor(const core::Variable &variable);
  /// Whether the executable holds the storage's initial bytes, so that no code need set them.
  static bool hasImage(const core::Storage &storage);
  void tag(llvm::Instruction *access, Memory memory);
  std::map<const core::Program *, Frame> frames;
  std::map<const core::Storage *, int64_t> frameOffsets;

  // conversions.cpp
  Number load(Builder &builder, const Field &field, Interval range, const llvm::Twine &name);
  void store(Builder &builder, const Field &field, Number value);

private:
  void numberPerformSites();
  void layOutFrames();
  void tagByteAccesses();
  void moveLargeDataAway();
  llvm::Function *conversion(const char *verb, const sema::Representation &representation,
                             Interval range, llvm::FunctionType *type,
                             llvm::function_ref<void(Builder &, llvm::Function *)> define);

  std::map<const void *, llvm::Function *> functions;     ///< By core function or range.
  std::map<const void *, llvm::GlobalVariable *> globals; ///< By storage or variable.
  llvm::StringMap<llvm::Constant *> texts;
  std::map<std::tuple<const char *, const sema::Representation *, Int, Int>, llvm::Function *>
      conversions;
  std::map<Memory, llvm::MDNode *> tags;
};

} // namespace minicob::codegen
