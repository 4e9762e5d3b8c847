// DWARF for the module: which COBOL line each instruction came from.
#pragma once

#include "codegen/core/core.h"
#include "frontend/diagnostics/source_manager.h"

#include <llvm/IR/DIBuilder.h>

#include <map>

namespace minicob::codegen {

class DebugInfo {
public:
  DebugInfo(llvm::Module &module, const SourceManager &sources, Location unit, bool optimized);

  /// Makes a function known to the debugger, and gives the location of its start.
  llvm::DebugLoc describe(llvm::Function &function, const core::Function &source);
  /// The same for a function that only leads from one paragraph to the next.
  llvm::DebugLoc describeGlue(llvm::Function &function);
  llvm::DebugLoc at(const llvm::Function &function, Location location);
  void finish() { builder.finalize(); }

private:
  llvm::DIFile *fileFor(uint32_t index);
  llvm::DebugLoc addSubprogram(llvm::Function &function, llvm::StringRef name, Location location);

  const SourceManager &sources;
  llvm::DIBuilder builder;
  std::map<uint32_t, llvm::DIFile *> files;
  llvm::DICompileUnit *unit;
};

} // namespace minicob::codegen
