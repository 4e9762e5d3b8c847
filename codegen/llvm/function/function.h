// One function of core as an LLVM function: its outline, and the frame of a reentrant program.
#pragma once

#include "codegen/llvm/function/context.h"

namespace minicob::codegen {

void emitFunction(ModuleEmitter &module, const core::Function &source);

/// Undoes what the entry did to the frame. It must come before each return.
void leaveFrame(FunctionContext &context);

} // namespace minicob::codegen
