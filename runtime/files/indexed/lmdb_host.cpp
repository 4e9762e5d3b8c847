// What LMDB gets in place of some of the C library. runtime/CMakeLists.txt renames its references.
//
// A signal commits the indexed files, and `malloc` is not async-signal-safe, so from then on LMDB's
// memory comes straight from the system. And LMDB calls any short write EIO, which would hide a
// full disk, so its writes go on until the system says what is wrong.
#include "runtime/process/signals.h"
#include "runtime/support/descriptors.h"

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <malloc.h>
#include <span>
#include <sys/mman.h>
#include <sys/uio.h>
#include <unistd.h>

using namespace minicob::runtime;

namespace {

/// Comes before each block that was given out during a rescue. None is ever freed.
struct alignas(16) RescueBlock {
  RescueBlock *previous;
  size_t size;
};

RescueBlock *lastRescueBlock = nullptr;

/// Zeroed.
void *allocateForRescue(size_t size) {
  void *mapped = mmap(nullptr, sizeof(RescueBlock) + size, PROT_READ | PROT_WRITE,
                      MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (mapped == MAP_FAILED)
    return nullptr;
  lastRescueBlock = new (mapped) RescueBlock{lastRescueBlock, size};
  return lastRescueBlock + 1;
}

size_t sizeOfBlock(void *block) {
  for (RescueBlock *header = lastRescueBlock; header; header = header->previous)
    if (header + 1 == block)
      return header->size;
  // This reads the block's own header, and none of the allocator's state.
  return malloc_usable_size(block);
}

} // namespace

extern "C" {

/// LMDB's archive reaches `stderr` in a way that a shared library cannot, unless it is hidden. It
/// prints only a failed assertion, and IndexStore never lets it get that far.
[[gnu::visibility("hidden")]] FILE *minicob_lmdb_stderr = nullptr;

void *minicob_lmdb_malloc(size_t size) {
  return isRescuing ? allocateForRescue(size) : std::malloc(size);
}

void *minicob_lmdb_calloc(size_t count, size_t size) {
  return isRescuing ? allocateForRescue(count * size) : std::calloc(count, size);
}

void *minicob_lmdb_realloc(void *block, size_t size) {
  if (!isRescuing)
    return std::realloc(block, size);
  void *moved = allocateForRescue(size);
  if (moved && block)
    std::memcpy(moved, block, std::min(size, sizeOfBlock(block)));
  return moved;
}

void minicob_lmdb_free(void *block) {
  if (!isRescuing)
    std::free(block);
}

ssize_t minicob_lmdb_pwrite(int descriptor, const void *bytes, size_t length, off_t offset) {
  errno = writeAt(descriptor, bytes, length, offset);
  return errno ? -1 : static_cast<ssize_t>(length);
}

ssize_t minicob_lmdb_writev(int descriptor, const iovec *pieces, int count) {
  ssize_t written = writev(descriptor, pieces, count), total = 0;
  for (const iovec &piece : std::span(pieces, count))
    total += piece.iov_len;
  if (written < 0 || written == total)
    return written;
  off_t offset = lseek(descriptor, 0, SEEK_CUR) - written;
  for (const iovec &piece : std::span(pieces, count)) {
    if (minicob_lmdb_pwrite(descriptor, piece.iov_base, piece.iov_len, offset) < 0)
      return -1;
    offset += piece.iov_len;
  }
  return total;
}
}
