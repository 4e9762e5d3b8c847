// Store: evaluate, round to the receiver's scale, then make the result fit.
#pragma once

#include "codegen/llvm/function/context.h"

namespace minicob::codegen {

void emit(FunctionContext &context, const core::Store &store);

} // namespace minicob::codegen
