// Arithmetic expressions. The dialect decides whether they are exact, floating-point, or cut at
// each step.
#pragma once

#include "codegen/core/lower/context.h"

namespace minicob::core::lowering {

/// By the dialect's rules. `receiverPlaces` is the most decimal places among the receivers.
ExprPtr lowerArithmetic(Context &context, const ast::Expr &expr, int receiverPlaces = 0);
/// With nothing cut on the way. If `type` is Float, so is every step.
ExprPtr lowerExactArithmetic(Context &context, const ast::Expr &expr, Type type);
/// One operation, after bringing a floating-point and a decimal operand to one type.
ExprPtr combineOperands(Context &context, ast::Expr::Kind kind, ExprPtr a, ExprPtr b);

} // namespace minicob::core::lowering
