// Loading a module, unless it cannot share this process.
#ifndef MINICOB_RUNTIME_PROGRAMS_MODULES_H
#define MINICOB_RUNTIME_PROGRAMS_MODULES_H

namespace minicob::runtime {

/// Loads a shared library, whose programs register themselves. Returns why it could not, or null.
const char *openModule(const char *path);

} // namespace minicob::runtime

#endif
