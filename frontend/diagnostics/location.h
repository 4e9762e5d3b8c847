// Places in the user's files. A location names the file that the text really came from, so one
// inside a copybook points into the copybook.
#pragma once

#include <cstdint>

namespace minicob {

struct Location {
  uint32_t file = 0;   ///< An index into the SourceManager; each COPY gets one of its own.
  uint32_t line = 0;   ///< From 1; 0 for something the compiler made up.
  uint32_t column = 0; ///< From 1.
  uint32_t length = 0; ///< How many columns to underline.

  bool isValid() const { return line != 0; }
  bool operator==(const Location &) const = default;
};

} // namespace minicob
