// The programs that are known by name.
#ifndef MINICOB_RUNTIME_PROGRAMS_REGISTRY_H
#define MINICOB_RUNTIME_PROGRAMS_REGISTRY_H

#include "runtime/support/memory.h"

#include <string_view>

namespace minicob::runtime {

struct Program {
  std::string_view name;
  void *entry;
  void *cancel;
};

extern Array<Program> programs;

/// Why some programs cannot join the run; empty if they can.
struct Refusal {
  char text[256];
};
/// While a CALL loads a module, a refusal goes here instead of ending the run.
extern Refusal *refusalOfModule;

/// Takes a name in program storage, perhaps with spaces around it. Returns null if it is unknown.
const Program *findProgram(const char *name, int64_t length);

} // namespace minicob::runtime

#endif
