// The third evaluator: COMP-1 and COMP-2 items, and expressions in the dialects that compute in
// doubles.
//
// Infinity and NaN stand for a size error, so no later step may turn either back into a number.
#pragma once

#include "codegen/llvm/function/context.h"

namespace minicob::codegen {

/// The reverse.
void storeFloat(FunctionContext &context, const Place &place, llvm::Value *value);
/// NaN counts as equal to anything, as a long decimal with no value counts as zero.
llvm::Value *compareFloats(FunctionContext &context, llvm::Value *a, core::Relation relation,
                           llvm::Value *b);
/// Whether it is infinity or NaN.
llvm::Value *isNotFinite(FunctionContext &context, llvm::Value *value);
/// Evaluates in long decimals, and cuts the result to a double.
llvm::Value *emitDecimalAsDouble(FunctionContext &context, const Expr &expr);
/// Any number, as a double.
llvm::Value *emitFloat(FunctionContext &context, const Expr &expr);

} // namespace minicob::codegen
