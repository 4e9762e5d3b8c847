llvm_map_components_to_libnames(components core passes native)
minicob_library(minicob_llvm minicob_core ${components})
target_precompile_headers(minicob_llvm PRIVATE <llvm/IR/IRBuilder.h> <llvm/IR/Module.h> <map>)
