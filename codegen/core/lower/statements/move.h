// MOVE. What it does depends on the categories of both sides.
#pragma once

#include "codegen/core/lower/context.h"

namespace minicob::core::lowering {

void lower(Context &context, const ast::Move &statement);
/// Moves one operand to another, by the rules for their categories.
void emitMove(Context &context, const Operand &from, const Operand &to);

} // namespace minicob::core::lowering
