// FUNCTION name (arguments), for the rows of functions.def that name a routine. The row's letters
// say how to pass each argument.
#pragma once

#include "codegen/core/lower/context.h"

namespace minicob::core::lowering {

enum class Spelling { AsDisplayed, DigitsOnly };

/// FUNCTION name (arguments), intrinsic or not.
Operand lowerFunction(Context &context, const ast::Expr &expr);
/// An ALL subscript stands for every occurrence, in a loop.
void forEachArgument(Context &context, std::span<const ast::ExprPtr> arguments,
                     const std::function<void(const Operand &)> &body);
/// A number that has no PICTURE, as text.
Place spellResult(Context &context, const Operand &result, Spelling spelling);

} // namespace minicob::core::lowering
