// Blocks of statements, and the statements that steer control within a function.
#pragma once

#include "codegen/llvm/function/context.h"

namespace minicob::codegen {

/// Each statement in turn.
void emit(FunctionContext &context, const core::Block &block);
void emit(FunctionContext &context, const core::Let &let);
void emit(FunctionContext &context, const core::If &branch);
void emit(FunctionContext &context, const core::Scope &scope);
void emit(FunctionContext &context, const core::Leave &leave);
void emit(FunctionContext &context, const core::Perform &perform);
void emit(FunctionContext &context, const core::GoTo &jump);
void emit(FunctionContext &context, const core::Run &run);
void emit(FunctionContext &context, const core::Return &exit);
void emit(FunctionContext &context, const core::Stop &stop);
void emit(FunctionContext &context, const core::Fault &fault);
/// Ends the current block with a runtime error.
void emitFault(FunctionContext &context, const std::string &message,
               llvm::ArrayRef<llvm::Value *> values);

} // namespace minicob::codegen
