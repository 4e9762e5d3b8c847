// The options that a source sets for itself, with CBL, PROCESS or $SET.
#pragma once

#include "frontend/sema/dialect.h"
#include "frontend/source/directives.h"

namespace minicob::sema {

/// Changes the dialect as the option says, or warns that it is ignored, unless it is harmless.
void applyOption(Dialect &dialect, const source::CompilerOption &option, Diagnostics &diagnostics);

} // namespace minicob::sema
