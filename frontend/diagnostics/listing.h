// A printed stage of the compiler. Each line knows the source it came from, so that a viewer can
// link the two.
#pragma once

#include "frontend/diagnostics/location.h"

#include <string>
#include <vector>

namespace minicob {

struct Listing {
  struct Line {
    std::string text;
    Location location;
  };
  std::vector<Line> lines;

  void add(int depth, const std::string &text, Location location = {}) {
    lines.push_back({std::string(2 * depth, ' ') + text, location});
  }

  std::string text() const {
    std::string result;
    for (const Line &line : lines)
      result.append(line.text).push_back('\n');
    return result;
  }
};

} // namespace minicob
