// Finds the file that a COPY statement names.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace minicob::source {

/// The source's own folder, the current one, each -I folder, then those in COBCPY and
/// COB_COPY_DIR.
std::vector<std::string> copybookFolders(const std::string &sourcePath,
                                         const std::vector<std::string> &includePaths);

/// Tries each folder, with the usual extensions and in either letter case. A library is a folder
/// inside one of them.
std::optional<std::string> findCopybook(const std::vector<std::string> &folders,
                                        const std::string &name, const std::string &library,
                                        const std::function<bool(const std::string &path)> &exists);

/// The text of a copybook that comes with the compiler; empty if there is none of that name.
std::string_view suppliedCopybook(std::string_view name);

} // namespace minicob::source
