// INSPECT. One phrase, or phrases that cannot meet, each become a scan made for the purpose; the
// general case is one scan that tries every phrase at each position.
#pragma once

#include "codegen/core/lower/context.h"

namespace minicob::core::lowering {

void lower(Context &context, const ast::Inspect &statement);

} // namespace minicob::core::lowering
