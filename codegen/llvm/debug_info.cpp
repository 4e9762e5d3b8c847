#include "codegen/llvm/debug_info.h"

#include <llvm/IR/Module.h>
#include <llvm/Support/FileSystem.h>

namespace minicob::codegen {

DebugInfo::DebugInfo(llvm::Module &module, const SourceManager &sources, Location unit,
                     bool optimized)
    : sources(sources), builder(module),
      unit(builder.createCompileUnit(llvm::dwarf::DW_LANG_Cobol85, fileFor(unit.file), "minicob",
                                     optimized, "", 0)) {
  module.addModuleFlag(llvm::Module::Warning, "Debug Info Version", llvm::DEBUG_METADATA_VERSION);
  module.addModuleFlag(llvm::Module::Max, "Dwarf Version", 4);
}

llvm::DIFile *DebugInfo::fileFor(uint32_t index) {
  llvm::DIFile *&file = files[index];
  if (!file) {
    llvm::SmallString<128> folder;
    if (llvm::sys::fs::current_path(folder))
      folder = ".";
    file = builder.createFile(sources.path(index), folder);
  }
  return file;
}

llvm::DebugLoc DebugInfo::addSubprogram(llvm::Function &function, llvm::StringRef name,
                                        Location location) {
  llvm::DIFile *file = location.isValid() ? fileFor(location.file) : unit->getFile();
  function.setSubprogram(builder.createFunction(
      file, name, "", file, location.line,
      builder.createSubroutineType(builder.getOrCreateTypeArray({})), location.line,
      location.isValid() ? llvm::DINode::FlagZero : llvm::DINode::FlagArtificial,
      llvm::DISubprogram::SPFlagDefinition));
  return llvm::DILocation::get(function.getContext(), location.line, location.column,
                               function.getSubprogram());
}

llvm::DebugLoc DebugInfo::describe(llvm::Function &function, const core::Function &source) {
  return addSubprogram(function, source.name, source.location);
}

llvm::DebugLoc DebugInfo::describeGlue(llvm::Function &function) {
  return addSubprogram(function, function.getName(), {});
}

llvm::DebugLoc DebugInfo::at(const llvm::Function &function, Location location) {
  llvm::DILocalScope *scope = function.getSubprogram();
  if (llvm::DIFile *file = fileFor(location.file); file != scope->getFile())
    scope = builder.createLexicalBlockFile(scope, file);
  return llvm::DILocation::get(function.getContext(), location.line, location.column, scope);
}

} // namespace minicob::codegen
