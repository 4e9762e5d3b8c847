// Room for the storage that each call of a recursive program has to itself.
#ifndef MINICOB_RUNTIME_STACK_H
#define MINICOB_RUNTIME_STACK_H

#include "runtime/types.h"

#ifdef __cplusplus
extern "C" {
#endif

/// Storage for one call, when it is too large for the machine's stack. No room is a runtime error.
void *mc_frame_allocate(int64_t size);
/// Gives it back.
void mc_frame_free(void *frame);

#ifdef __cplusplus
}
#endif

#endif
