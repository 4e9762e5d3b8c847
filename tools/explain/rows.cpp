#include "tools/explain/views.h"

#include <map>

namespace minicob::explain {

Rows::Rows(const SourceManager &sources) : byFileAndLine(sources.fileCount()) {
  std::map<std::pair<uint32_t, uint32_t>, std::vector<uint32_t>> copies;
  for (uint32_t file = 1; file < sources.fileCount(); ++file)
    copies[{sources.copiedAt(file).file, sources.copiedAt(file).line}].push_back(file);

  std::function<void(uint32_t)> add = [&](uint32_t file) {
    for (uint32_t line = 1; line <= sources.lines(file).size(); ++line) {
      byFileAndLine[file].push_back(locations.size());
      locations.push_back({file, line});
      if (auto copied = copies.find({file, line}); copied != copies.end())
        std::ranges::for_each(copied->second, add);
    }
  };
  add(0);
}

int Rows::of(Location location) const {
  const std::vector<int> &lines = byFileAndLine[location.file];
  return location.isValid() && location.line <= lines.size() ? lines[location.line - 1] : -1;
}

} // namespace minicob::explain
