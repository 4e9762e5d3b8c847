// The passes that -O2 runs.
#pragma once

namespace llvm {
class Module;
class TargetMachine;
} // namespace llvm

namespace minicob::codegen {

void runPipeline(llvm::Module &module, llvm::TargetMachine &machine);

} // namespace minicob::codegen
