// The table of open files, and their locks.
//
// A classic POSIX record lock belongs to the process, and is dropped when any descriptor of the
// file is closed. So these locks belong to one open file description instead: an OFD lock, which
// GnuCOBOL's record locks respect, or for an indexed file `flock`. A child process shares its
// parent's descriptions, so a lock is released explicitly, and the child opens its files anew.
#include "runtime/files/shared_file.h"

#include "runtime/files/file.h"
#include "runtime/support/descriptors.h"

#include <cerrno>
#include <cstring>
#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

namespace minicob::runtime {

constinit Array<SharedFile *> sharedFiles;

SharedFile *SharedFile::join(const struct stat &facts, std::string_view path, bool isIndexed,
                             Member member) {
  SharedFile *file = nullptr;
  for (SharedFile *open : sharedFiles) {
    if (!open->is(facts))
      continue;
    // An indexed file's pages and another organisation's records cannot be kept in step.
    if (open->isIndexed == isIndexed)
      file = open;
    else if (member.writes)
      return nullptr;
    else
      publish(facts);
  }
  if (!file) {
    file = create<SharedFile>(facts, path, isIndexed);
    sharedFiles.append(file);
  }
  file->members.append(member);
  if (file->lock())
    return file;
  file->members.remove(member);
  if (file->members.size() > 0)
    file->lock();
  else
    file->discard();
  return nullptr;
}

void SharedFile::discard() {
  sharedFiles.remove(this);
  destroy(this);
}

int SharedFile::leave(File *connector) {
  Member member = *std::ranges::find(members, connector, &Member::connector);
  members.remove(member);
  // `unlock` closes the lock's descriptor, once no member has it.
  int error = member.descriptor != lockDescriptor && close(member.descriptor) != 0 ? errno : 0;
  if (members.size() == 0) {
    error = std::max(error, unlock());
    discard();
  } else if (held != Lock::None) {
    lock();
  }
  return error;
}

int64_t SharedFile::writerCount() const {
  return std::ranges::count(members, true, &Member::writes);
}

/// A file system that has no locks refuses nobody.
bool SharedFile::setLock(int descriptor, Lock wanted) const {
  constexpr int flockOperations[] = {LOCK_UN, LOCK_SH, LOCK_EX};
  constexpr short recordLockTypes[] = {F_UNLCK, F_RDLCK, F_WRLCK};
  struct flock whole{.l_type = recordLockTypes[static_cast<int>(wanted)]};
  int failed = isIndexed ? flock(descriptor, flockOperations[static_cast<int>(wanted)] | LOCK_NB)
                         : fcntl(descriptor, F_OFD_SETLK, &whole);
  return !failed || (errno != EAGAIN && errno != EACCES);
}

/// Returns an errno or 0.
int SharedFile::unlock() {
  int descriptor = std::exchange(lockDescriptor, -1);
  if (std::exchange(held, Lock::None) != Lock::None)
    setLock(descriptor, Lock::None);
  ++epoch;
  bool isUnused = descriptor >= 0 && !std::ranges::count(members, descriptor, &Member::descriptor);
  return isUnused && close(descriptor) != 0 ? errno : 0;
}

bool SharedFile::lock() {
  bool writes = writerCount() > 0;
  Lock wanted = writes ? Lock::Write : Lock::Read;
  if (held == wanted || !isRegular)
    return true;
  // A write lock needs a descriptor that can write, and a read lock one that can read.
  unlock();
  int descriptor = std::ranges::find(members, writes, &Member::writes)->descriptor;
  if (!setLock(descriptor, wanted))
    return false;
  held = wanted;
  lockDescriptor = descriptor;
  return true;
}

int SharedFile::empty(int descriptor) {
  for (BufferedFile *window : windows.windows)
    window->invalidate();
  ++epoch;
  windows.isUnsynced = true;
  bool hasBytes = isRegular && lseek(descriptor, 0, SEEK_END) > 0;
  return hasBytes && ftruncate(descriptor, 0) != 0 ? errno : 0;
}

const char *SharedFile::currentPath() const {
  struct stat facts{};
  if (!isRegular || (stat(path.cString(), &facts) == 0 && is(facts)))
    return path.cString();
  pathByDescriptor.clear();
  pathByDescriptor += "/proc/self/fd/";
  pathByDescriptor.appendNumber(members[0].descriptor, 1);
  return pathByDescriptor.cString();
}

// A folder that cannot be read cannot be synced, and that is no reason to fail the statement.
void SharedFile::syncFolder() {
  if (!std::exchange(isNew, false))
    return;
  char *resolved = realpath(currentPath(), nullptr);
  if (!resolved)
    return;
  std::strrchr(resolved, '/')[1] = '\0';
  if (int folder = openDescriptor(resolved, O_RDONLY | O_DIRECTORY); folder >= 0) {
    fsync(folder);
    close(folder);
  }
  std::free(resolved);
}

// A failure to save is remembered, and comes out of the connector's next statement.
void SharedFile::publish(const struct stat &facts) {
  for (SharedFile *file : sharedFiles)
    if (file->is(facts))
      for (const Member &member : file->members)
        member.connector->save(Reach::OtherProcesses);
}

bool SharedFile::isOpenIndexed(const struct stat &facts) {
  return std::ranges::any_of(sharedFiles,
                             [&](SharedFile *file) { return file->is(facts) && file->isIndexed; });
}

bool SharedFile::anyIsOpen() { return sharedFiles.size() > 0; }

/// Gives a descriptor a description of its own.
void SharedFile::reopen(int descriptor) const {
  int fresh = openDescriptor(currentPath(), fcntl(descriptor, F_GETFL));
  if (fresh < 0)
    return;
  dup3(fresh, descriptor, O_CLOEXEC);
  close(fresh);
}

void SharedFile::disownLocks() {
  for (SharedFile *file : sharedFiles) {
    if (!file->isRegular)
      continue;
    file->held = Lock::None;
    file->unlock();
    for (const Member &member : file->members)
      file->reopen(member.descriptor);
  }
}

} // namespace minicob::runtime
