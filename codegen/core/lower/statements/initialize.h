// INITIALIZE items [WITH FILLER] [categories TO VALUE] [REPLACING ...] [TO DEFAULT]
// It becomes a MOVE to each elementary item, in loops where there are tables.
#pragma once

#include "codegen/core/lower/context.h"

namespace minicob::core::lowering {

void lower(Context &context, const ast::Initialize &statement);

} // namespace minicob::core::lowering
