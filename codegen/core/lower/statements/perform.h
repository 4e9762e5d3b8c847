// PERFORM [range] [n TIMES | FOREVER | [TEST AFTER] [VARYING ...] UNTIL ...] [statements]
#pragma once

#include "codegen/core/lower/context.h"

namespace minicob::core::lowering {

/// Performs paragraphs of core, which may be a containing program's.
void emitPerform(Context &context, const sema::Program &owner, int first, int last);
/// Performs a range as the source names it.
void emitPerform(Context &context, const ast::ProcedureRange &range);
void lower(Context &context, const ast::Perform &statement);

} // namespace minicob::core::lowering
