#include "tools/minicob/files.h"

#include <llvm/ADT/SmallString.h>
#include <llvm/Support/FileSystem.h>
#include <llvm/Support/Path.h>
#include <llvm/Support/Signals.h>
#include <llvm/Support/raw_ostream.h>

#include <utility>

namespace minicob {

namespace fs = llvm::sys::fs;

ScratchFile::ScratchFile(const std::string &suffix) {
  llvm::SmallString<128> folder;
  llvm::sys::path::system_temp_directory(true, folder);
  destination = folder.str();
  create(destination + "/minicob-%%%%%%%%." + suffix);
}

ScratchFile ScratchFile::beside(const std::string &destination) {
  ScratchFile file;
  file.destination = destination;
  llvm::StringRef folder = llvm::sys::path::parent_path(destination);
  // A device such as /dev/null is written to, not replaced. LLVM would take a % for a placeholder.
  bool isDevice = fs::exists(destination) && !fs::is_regular_file(destination);
  if (fs::is_directory(destination))
    file.failure = "cannot write '" + destination + "': it is a folder";
  else if (isDevice || folder.contains('%'))
    file.own = destination;
  else
    file.create((folder.empty() ? "." : folder.str()) + "/.minicob-%%%%%%%%");
  return file;
}

void ScratchFile::create(const std::string &model) {
  llvm::SmallString<128> path;
  if (std::error_code error = fs::createUniqueFile(model, path)) {
    failure = "cannot write '" + destination + "': " + error.message();
    return;
  }
  own = path.str();
  isRemoved = true;
  llvm::sys::RemoveFileOnSignal(own);
}

ScratchFile::ScratchFile(ScratchFile &&other) noexcept
    : own(std::move(other.own)), destination(std::move(other.destination)),
      isRemoved(std::exchange(other.isRemoved, false)), failure(std::move(other.failure)) {}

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
  if (std::error_code error = fs::rename(own, destination))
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
