// A window onto a file's bytes, through which records are read and written in place.
//
// While an access falls inside the window it costs a comparison. Otherwise the changed bytes are
// written out and the window moves. The first failure is remembered, because it may surface long
// after the WRITE that caused it, and every later operation must report it.
//
// Each connector to a file has its own window. They are kept coherent as processors' caches are, by
// write-invalidate: before a window changes, its siblings are written out and emptied, and before
// one is filled, they are written out. So at most one holds changes, and none is ever stale.
#ifndef MINICOB_RUNTIME_FILES_BUFFERED_FILE_H
#define MINICOB_RUNTIME_FILES_BUFFERED_FILE_H

#include "runtime/files/overwrite.h"
#include "runtime/support/memory.h"

#include <string_view>

namespace minicob::runtime {

class BufferedFile {
public:
  enum class Kind {
    Seekable, ///< A file on disk that is read, or changed in place.
    Appended, ///< A file on disk that is written at its end.
    Stream,   ///< A pipe or a device, which may make the program wait.
    Console   ///< C's stdin or stdout, shared with ACCEPT and DISPLAY.
  };

  /// The windows onto one file.
  struct Group {
    ScopedArray<BufferedFile *> windows;
    bool isUnsynced = false; ///< The file has changes that a power failure could undo.
  };

  static constexpr int64_t usualWindow = 64 << 10;

  /// No access may be longer than `window` bytes. The descriptor stays the caller's.
  void attach(int descriptor, Kind kind, int64_t window, Group *group = nullptr);
  /// Frees the window, without flushing it.
  void detach();

  /// The bytes from `offset` on: at least `wanted`, unless the file ends or fails first.
  std::string_view peek(int64_t offset, int64_t wanted) {
    if (offset < start || offset + wanted > start + filled) [[unlikely]]
      fill(offset, wanted);
    return {&buffer[offset - start], static_cast<size_t>(start + filled - offset)};
  }

  /// Where to put the `length` bytes that are to be written at `offset`. They go to the system in
  /// one piece, so a record is reserved all at once.
  char *reserve(int64_t offset, int64_t length) {
    if (offset < start || offset > start + filled || offset + length > reservableEnd) [[unlikely]]
      makeRoom(offset, length);
    int64_t at = offset - start;
    dirtyBegin = std::min(dirtyBegin, at);
    dirtyEnd = std::max(dirtyEnd, at + length);
    filled = std::max(filled, at + length);
    return &buffer[at];
  }

  /// Puts a record and any header at a place in a Seekable file, where `kill -9` cannot tear them.
  void place(int64_t offset, std::string_view header, std::string_view record) {
    int64_t length = header.size() + record.size();
    bool isFragile = crossesPageEdge(offset, length) && couldTear(offset, header, record);
    std::ranges::copy(record, std::ranges::copy(header, reserve(offset, length)).out);
    if (isFragile) [[unlikely]] {
      fragileBegin = std::min(fragileBegin, offset);
      fragileEnd = std::max(fragileEnd, offset + length);
    }
  }

  /// The file's size, with what is still to be written. For a Seekable file.
  int64_t size() {
    if (sizeOnDisk < 0) [[unlikely]]
      measure();
    return dirtyEnd > 0 ? std::max(sizeOnDisk, start + dirtyEnd) : sizeOnDisk;
  }

  /// Writes the changes out. Async-signal-safe, but for the console.
  void flush();
  /// Flushes this window and its siblings.
  void flushGroup();
  /// Flushes, and forgets what is known of the file, which someone else is about to change.
  void invalidate();
  /// Flushes, and waits until the file is on the disk.
  void sync();
  /// The errno of the first failure, or 0.
  int error() const { return firstError; }
  bool isConsole() const { return kind == Kind::Console; }

private:
  void fill(int64_t offset, int64_t wanted);
  void makeRoom(int64_t offset, int64_t length);
  void measure();
  bool couldTear(int64_t offset, std::string_view header, std::string_view record);
  void writeChanges();
  int64_t readSome(int64_t most);
  int64_t writeSome();

  Array<char> buffer;
  int64_t start = 0; ///< The file offset of the buffer's first byte.
  int64_t filled = 0;
  /// The end of the window while this one alone may change the file, and otherwise -1.
  int64_t reservableEnd = -1;
  int64_t readAhead = 0; ///< How much of the window the last fill asked for.
  int64_t dirtyBegin = INT64_MAX;
  int64_t dirtyEnd = 0;
  int64_t fragileBegin = INT64_MAX; ///< The part of the file whose changes must be made at once.
  int64_t fragileEnd = 0;
  int64_t sizeOnDisk = -1; ///< Or -1 if it is not known.
  Group *group = nullptr;
  int descriptor = -1;
  int firstError = 0;
  Kind kind = Kind::Stream;
};

} // namespace minicob::runtime

#endif
