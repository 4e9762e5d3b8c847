// FUNCTION name (arguments). Inline and user-defined functions are handed on. For the rest, the row
// in functions.def says how to pass each argument.
#pragma once

#include "codegen/core/lower/context.h"

namespace minicob::core::lowering {

enum class Spelling { AsDisplayed, DigitsOnly };

/// FUNCTION name (arguments), intrinsic or not.
Operand lowerFunction(Context &context, const ast::Expr &expr);
/// An ALL subscript stands for every occurrence, in a loop.
void forEachArgument(Context &context, std::span<const ast::ExprPtr> arguments,
                     const std::function<void(const Operand &)> &body);
/// The result of ABS, MAX, MIN or MEDIAN is spelt like the argument that it came from. `use` is
/// called for each argument that this may be, under a test of the run, and with null for none.
void forSourceOfResult(Context &context, const Operand &result,
                       const std::function<void(const ast::Expr *)> &use);
/// A number that has no PICTURE, as text.
Place spellResult(Context &context, const Operand &result, Spelling spelling);

} // namespace minicob::core::lowering
