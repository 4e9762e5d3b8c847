// In code that repeats, what would need long decimals is first estimated in double-double
// arithmetic. runtime/estimate.h has an example.
#pragma once

#include "codegen/llvm/arithmetic/integer_evaluator.h"

namespace minicob::codegen {

/// What emitScaled gives: from an estimate if that pays and settles it, and else from long
/// decimals.
Outcome emitScaledByEstimate(FunctionContext &context, const Expr &expr, int scale,
                             core::Rounding rounding);
/// The double that `expr` is cut to; NaN if it has no value.
llvm::Value *emitCutToDouble(FunctionContext &context, const Expr &expr,
                             llvm::function_ref<llvm::Value *()> exactly);
/// Falls back on `exactly` when the two sides are too close to tell apart.
llvm::Value *emitEstimatedComparison(FunctionContext &context, const core::Compare &comparison,
                                     llvm::function_ref<llvm::Value *()> exactly);

} // namespace minicob::codegen
