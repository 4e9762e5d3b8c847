// Opening and writing, over the system's calls.
#include "runtime/support/descriptors.h"

#include <cerrno>
#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

namespace minicob::runtime {

void reserveStandardDescriptors() {
  pollfd standard[] = {{.fd = STDIN_FILENO}, {.fd = STDOUT_FILENO}, {.fd = STDERR_FILENO}};
  poll(standard, 3, 0);
  // Each is opened the wrong way round, so that using it fails as it did while it was closed.
  for (const pollfd &one : standard)
    if (one.revents & POLLNVAL)
      open("/dev/null", (one.fd == STDIN_FILENO ? O_WRONLY : O_RDONLY) | O_CLOEXEC);
}

int openDescriptor(const char *path, int flags) {
  reserveStandardDescriptors();
  return open(path, flags | O_CLOEXEC, 0666);
}

int writeAt(int descriptor, const void *bytes, int64_t length, int64_t offset) {
  for (int64_t done = 0; done < length;) {
    ssize_t count =
        pwrite(descriptor, static_cast<const char *>(bytes) + done, length - done, offset + done);
    if (count > 0)
      done += count;
    else if (count == 0 || errno != EINTR)
      return count == 0 ? EIO : errno;
  }
  return 0;
}

} // namespace minicob::runtime
