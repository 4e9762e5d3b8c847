// DWARF for the module: which COBOL line each instruction came from, and where each item lives.
//
// Each program is a compile unit of its own, so a debugger looks a name up in the program where it
// has stopped. tools/gdb/minicob.py reads the names that are given here to types and functions.
#pragma once

#include "codegen/llvm/backend.h"

#include <llvm/IR/DIBuilder.h>

#include <map>

namespace minicob::codegen {

class ModuleEmitter;

class DebugInfo {
public:
  DebugInfo(llvm::Module &module, const SourceManager &sources, const BackendOptions &options);

  /// Whether a debugger should be able to stop in the paragraph, even if it does nothing.
  bool keeps(const core::Function &paragraph) const {
    return options.debugging == Debugging::Full && paragraph.location.isValid();
  }

  // debug_info.cpp
  /// Makes a function known to the debugger, and gives the location of its start.
  llvm::DebugLoc describe(llvm::Function &function, const core::Function &source);
  /// The same for the function that leads through the paragraphs of a range.
  llvm::DebugLoc describe(llvm::Function &function, const core::Range &range);
  llvm::DebugLoc at(const llvm::Function &function, Location location);
  /// Shows the PERFORMs that take the general path, which have no frame on the machine's stack.
  void describePerforms(ModuleEmitter &emitter, const core::Program &program, llvm::Value *stack,
                        llvm::Value *depth);
  /// Call it once all code is emitted.
  void finish(ModuleEmitter &emitter);

private:
  struct Unit {
    explicit Unit(llvm::Module &module) : builder(module) {}
    llvm::DIBuilder builder;
    llvm::DICompileUnit *scope = nullptr;
  };
  class DataDescriber;

  Unit &unitFor(const core::Program &program);
  llvm::DIFile *fileFor(uint32_t index);
  llvm::DebugLoc addSubprogram(llvm::Function &function, const core::Program &program,
                               const std::string &name, Location location, bool isGlue);
  void nameScript();

  // debug_data.cpp
  void describeData(ModuleEmitter &emitter);

  llvm::Module &module;
  const SourceManager &sources;
  const BackendOptions &options;
  std::map<const core::Program *, Unit> units;
  std::map<uint32_t, llvm::DIFile *> files;
};

} // namespace minicob::codegen
