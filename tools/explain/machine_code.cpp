// Traces LLVM IR and assembly back to the source by their debug information, then drops that.
// Under Debugging::Lines a file's name is its number.

#include "tools/explain/views.h"

#include <llvm/ADT/DenseMap.h>
#include <llvm/ADT/StringExtras.h>

namespace minicob::explain {
namespace {

using llvm::StringRef;

std::optional<uint32_t> numberAfter(StringRef text, StringRef marker) {
  StringRef rest = text.split(marker).second;
  uint32_t number = 0;
  return rest.consumeInteger(10, number) ? std::nullopt : std::optional(number);
}

/// The lines such as `!14 = !DILocation(line: 30, column: 5, scope: !13)`.
class Metadata {
public:
  explicit Metadata(StringRef text) {
    for (StringRef line : llvm::split(text, '\n'))
      if (line.starts_with("!"))
        if (std::optional<uint32_t> number = numberAfter(line, "!"))
          nodes[*number] = line;
  }

  /// Of a DILocation or a DISubprogram.
  Location locationOf(uint32_t number) const {
    StringRef node = nodes.lookup(number);
    StringRef scope = node.contains("file: !") ? node : follow(node, "scope: !");
    return {.file = numberAfter(follow(scope, "file: !"), "filename: \"").value_or(0),
            .line = numberAfter(node, "line: ").value_or(0)};
  }

private:
  StringRef follow(StringRef node, StringRef field) const {
    std::optional<uint32_t> number = numberAfter(node, field);
    return number ? nodes.lookup(*number) : "";
  }

  llvm::DenseMap<uint32_t, StringRef> nodes;
};

/// Adds the line, unless it is a blank one after another.
void add(Listing &listing, StringRef line, Location location) {
  if (!line.empty() || (!listing.lines.empty() && !listing.lines.back().text.empty()))
    listing.add(0, line.str(), location);
}

/// Labels that only the debug information and unwinding tables refer to.
bool isBookkeeping(StringRef line) {
  for (StringRef start : {".cfi_", ".Ltmp", ".Lfunc_", ".file", ".size", ".type", ".p2align", "#"})
    if (line.starts_with(start))
      return true;
  return false;
}

} // namespace

Listing listIr(StringRef text) {
  Metadata metadata(text);
  Listing listing;
  size_t continued = 0; // How many lines of a `switch` are waiting for the location at its end.
  for (StringRef line : llvm::split(text, '\n')) {
    if (line.starts_with("!") || line.starts_with(";") || line.starts_with("attributes "))
      continue;
    if (line.starts_with("@")) {
      add(listing, line, {});
      continue;
    }
    std::optional<uint32_t> number = numberAfter(line, " !dbg !");
    Location location = number ? metadata.locationOf(*number) : Location{};
    if (line.starts_with("define ")) {
      add(listing, number ? line.split(" !dbg !").first.str() + " {" : line.str(), location);
      continue;
    }
    add(listing, line.split(", !").first.split("; preds").first.rtrim(), location);
    if (line.starts_with("  switch ") || (continued > 0 && !line.starts_with("  ]")))
      ++continued;
    else
      for (; continued > 0; --continued)
        listing.lines[listing.lines.size() - 1 - continued].location = location;
  }
  return listing;
}

Listing listAssembly(StringRef text) {
  Listing listing;
  llvm::DenseMap<uint32_t, uint32_t> files;
  Location location;
  bool inDebugSection = false;
  for (StringRef whole : llvm::split(text, '\n')) {
    StringRef line = whole.trim();
    auto [word, operands] = line.split('\t');
    if (word == ".section" || word == ".text" || word == ".data" || word == ".bss")
      inDebugSection = operands.starts_with(".debug_");
    if (std::optional<uint32_t> number = numberAfter(line, "\t"); number && word == ".file") {
      // .file 2 "folder" "1"
      files[*number] = numberAfter(line.drop_back().rsplit(' ').second, "\"").value_or(0);
    } else if (number && word == ".loc") {
      // .loc 2 30 5
      location = {.file = files.lookup(*number), .line = numberAfter(operands, " ").value_or(0)};
    } else if (line.starts_with(".Lfunc_end")) {
      location = {};
      add(listing, "", {});
    } else if (inDebugSection || isBookkeeping(line)) {
      continue;
    } else if (!whole.starts_with("\t")) {
      add(listing, line.split(" #").first.rtrim(), {});
    } else {
      std::string padded = "  " + word.str();
      padded.resize(std::max<size_t>(padded.size() + 1, 10), ' ');
      add(listing,
          padded + (word.starts_with(".") ? operands : operands.split(" #").first.rtrim()).str(),
          location);
    }
  }
  return listing;
}

} // namespace minicob::explain
