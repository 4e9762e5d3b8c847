#include "frontend/sema/compiler_options.h"

#include <algorithm>

namespace minicob::sema {
namespace {

/// These choose listings, messages, optimization or linking, and no result depends on them. Each
/// may have NO in front.
constexpr std::string_view harmlessOptions[] = {
    // IBM
    "ADATA", "ARCH", "AWO", "BLOCK0", "BUF", "BUFSIZE", "C", "COMPILE", "DATA", "DECK", "DU",
    "DUMP", "DYN", "DYNAM", "F", "FASTSRT", "FLAG", "FLAGSTD", "FSRT", "LANG", "LANGUAGE", "LC",
    "LIB", "LINECOUNT", "LIST", "MAP", "MDECK", "NAME", "NUM", "NUMBER", "OBJ", "OBJECT", "OFF",
    "OFFSET", "OPT", "OPTIMIZE", "RENT", "RES", "RESIDENT", "RMODE", "S", "SEQ", "SEQUENCE", "SIZE",
    "SOURCE", "SPACE", "TERM", "TERMINAL", "TEST", "TUNE", "VBREF", "X", "XREF",
    // Micro Focus
    "ANIM", "BELL", "BRIEF", "CONFIRM", "COPYLIST", "ECHO", "ERRLIST", "FORM", "LISTWIDTH", "LW",
    "QUERY", "REF", "RESEQ", "SEQCHK", "SETTING", "VERBOSE", "WARNING", "WARNINGS",
    // The source reader has obeyed these already.
    "SOURCEFORMAT", "SOURCE-FORMAT"};

bool isHarmless(std::string_view name) {
  return std::ranges::count(harmlessOptions, name) > 0 ||
         (name.starts_with("NO") && std::ranges::count(harmlessOptions, name.substr(2)) > 0);
}

} // namespace

void applyOption(Dialect &dialect, const source::CompilerOption &option, Diagnostics &diagnostics) {
  std::string setting = toLower(option.name);
  std::string value = toLower(option.value);
  if (isOneOf(setting, "arith", "ar")) {
    setting = "arith";
    value = value == "e" ? "extend" : value == "c" ? "compat" : value;
  } else if (setting == "notrunc") {
    setting = "trunc";
    value = "bin";
  } else if (setting == "trunc" && isOneOf(value, "", "ansi")) {
    value = "std";
  } else if (!isOneOf(setting, "trunc", "ibmcomp")) {
    if (!isHarmless(option.name))
      diagnostics.reportIgnored(option.location, "the option " + option.name,
                                "minicob does not have it");
    return;
  }
  if (!applySetting(dialect, setting, value))
    diagnostics.reportIgnored(option.location, "the option " + option.name,
                              format("it has no value '{}'", option.value));
}

} // namespace minicob::sema
