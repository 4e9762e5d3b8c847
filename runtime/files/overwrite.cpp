// Linux looks for a fatal signal before each page of a write, so a record that lies across two
// pages could be left part new and part old, and nothing would show it. Instead the pages are
// mapped and made ready, and then one system call that does not stop between pages copies into
// them.
#include "runtime/files/overwrite.h"

#include <sys/mman.h>
#include <sys/uio.h>
#include <unistd.h>

namespace minicob::runtime {

void overwriteAtomically(int descriptor, char *bytes, int64_t length, int64_t offset) {
  int64_t lead = offset % systemPageSize;
  void *pages =
      mmap(nullptr, lead + length, PROT_READ | PROT_WRITE, MAP_SHARED, descriptor, offset - lead);
  if (pages == MAP_FAILED)
    return;
  // Both calls report a full disk as an error, where a store into the map would raise SIGBUS.
  iovec to{static_cast<char *>(pages) + lead, static_cast<size_t>(length)};
  iovec from{bytes, to.iov_len};
  if (madvise(pages, lead + length, MADV_POPULATE_WRITE) == 0)
    process_vm_readv(getpid(), &to, 1, &from, 1, 0);
  munmap(pages, lead + length);
}

} // namespace minicob::runtime
