// From the name in ASSIGN to a path, as GnuCOBOL does it. docs/files.md gives the rules.
#ifndef MINICOB_RUNTIME_FILES_NAME_MAPPING_H
#define MINICOB_RUNTIME_FILES_NAME_MAPPING_H

#include "runtime/support/strings.h"

namespace minicob::runtime {

/// Appends the path for `name` to `path`. `mapping` is an mc_name_mapping.
void mapFileName(String &path, std::string_view name, int mapping);

} // namespace minicob::runtime

#endif
