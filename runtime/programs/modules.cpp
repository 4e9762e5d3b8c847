// A module is loaded on probation: its symbols stay its own until it is known to suit the run. If
// it does not, what its constructors did is undone. It stays loaded, because unloading a copy of
// the runtime closes the run's files.
#include "runtime/programs/modules.h"

#include "runtime/process.h"
#include "runtime/programs.h"
#include "runtime/programs/registry.h"
#include "runtime/support/charset.h"

#include <cstdio>
#include <dlfcn.h>

namespace minicob::runtime {

struct RefusedModule {
  void *handle;
  Refusal refusal;
};

/// Loading one again would run no constructor, and so find no fault.
constinit Array<RefusedModule> refusedModules;

/// The version of a library's own copy of the runtime, or ours if it has none, as one in C has not.
static int runtimeVersionOf(void *handle) {
  if (const void *version = dlsym(handle, "mc_runtime_version"))
    return *static_cast<const int32_t *>(version);
  return dlsym(handle, "mc_register_program") ? 1 : mc_runtime_version;
}

const char *openModule(const char *path) {
  int64_t programCount = programs.size();
  int codePage = charset.codePage;
  Refusal refusal{};
  Refusal *outer = std::exchange(refusalOfModule, &refusal);
  void *handle = dlopen(path, RTLD_LAZY | RTLD_LOCAL);
  refusalOfModule = outer;
  if (!handle)
    return dlerror();
  for (const RefusedModule &refused : refusedModules)
    if (refused.handle == handle)
      return refused.refusal.text;

  if (int version = runtimeVersionOf(handle); version != mc_runtime_version)
    std::snprintf(
        refusal.text, sizeof refusal.text,
        "%.150s was built for version %d of minicob's runtime, but this run has version %d", path,
        version, mc_runtime_version);
  if (!refusal.text[0])
    return dlopen(path, RTLD_LAZY | RTLD_GLOBAL | RTLD_NOLOAD) ? nullptr : dlerror();
  programs.resize(programCount);
  mc_set_code_page(codePage);
  refusedModules.append({handle, refusal});
  return refusedModules[refusedModules.size() - 1].refusal.text;
}

} // namespace minicob::runtime
