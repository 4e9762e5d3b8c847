// The intrinsic functions that are a few core operations each.
#pragma once

#include "codegen/core/lower/context.h"

namespace minicob::core::lowering {

/// An INLINE_FUNCTION row of functions.def.
Operand lowerInlineFunction(Context &context, const ast::Expr &expr);

} // namespace minicob::core::lowering
