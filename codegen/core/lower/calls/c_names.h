// The names of programs in C and in the linker: see runtime/programs.h.
#pragma once

#include <optional>
#include <string>

namespace minicob::core::lowering {

/// The symbol of a program. It has none if C or the runtime has taken that name, since a program
/// called `time` or `main` must not stand in for theirs. It is then found by its COBOL name only.
std::optional<std::string> linkerSymbolFor(const std::string &programName);

} // namespace minicob::core::lowering
