#include "codegen/core/lower/calls/c_names.h"

#include "frontend/diagnostics/text.h"

namespace minicob::core::lowering {

/// A fixed list, so that what is compiled does not depend on the C library of the machine that
/// compiles it. Each name has a space on both sides.
static constexpr std::string_view cLibraryNames =
#include "codegen/core/lower/calls/c_library_names.def"
    ;

std::optional<std::string> linkerSymbolFor(const std::string &programName) {
  std::string symbol = !programName.empty() && isDigit(programName[0]) ? "_" : "";
  for (char character : programName) {
    if (isLetter(character) || isDigit(character) || character == '_')
      symbol += character;
    else
      symbol += character == '-' ? "__" : "_" + toHex({&character, 1});
  }
  if (symbol.empty() || symbol == "main" || symbol.starts_with("mc_") ||
      cLibraryNames.find(' ' + symbol + ' ') != std::string_view::npos)
    return std::nullopt;
  return symbol;
}

} // namespace minicob::core::lowering
