// DISPLAY and ACCEPT.
#pragma once

#include "codegen/core/lower/context.h"

namespace minicob::core::lowering {

void lower(Context &context, const ast::Display &statement);
/// Shows one operand in the way that GnuCOBOL, or the dialect, does for its kind.
void emitDisplay(Context &context, const ExprPtr &stream, const Operand &shown);
void lower(Context &context, const ast::Accept &statement);

} // namespace minicob::core::lowering
