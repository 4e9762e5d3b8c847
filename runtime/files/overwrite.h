// Changing bytes in the middle of a file so that `kill -9` leaves all of the change or none.
#ifndef MINICOB_RUNTIME_FILES_OVERWRITE_H
#define MINICOB_RUNTIME_FILES_OVERWRITE_H

#include <cstdint>

namespace minicob::runtime {

constexpr int64_t systemPageSize = 4096;

/// Whether a `pwrite` of these bytes could be stopped half way.
constexpr bool crossesPageEdge(int64_t offset, int64_t length) {
  return offset % systemPageSize + length > systemPageSize;
}

/// The bytes must exist in the file. Does nothing if the system cannot do it. Async-signal-safe.
void overwriteAtomically(int descriptor, char *bytes, int64_t length, int64_t offset);

} // namespace minicob::runtime

#endif
