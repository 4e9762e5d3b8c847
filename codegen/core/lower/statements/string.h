// STRING and UNSTRING. Both move a position along one item, and overflow if it runs off.
#pragma once

#include "codegen/core/lower/context.h"

namespace minicob::core::lowering {

void lower(Context &context, const ast::String &statement);
void lower(Context &context, const ast::Unstring &statement);

} // namespace minicob::core::lowering
