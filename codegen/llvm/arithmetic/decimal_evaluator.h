// The second evaluator: calls of the runtime's long decimals (multiple-precision arithmetic), for
// what integers cannot do. The parts of an expression that integers can do are still done inline.
#pragma once

#include "codegen/llvm/arithmetic/integer_evaluator.h"

namespace minicob::codegen {

/// Scratch for an mc_decimal, which lasts until the end of the statement.
llvm::Value *newDecimal(FunctionContext &context);
/// Copies one mc_decimal to another.
void copyDecimal(FunctionContext &context, llvm::Value *target, llvm::Value *decimal);
/// Whether an mc_decimal has no value.
llvm::Value *isInvalid(FunctionContext &context, llvm::Value *decimal);
/// Gives the address of an mc_decimal. A part done inline that has no value adds to `failed`, which
/// may be null.
llvm::Value *emitDecimal(FunctionContext &context, const Expr &expr, llvm::Value *&failed);
/// What emitScaled gives.
Outcome emitScaledByDecimals(FunctionContext &context, const Expr &expr, int scale,
                             core::Rounding rounding);

} // namespace minicob::codegen
