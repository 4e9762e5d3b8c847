// The frames of recursive programs.
#include "runtime/process/shutdown.h"
#include "runtime/stack.h"

#include <cstdlib>

void *mc_frame_allocate(int64_t size) {
  void *frame = std::malloc(size);
  if (!frame)
    minicob::runtime::fail(nullptr, "no memory is left for LOCAL-STORAGE");
  return frame;
}

void mc_frame_free(void *frame) { std::free(frame); }
