// Moves the window.
#include "runtime/files/buffered_file.h"

#include "runtime/console/accept.h"

#include <cerrno>
#include <cstdio>
#include <cstring>
#include <unistd.h>

namespace minicob::runtime {

void BufferedFile::attach(int newDescriptor, Kind newKind, int64_t window) {
  detach();
  *this = {};
  descriptor = newDescriptor;
  kind = newKind;
  buffer.resize(window);
  readAhead = window;
}

int64_t BufferedFile::readSome(int64_t most) {
  char *to = &buffer[filled];
  if (kind == Kind::Seekable)
    return pread(descriptor, to, most, start + filled);
  if (kind == Kind::Stream)
    return read(descriptor, to, most);
  // One line at a time, leaving the rest for ACCEPT.
  showPrompt();
  int64_t count = 0;
  for (int c = 0; count < most && c != '\n' && (c = getc_unlocked(stdin)) != EOF;)
    to[count++] = static_cast<char>(c);
  return count == 0 && std::ferror(stdin) ? -1 : count;
}

int64_t BufferedFile::writeSome() {
  const char *from = &buffer[dirtyBegin];
  size_t length = dirtyEnd - dirtyBegin;
  if (kind == Kind::Seekable)
    return pwrite(descriptor, from, length, start + dirtyBegin);
  if (kind == Kind::Stream)
    return write(descriptor, from, length);
  return fwrite_unlocked(from, 1, length, stdout) == length ? static_cast<int64_t>(length) : -1;
}

void BufferedFile::fill(int64_t offset, int64_t wanted) {
  flush();
  bool continues = offset >= start && offset <= start + filled;
  filled = continues ? start + filled - offset : 0;
  if (filled > 0)
    std::memmove(buffer.begin(), &buffer[offset - start], filled);
  start = offset;
  // After a jump the next access is likely to be another jump, so read no further than is wanted.
  // Each access that goes on from there reads further ahead.
  readAhead = std::min(std::max(continues ? 4 * readAhead : 0, wanted), buffer.size());
  while (filled < wanted && !firstError) {
    int64_t count = readSome(readAhead - filled);
    if (count == 0)
      break;
    if (count > 0)
      filled += count;
    else if (errno != EINTR)
      firstError = errno;
  }
}

void BufferedFile::flush() {
  while (dirtyBegin < dirtyEnd && !firstError) {
    int64_t count = writeSome();
    if (count > 0)
      dirtyBegin += count;
    else if (count == 0 || errno != EINTR)
      firstError = count == 0 ? EIO : errno;
  }
  dirtyBegin = INT64_MAX;
  dirtyEnd = 0;
}

} // namespace minicob::runtime
