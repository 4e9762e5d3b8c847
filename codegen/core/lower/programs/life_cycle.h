// A program's life from its first CALL to CANCEL: initial values, entry points, and their
// epilogues.
#pragma once

#include "codegen/core/lower/context.h"

namespace minicob::core::lowering {

/// Builds the functions that enter, initialize and cancel the current program.
void buildLifeCycle(Context &context);

} // namespace minicob::core::lowering
