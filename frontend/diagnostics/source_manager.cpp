// Keeps the files of a compilation.
#include "frontend/diagnostics/source_manager.h"

namespace minicob {

uint32_t SourceManager::add(std::string path, std::shared_ptr<const Lines> lines,
                            Location copiedAt) {
  files.push_back({std::move(path), std::move(lines), copiedAt});
  return files.size() - 1;
}

std::string_view SourceManager::lineText(uint32_t file, uint32_t line) const {
  const Lines &text = lines(file);
  return line == 0 || line > text.size() ? std::string_view() : text[line - 1];
}

} // namespace minicob
