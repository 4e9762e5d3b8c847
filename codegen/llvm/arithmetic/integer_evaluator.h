// The first of the three evaluators: exact decimal arithmetic on scaled integers (fixed point),
// following the shapes of codegen/core/analysis/shape.h. It is where all evaluation starts, and
// hands over to the others what it cannot do.
//
// Evaluation is speculative. An attempt gives up, and the runtime's long decimals start over, in
// two rare cases: a step outgrows 128 bits, or a deferred division might round otherwise than a
// real one.
#pragma once

#include "codegen/llvm/function/context.h"

namespace minicob::codegen {

/// numerator / denominator / 10^scale. The denominator is positive, and 1 for an Exact value.
struct Rational {
  Number numerator;
  Number denominator;
  int scale = 0;
};

/// A value brought to a scale. The two conditions are null when they cannot hold.
struct Outcome {
  Number value;
  llvm::Value *failed = nullptr; ///< There is no value, as after a division by zero.
  llvm::Value *huge = nullptr;   ///< The value has more than 38 digits, and these are its last.
};

/// One attempt to evaluate an expression with integers.
struct Attempt {
  llvm::Value *failed = nullptr;
  llvm::BasicBlock *giveUp = nullptr; ///< Starts over with the runtime's long decimals.
  std::vector<Rational> quotients;    ///< The deferred divisions whose quotients may not end.
};

/// Sets `results` to what `quick` gives, or to what `slow` gives if `quick` gave up. Null results
/// are conditions that do not hold.
void tryIntegers(FunctionContext &context,
                 llvm::function_ref<std::vector<llvm::Value *>(Attempt &)> quick,
                 llvm::function_ref<std::vector<llvm::Value *>()> slow,
                 std::vector<llvm::Value *> &results);
/// The value times 10^scale, rounded to an integer.
Outcome emitScaled(FunctionContext &context, const Expr &expr, int scale, core::Rounding rounding);
/// The value cut to an integer.
Number emitInteger(FunctionContext &context, const Expr &expr);
/// The same, as an i64.
llvm::Value *emitInt64(FunctionContext &context, const Expr &expr);
/// Where there is no size error to raise, as in a subscript, what has no value counts as zero.
Number valueOrZero(FunctionContext &context, const Outcome &outcome);
/// Compares two numbers, of which at most one is floating-point.
llvm::Value *emitNumericComparison(FunctionContext &context, const core::Compare &comparison);
/// Evaluates an expression whose shape is Exact or Ratio.
Rational emitRational(FunctionContext &context, const Expr &expr, Attempt &attempt);

} // namespace minicob::codegen
