#include "codegen/llvm/pipeline.h"

#include <llvm/Passes/PassBuilder.h>
#include <llvm/Passes/StandardInstrumentations.h>
#include <llvm/Support/CommandLine.h>
#include <llvm/Target/TargetMachine.h>

namespace minicob::codegen {
namespace {

void setFlag(llvm::StringRef name, llvm::StringRef value) {
  if (llvm::cl::Option *flag = llvm::cl::getRegisteredOptions().lookup(name);
      flag && flag->getNumOccurrences() == 0)
    flag->addOccurrence(0, name, value);
}

} // namespace

void runPipeline(llvm::Module &module, llvm::TargetMachine &machine) {
  // A COBOL program has one thread, so an item that a loop only sometimes stores can still be kept
  // in a register.
  setFlag("licm-force-thread-model-single", "true");

  // A selection was made one because no branch predictor could guess it, as in SEARCH ALL.
  setFlag("x86-cmov-converter", "false");

  llvm::LoopAnalysisManager loops;
  llvm::FunctionAnalysisManager functions;
  llvm::CGSCCAnalysisManager calls;
  llvm::ModuleAnalysisManager modules;
  llvm::PassInstrumentationCallbacks callbacks;
  llvm::OptNoneInstrumentation skipsColdCode(false);
  skipsColdCode.registerCallbacks(callbacks);

  llvm::PassBuilder builder(&machine, llvm::PipelineTuningOptions(), std::nullopt, &callbacks);
  builder.registerModuleAnalyses(modules);
  builder.registerCGSCCAnalyses(calls);
  builder.registerFunctionAnalyses(functions);
  builder.registerLoopAnalyses(loops);
  builder.crossRegisterProxies(loops, functions, calls, modules);
  builder.buildPerModuleDefaultPipeline(llvm::OptimizationLevel::O2).run(module, modules);
}

} // namespace minicob::codegen
