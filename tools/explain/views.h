// The parts of the explorer's data. They refer to the source by row.
#pragma once

#include "codegen/core/core.h"
#include "frontend/diagnostics/listing.h"
#include "frontend/diagnostics/source_manager.h"

#include <llvm/Support/JSON.h>

namespace minicob::explain {

namespace json = llvm::json;

/// The source as one list of rows, in which a copybook's lines follow the COPY that names it.
class Rows {
public:
  explicit Rows(const SourceManager &sources);
  /// -1 for what the compiler made up.
  int of(Location location) const;
  const std::vector<Location> &all() const { return locations; }

private:
  std::vector<Location> locations;
  std::vector<std::vector<int>> byFileAndLine;
};

/// JSON holds only UTF-8, so any other text is taken for Latin-1.
std::string toUtf8(std::string_view text);

// machine_code.cpp: LLVM's text without its debug information, which gives each line's location.
Listing listIr(llvm::StringRef text);
Listing listAssembly(llvm::StringRef text);

json::Array describeArithmetic(core::Module &module, const Rows &rows);
json::Array describeStorage(core::Module &module, const Rows &rows);
json::Array describeFlow(const core::Module &module, const Rows &rows);

} // namespace minicob::explain
