// Runtime errors. Each prints `where: runtime error: ...` after the program's own output, then the
// chain of PERFORMs and CALLs, closes the open files and exits with 1. `where` may be null.
#ifndef MINICOB_RUNTIME_FAULT_H
#define MINICOB_RUNTIME_FAULT_H

#include "runtime/types.h"

#ifdef __cplusplus
extern "C" {
#endif

/// One active PERFORM or CALL. `note` is printed as it is, indented, on a line of its own.
typedef struct mc_trace {
  const struct mc_trace *caller;
  const char *note;
} mc_trace;

/// The innermost PERFORM or CALL. Checked builds maintain it; otherwise it stays null.
extern const mc_trace *mc_trace_head;

/// Reports `message`, in which {0}, {1} and {2} stand for `a`, `b` and `c`.
MC_NORETURN void mc_fault(const char *where, const char *message, int64_t a, int64_t b, int64_t c);
/// Reports `message` with an item's bytes, as X"12AB", in place of {0} or else at the end.
MC_NORETURN void mc_fault_bytes(const char *where, const char *message, const char *bytes,
                                int64_t length);

#ifdef __cplusplus
}
#endif

#endif
