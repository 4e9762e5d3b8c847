// A record that a file holds only the start of.
//
// Records go to the system whole, but `kill -9`, a power failure or a full disk can stop the system
// in the middle of a write. Records that were added after such a torn one could never be read.
#ifndef MINICOB_RUNTIME_FILES_TORN_TAIL_H
#define MINICOB_RUNTIME_FILES_TORN_TAIL_H

#include "runtime/files/overwrite.h"
#include "runtime/files/shared_file.h"

namespace minicob::runtime {

/// A write that is cut short by `kill -9` or a power failure ends at the edge of a page.
inline bool isPageEdge(int64_t offset) { return offset % systemPageSize == 0; }

/// Reads the file that a connector has open, which it may have open only to append.
class FileReader {
public:
  explicit FileReader(const SharedFile &file);
  FileReader(const FileReader &) = delete;
  FileReader &operator=(const FileReader &) = delete;
  ~FileReader();

  BufferedFile bytes;
  int64_t size = 0; ///< 0 if the file cannot be read.

private:
  int descriptor;
};

/// Moves the bytes from `wholeSize` on to the end of the file NAME.torn, with a warning. They may
/// be all that is left of a record, so they are not just dropped. Returns an errno or 0.
int setTornTailAside(const SharedFile &file, int descriptor, int64_t wholeSize);

/// Warns that records will be added to a file whose size is no multiple of theirs.
void warnOfOddSize(const SharedFile &file, int64_t recordSize);

/// Remembers that this run left the file in order, and knows it again while it stays unchanged.
void noteWhole(int descriptor);
bool isKnownWhole(int descriptor);

} // namespace minicob::runtime

#endif
