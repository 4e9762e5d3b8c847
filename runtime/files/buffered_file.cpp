// Moves the window.
#include "runtime/files/buffered_file.h"

#include "runtime/console/accept.h"
#include "runtime/process/signals.h"

#include <cerrno>
#include <cstdio>
#include <cstring>
#include <unistd.h>

namespace minicob::runtime {

void BufferedFile::attach(int newDescriptor, Kind newKind, int64_t window, Group *newGroup) {
  detach();
  descriptor = newDescriptor;
  kind = newKind;
  buffer.resize(window);
  readAhead = window;
  group = newGroup;
  if (group)
    group->windows.append(this);
}

void BufferedFile::detach() {
  if (group)
    group->windows.remove(this);
  buffer.release();
  *this = {};
}

int64_t BufferedFile::readSome(int64_t most) {
  char *to = &buffer[filled];
  // The input may never come, or a search may be long. Nothing is half changed at a read, so a
  // signal need not wait.
  During waiting(Activity::Computing);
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
  if (kind != Kind::Console)
    return write(descriptor, from, length);
  return fwrite_unlocked(from, 1, length, stdout) == length ? static_cast<int64_t>(length) : -1;
}

// Each window must then ask again before it changes the file.
void BufferedFile::flushGroup() {
  flush();
  reservableEnd = -1;
  if (!group)
    return;
  for (BufferedFile *window : group->windows) {
    window->flush();
    window->reservableEnd = -1;
  }
}

void BufferedFile::fill(int64_t offset, int64_t wanted) {
  flushGroup();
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

void BufferedFile::makeRoom(int64_t offset, int64_t length) {
  if (offset < start || offset > start + filled || offset + length > start + buffer.size()) {
    flush();
    start = offset;
    filled = 0;
  }
  reservableEnd = start + buffer.size();
  if (!group)
    return;
  for (BufferedFile *sibling : group->windows) {
    if (sibling == this)
      continue;
    // Bytes that are added at the end leave those that a sibling has read as they are.
    int64_t stillValid = kind == Kind::Appended ? sibling->filled : 0;
    sibling->invalidate();
    sibling->filled = stillValid;
  }
}

void BufferedFile::measure() {
  flushGroup();
  sizeOnDisk = lseek(descriptor, 0, SEEK_END);
  if (sizeOnDisk < 0 && !firstError)
    firstError = errno;
}

/// Whether a write that stopped at a page's edge could leave the record part new and part old. Most
/// changes are to a few of a record's bytes, which seldom lie on both sides of one.
bool BufferedFile::couldTear(int64_t offset, std::string_view header, std::string_view record) {
  // A record that is torn at the end of a file shows.
  if (offset >= size())
    return false;
  int64_t at = offset - start, length = header.size() + record.size();
  bool holdsOldBytes =
      at >= 0 && at + length <= filled && (at >= dirtyEnd || at + length <= dirtyBegin);
  if (!holdsOldBytes)
    return true;
  auto isUnchanged = [&](size_t i) {
    return buffer[at + i] == (i < header.size() ? header[i] : record[i - header.size()]);
  };
  int64_t first = 0, end = length;
  while (first < end && isUnchanged(first))
    ++first;
  while (first < end && isUnchanged(end - 1))
    --end;
  return crossesPageEdge(offset + first, end - first);
}

void BufferedFile::writeChanges() {
  // These bytes are written again below, which then changes nothing, wherever it is stopped.
  if (int64_t end = std::min(fragileEnd, sizeOnDisk); fragileBegin < end && !firstError)
    overwriteAtomically(descriptor, &buffer[fragileBegin - start], end - fragileBegin,
                        fragileBegin);
  fragileBegin = INT64_MAX;
  fragileEnd = 0;
  if (sizeOnDisk >= 0)
    sizeOnDisk = size();
  if (group)
    group->isUnsynced = true;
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

void BufferedFile::flush() {
  if (dirtyBegin >= dirtyEnd)
    return;
  bool mayWait = kind == Kind::Stream || kind == Kind::Console;
  During writing(mayWait ? Activity::WritingStream : Activity::UsingFiles);
  writeChanges();
}

void BufferedFile::invalidate() {
  flush();
  reservableEnd = sizeOnDisk = -1;
  // What has been read from a stream cannot be read again.
  if (kind == Kind::Seekable)
    filled = 0;
}

void BufferedFile::sync() {
  flushGroup();
  if (group && std::exchange(group->isUnsynced, false) && fdatasync(descriptor) != 0 && !firstError)
    firstError = errno;
}

} // namespace minicob::runtime
