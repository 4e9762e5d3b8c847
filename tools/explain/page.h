// The explorer: one web page that shows a compilation stage by stage. The compiler contributes only
// data, as JSON; the files in web/ draw it.
#pragma once

#include "codegen/llvm/backend.h"
#include "frontend/diagnostics/listing.h"

namespace minicob::explain {

struct Compilation {
  const SourceManager &sources;
  const Listing &tokens;
  const Listing &tree;
  const Listing &statements;
  core::Module &module;
  /// Made with Debugging::Lines, and not optimized yet. The page takes it the rest of the way.
  codegen::Backend &backend;
  bool optimizes;
};

std::string page(const Compilation &compilation);

} // namespace minicob::explain
