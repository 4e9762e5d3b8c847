// A window onto a file's bytes, through which records are read and written in place.
//
// While an access falls inside the window it costs a comparison. Otherwise the changed bytes are
// written out and the window moves. The first failure is remembered, because it may surface long
// after the WRITE that caused it, and every later operation must report it.
#ifndef MINICOB_RUNTIME_FILES_BUFFERED_FILE_H
#define MINICOB_RUNTIME_FILES_BUFFERED_FILE_H

#include "runtime/support/memory.h"

#include <string_view>

namespace minicob::runtime {

class BufferedFile {
public:
  enum class Kind {
    Stream, ///< Read or written once, in order, so it may be a pipe.
    Seekable,
    Console ///< C's stdin or stdout, shared with ACCEPT and DISPLAY.
  };

  static constexpr int64_t usualWindow = 64 << 10;

  /// No access may be longer than `window` bytes. The descriptor stays the caller's.
  void attach(int descriptor, Kind kind, int64_t window);
  /// Frees the window, without flushing it.
  void detach() { buffer.release(); }

  /// The bytes from `offset` on: at least `wanted`, unless the file ends or fails first.
  std::string_view peek(int64_t offset, int64_t wanted) {
    if (offset < start || offset + wanted > start + filled) [[unlikely]]
      fill(offset, wanted);
    return {&buffer[offset - start], static_cast<size_t>(start + filled - offset)};
  }

  /// Where to put the `length` bytes that are to be written at `offset`.
  char *reserve(int64_t offset, int64_t length) {
    if (offset < start || offset > start + filled || offset + length > start + buffer.size())
        [[unlikely]] {
      flush();
      start = offset;
      filled = 0;
    }
    int64_t at = offset - start;
    dirtyBegin = std::min(dirtyBegin, at);
    dirtyEnd = std::max(dirtyEnd, at + length);
    filled = std::max(filled, at + length);
    return &buffer[at];
  }

  void flush();
  /// The errno of the first failure, or 0.
  int error() const { return firstError; }
  bool isConsole() const { return kind == Kind::Console; }

private:
  void fill(int64_t offset, int64_t wanted);
  int64_t readSome(int64_t most);
  int64_t writeSome();

  Array<char> buffer;
  int64_t start = 0; ///< The file offset of the buffer's first byte.
  int64_t filled = 0;
  int64_t readAhead = 0; ///< How much of the window the last fill asked for.
  int64_t dirtyBegin = INT64_MAX;
  int64_t dirtyEnd = 0;
  int descriptor = -1;
  int firstError = 0;
  Kind kind = Kind::Stream;
};

} // namespace minicob::runtime

#endif
