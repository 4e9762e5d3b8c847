// Sets torn records aside, and remembers the files that need no search for one.
#include "runtime/files/torn_tail.h"

#include "runtime/process/signals.h"
#include "runtime/support/descriptors.h"

#include <cerrno>
#include <cstdio>
#include <fcntl.h>
#include <unistd.h>

namespace minicob::runtime {

/// A file as it was at some moment.
struct FileVersion {
  dev_t device;
  ino_t inode;
  int64_t size, seconds, nanoseconds;

  bool operator==(const FileVersion &) const = default;
};

/// A log that is opened for each record would otherwise be read through for each. The latest is
/// first.
FileVersion wholeFiles[16];

static FileVersion versionOf(int descriptor) {
  struct stat facts{};
  fstat(descriptor, &facts);
  return {facts.st_dev, facts.st_ino, facts.st_size, facts.st_mtim.tv_sec, facts.st_mtim.tv_nsec};
}

void noteWhole(int descriptor) {
  FileVersion version = versionOf(descriptor);
  auto *replaced =
      std::ranges::find(wholeFiles, std::end(wholeFiles) - 1, version.inode, &FileVersion::inode);
  std::copy_backward(wholeFiles, replaced, replaced + 1);
  wholeFiles[0] = version;
}

bool isKnownWhole(int descriptor) { return std::ranges::count(wholeFiles, versionOf(descriptor)); }

FileReader::FileReader(const SharedFile &file) {
  descriptor = openDescriptor(file.currentPath(), O_RDONLY);
  bytes.attach(descriptor, BufferedFile::Kind::Seekable, BufferedFile::usualWindow);
  size = std::max<int64_t>(bytes.size(), 0);
}

FileReader::~FileReader() {
  bytes.detach();
  if (descriptor >= 0)
    close(descriptor);
}

static int appendTail(FileReader &from, int64_t offset, const char *path) {
  int to = openDescriptor(path, O_WRONLY | O_CREAT);
  if (to < 0)
    return errno;
  int error = 0;
  while (offset < from.size && !error) {
    std::string_view piece = from.bytes.peek(offset, 1);
    error = piece.empty() ? EIO : writeAt(to, piece.data(), piece.size(), lseek(to, 0, SEEK_END));
    offset += piece.size();
  }
  return close(to) != 0 && !error ? errno : error;
}

int setTornTailAside(const SharedFile &file, int descriptor, int64_t wholeSize) {
  FileReader reader(file);
  String path(file.currentPath());
  String aside(path.view());
  aside += ".torn";
  if (int error = appendTail(reader, wholeSize, aside.cString()))
    return error;
  if (ftruncate(descriptor, wholeSize) != 0)
    return errno;
  During writing(Activity::WritingStream);
  std::fprintf(stderr, "%s: warning: %s ended in %ld bytes of an unfinished record, now in %s\n",
               program_invocation_short_name, path.cString(), reader.size - wholeSize,
               aside.cString());
  return 0;
}

void warnOfOddSize(const SharedFile &file, int64_t recordSize) {
  String path(file.currentPath());
  During writing(Activity::WritingStream);
  std::fprintf(stderr, "%s: warning: %s is not a whole number of %ld-byte records; adding to it\n",
               program_invocation_short_name, path.cString(), recordSize);
}

} // namespace minicob::runtime
