// SEARCH and SEARCH ALL, as loops over the table's first index.
#pragma once

#include "codegen/core/lower/context.h"

namespace minicob::core::lowering {

void lower(Context &context, const ast::Search &statement);

} // namespace minicob::core::lowering
