// The programs that are known by name.
#ifndef MINICOB_RUNTIME_PROGRAMS_REGISTRY_H
#define MINICOB_RUNTIME_PROGRAMS_REGISTRY_H

#include <string_view>

namespace minicob::runtime {

struct Program {
  std::string_view name;
  void *entry;
  void *cancel;
};

/// Takes a name in program storage, perhaps with spaces around it. Returns null if it is unknown.
const Program *findProgram(const char *name, int64_t length);

} // namespace minicob::runtime

#endif
