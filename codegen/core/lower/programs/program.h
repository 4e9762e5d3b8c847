// A program as a whole: its declaration, and how a run finds and starts it.
#pragma once

#include "codegen/core/lower/context.h"

namespace minicob::core::lowering {

/// Makes a program the current one.
void enterProgram(Context &context, const sema::Program &program);
/// Makes the empty functions, so that any statement can refer to any of them.
void declareProgram(Context &context, const sema::Program &program);
/// What runs before `main`, and `main` itself.
void buildStartUp(Context &context);

} // namespace minicob::core::lowering
