// The one place where the runtime asks for memory.
#include "runtime/support/memory.h"

#include "runtime/process/shutdown.h"

namespace minicob::runtime {

void *reallocate(void *block, int64_t size) {
  void *moved = std::realloc(block, std::max<int64_t>(size, 1));
  if (!moved)
    fail(nullptr, "out of memory: cannot get %ld bytes", size);
  return moved;
}

} // namespace minicob::runtime
