// IBM's rules for intermediate results. Each has a number of integer and decimal places that
// follows from its operands', and loses the digits outside them.
#pragma once

#include "codegen/core/lower/context.h"

namespace minicob::core::lowering {

/// `receiverPlaces` is the most decimal places among the receivers.
ExprPtr lowerLimitedArithmetic(Context &context, const ast::Expr &expr, int receiverPlaces);

} // namespace minicob::core::lowering
