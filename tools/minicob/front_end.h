// Runs the front end's stages on one source file.
#pragma once

#include "frontend/sema/program.h"
#include "tools/minicob/options.h"

namespace minicob {

struct CheckedSource {
  SourceManager sources;
  Diagnostics diagnostics;
  std::vector<std::string> filesRead;
  /// Null after an error.
  std::unique_ptr<sema::Unit> unit;
  /// The stage that --emit asked for; for html, all. Those before checking survive an error.
  std::map<Stage, Listing> listings;
};

/// Prints nothing: the caller renders `diagnostics`, and stops if they have `failed()`.
CheckedSource runFrontEnd(const std::string &path, const Options &options);

} // namespace minicob
