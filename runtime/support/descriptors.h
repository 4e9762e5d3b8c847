// The one place where the runtime opens a file.
#ifndef MINICOB_RUNTIME_SUPPORT_DESCRIPTORS_H
#define MINICOB_RUNTIME_SUPPORT_DESCRIPTORS_H

#include <cstdint>

namespace minicob::runtime {

/// Fills any of descriptors 0, 1 and 2 that is closed. The system gives out the lowest free number,
/// so otherwise a data file would become standard output, and DISPLAY would write into it.
void reserveStandardDescriptors();
/// Like `open`, for a descriptor that is not a standard one and that no child program inherits.
int openDescriptor(const char *path, int flags);
/// Like `pwrite`, but it goes on after a short write. It returns 0, or the errno that stopped it.
int writeAt(int descriptor, const void *bytes, int64_t length, int64_t offset);

} // namespace minicob::runtime

#endif
