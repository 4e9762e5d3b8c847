#include "tools/minicob/files.h"

#include <llvm/ADT/Twine.h>
#include <llvm/Support/FileSystem.h>
#include <llvm/Support/Path.h>
#include <llvm/Support/Process.h>
#include <llvm/Support/Signals.h>
#include <llvm/Support/raw_ostream.h>

#include <filesystem>
#include <unistd.h>
#include <utility>

namespace minicob {

namespace fs = llvm::sys::fs;

namespace {

/// The name that a chain of symbolic links ends in, which need not exist. Nothing if the chain goes
/// round, or through /proc, whose links stand for open descriptors and not for names.
std::optional<std::filesystem::path> followLinks(std::filesystem::path path) {
  constexpr int mostLinks = 40;
  for (int followed = 0; followed < mostLinks; ++followed) {
    std::error_code error;
    std::filesystem::path target = std::filesystem::read_symlink(path, error);
    if (error)
      return path;
    if (std::filesystem::canonical(path.parent_path(), error).string().starts_with("/proc/"))
      break;
    path = path.parent_path() / target;
  }
  return std::nullopt;
}

} // namespace

ScratchFile::ScratchFile(const std::string &suffix) {
  const char *folder = std::getenv("TMPDIR");
  destination = folder && *folder ? folder : "/tmp";
  create(destination + "/minicob-", "." + suffix);
}

ScratchFile ScratchFile::beside(const std::string &destination) {
  ScratchFile file;
  file.destination = destination;
  std::optional<std::filesystem::path> replaced = followLinks(destination);
  // A device such as /dev/null is written to, not replaced.
  bool isDevice = fs::exists(destination) && !fs::is_regular_file(destination);
  if (fs::is_directory(destination)) {
    file.failure = "cannot write '" + destination + "': it is a folder";
  } else if (isDevice || !replaced) {
    file.own = destination;
  } else {
    file.replaced = *replaced;
    file.create(replaced->parent_path() / ".minicob-", "");
  }
  return file;
}

// LLVM's createUniqueFile would take each % in the folder's name for a place for a random digit.
void ScratchFile::create(const std::string &prefix, const std::string &suffix) {
  std::error_code error = std::make_error_code(std::errc::file_exists);
  std::string path;
  int descriptor = -1;
  for (int tries = 0; tries < 100 && error == std::errc::file_exists; ++tries) {
    path = (prefix + llvm::Twine(llvm::sys::Process::GetRandomNumber()) + suffix).str();
    error = fs::openFileForWrite(path, descriptor, fs::CD_CreateNew);
  }
  if (error) {
    failure = "cannot write '" + destination + "': " + error.message();
    return;
  }
  close(descriptor);
  own = path;
  isRemoved = true;
  llvm::sys::RemoveFileOnSignal(own);
}

ScratchFile::ScratchFile(ScratchFile &&other) noexcept
    : own(std::move(other.own)), destination(std::move(other.destination)),
      replaced(std::move(other.replaced)), isRemoved(std::exchange(other.isRemoved, false)),
      failure(std::move(other.failure)) {}

ScratchFile::~ScratchFile() {
  if (isRemoved)
    std::remove(own.c_str());
}

bool ScratchFile::write(std::string_view bytes) {
  if (failure)
    return false;
  std::error_code error;
  llvm::raw_fd_ostream stream(own, error);
  if (!error) {
    stream << bytes;
    stream.close();
    error = stream.error();
    stream.clear_error();
  }
  if (error)
    failure = "cannot write '" + destination + "': " + error.message();
  return !failure;
}

bool ScratchFile::commit() {
  if (failure || !isRemoved)
    return !failure;
  if (std::error_code error = fs::rename(own, replaced))
    failure = "cannot write '" + destination + "': " + error.message();
  isRemoved = failure.has_value();
  return !failure;
}

std::string installedPath(const std::string &relative) {
  std::string compiler = fs::getMainExecutable("minicob", reinterpret_cast<void *>(&installedPath));
  return llvm::sys::path::parent_path(llvm::sys::path::parent_path(compiler)).str() + "/" +
         relative;
}

} // namespace minicob
