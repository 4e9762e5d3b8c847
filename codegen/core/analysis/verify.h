// The verifier: checks the rules that code generation relies on, so that a slip in lowering or in
// an analysis stops the compiler rather than changes an answer.
#pragma once

#include "codegen/core/core.h"

namespace minicob::core {

/// What was last done to the module.
enum class Phase { Lowered, FlowAnalyzed, StorageAnalyzed, RangesAnalyzed };

/// The first rule that is broken, of those that the phase has to establish.
std::optional<std::string> verify(Module &module, Phase phase);

} // namespace minicob::core
