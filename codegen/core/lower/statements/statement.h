// Lists of statements, and what the statements share. Each kind has its `lower` in the header that
// is named after it.
#pragma once

#include "codegen/core/lower/context.h"

namespace minicob::core::lowering {

/// Lowers each statement in turn, into the current block.
void lower(Context &context, std::span<const ast::Statement> statements);
/// The current "file:line" as a C string, for a routine that may raise a runtime error.
ExprPtr sourcePosition(Context &context);
/// [NOT] ON SIZE ERROR, AT END and their like: runs one or the other, as `raised` says.
void lowerHandlers(Context &context, const ExprPtr &raised, const ast::Handlers &handlers);

} // namespace minicob::core::lowering
