// CALL and CANCEL.
#pragma once

#include "codegen/core/lower/context.h"

namespace minicob::core::lowering {

void lower(Context &context, const ast::Call &statement);
void lower(Context &context, const ast::Cancel &statement);

} // namespace minicob::core::lowering
