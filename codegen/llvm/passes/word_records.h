// An LLVM pass for work areas: small records that are copied in, changed field by field, and copied
// out again.
//
// A processor stalls when a load covers more than one recent store, as the copy out does. So every
// access to such a record becomes one of whole aligned words, with shifts and masks for the fields.
// Each load then matches a store, and LLVM can often keep the whole record in registers.
#pragma once

#include <llvm/IR/PassManager.h>

namespace minicob::codegen {

struct WordRecordsPass : llvm::PassInfoMixin<WordRecordsPass> {
  static llvm::PreservedAnalyses run(llvm::Function &function, llvm::FunctionAnalysisManager &);
};

} // namespace minicob::codegen
