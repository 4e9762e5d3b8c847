// The files that the compiler writes, and those that it was installed with.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace minicob {

/// A file that is removed again, even if the compiler is interrupted.
class ScratchFile {
public:
  /// In the system's folder for temporary files.
  explicit ScratchFile(const std::string &suffix);
  /// In the folder of `destination`, which `commit` replaces with it all at once. If that is a
  /// symbolic link, the file that it leads to is replaced, and the link stays.
  static ScratchFile beside(const std::string &destination);
  ScratchFile(ScratchFile &&other) noexcept;
  ~ScratchFile();

  const std::string &path() const { return own; }
  /// Why it could not be created, written or committed.
  const std::optional<std::string> &problem() const { return failure; }
  bool write(std::string_view bytes);
  bool commit();

private:
  ScratchFile() = default;
  void create(const std::string &prefix, const std::string &suffix);

  std::string own;
  std::string destination; ///< As the user wrote it.
  std::string replaced;    ///< Where its links lead.
  bool isRemoved = false;
  std::optional<std::string> failure;
};

/// A path below the folder that holds the compiler's `bin`.
std::string installedPath(const std::string &relative);

} // namespace minicob
