// Moving and comparing text. When lengths are known at compile time these become a few loads and
// stores; otherwise the runtime does them.
#pragma once

#include "codegen/llvm/function/context.h"

namespace minicob::codegen {

/// Repeats a constant pattern over some bytes.
void fillWith(FunctionContext &context, llvm::Value *target, llvm::Value *length,
              std::string_view pattern);
void emit(FunctionContext &context, const core::Fill &filling);
void emit(FunctionContext &context, const core::Copy &copy);
/// Compares text. It is inline if both sides are short and of one known length.
llvm::Value *emitTextComparison(FunctionContext &context, const core::CompareText &comparison);
/// Looks each byte up in the table.
llvm::Value *emitInClass(FunctionContext &context, const core::InClass &test);

} // namespace minicob::codegen
