// ADD, SUBTRACT, MULTIPLY, DIVIDE and COMPUTE: evaluate once, then store in each receiver.
#pragma once

#include "codegen/core/lower/context.h"

namespace minicob::core::lowering {

/// target := target `kind` value. `isPlainInteger` says that the value is an integer item or
/// literal.
void updateReceiver(Context &context, const Operand &target, Rounding rounding,
                    ast::Expr::Kind kind, const ExprPtr &value, const Place &sizeError,
                    bool isPlainInteger);
void lower(Context &context, const ast::Arithmetic &statement);

} // namespace minicob::core::lowering
