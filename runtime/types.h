// What the runtime's interface headers share.
//
// Text is a pointer and a length, in the storage character set. A `const char *` with no length
// is a null-terminated ASCII string that the compiler wrote. `where` is a place such as
// "pay.cob:12". The runtime keeps no pointer into a program's storage from one call to the next.
#ifndef MINICOB_RUNTIME_TYPES_H
#define MINICOB_RUNTIME_TYPES_H

#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#define MC_NORETURN __attribute__((noreturn))

/// Stands for an optional integer argument that was left out.
#define MC_OMITTED INT64_MIN

/// One text in a list of arguments.
typedef struct mc_text {
  const char *data;
  int64_t length;
} mc_text;

/// Receives a text whose length is known only at run time. The caller starts it zeroed and keeps
/// it; the runtime grows it. `data` is never null after a routine has filled it.
typedef struct mc_buffer {
  char *data;
  int64_t length;
  int64_t capacity;
} mc_buffer;

#ifdef __cplusplus
}
#endif

#endif
