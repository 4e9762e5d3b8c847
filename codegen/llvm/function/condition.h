// Conditions, as i1 values.
#pragma once

#include "codegen/llvm/function/context.h"

namespace minicob::codegen {

/// Whether a relation holds, given an i32 that is negative, zero or positive.
llvm::Value *relationHolds(FunctionContext &context, core::Relation relation, llvm::Value *order);
/// Gives an i1.
llvm::Value *emitCondition(FunctionContext &context, const Expr &condition);

} // namespace minicob::codegen
