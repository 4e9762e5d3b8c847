// SET, and the two statements that set pointers: ALLOCATE and FREE.
#pragma once

#include "codegen/core/lower/context.h"

namespace minicob::core::lowering {

/// A pointer item, or ADDRESS OF a record that can be moved.
Place pointerReceiver(Context &context, const ast::Expr &target);
void lower(Context &context, const ast::Set &statement);
void lower(Context &context, const ast::Allocate &statement);
void lower(Context &context, const ast::Free &statement);

} // namespace minicob::core::lowering
