// The rules that every organisation shares, from the standard's table of I-O statuses.
#include "runtime/files/file.h"

#include "runtime/files/name_mapping.h"

#include <cerrno>
#include <cstring>
#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

namespace minicob::runtime {

Status File::failure(Status status, std::string_view why) {
  explainedStatus = status;
  cause.clear();
  cause += why;
  return status;
}

Status File::systemFailure(int error) {
  bool full = error == ENOSPC || error == EDQUOT || error == EFBIG;
  return failure(full ? DiskFull : PermanentError, std::strerror(error));
}

void File::explain(String &message, Status status) const {
  message += "file '";
  message += declared.name;
  message += '\'';
  if (path.size() > 0) {
    message += " (";
    message += path.view();
    message += ')';
  }
  message += ": ";
  message += describe(status);
  if (status == explainedStatus) {
    message += ": ";
    message += cause.view();
  }
  message += " (status ";
  message.appendNumber(status, 2);
  message += ')';
}

Status File::choosePath(std::string_view name, int mapping) {
  path.clear();
  explainedStatus = Success;
  if (declared.has(MC_FILE_KEYBOARD) || declared.has(MC_FILE_DISPLAY))
    path += declared.has(MC_FILE_KEYBOARD) ? "/dev/stdin" : "/dev/stdout";
  else
    mapFileName(path, name, mapping);
  return path.size() == 0 || (name.empty() && path.view().ends_with('/')) ? BadName : Success;
}

// Takes the lock, and only then empties an OUTPUT file.
Status File::claimDescriptor() {
  struct stat facts{};
  if (fstat(descriptor, &facts) != 0)
    return systemFailure(errno);
  if (S_ISDIR(facts.st_mode))
    return failure(ModeNotAllowed, std::strerror(EISDIR));
  if (!S_ISREG(facts.st_mode))
    return Success;

  // Record locks are what GnuCOBOL takes and respects, but they let a process open a file twice,
  // which an indexed file would not survive.
  bool shared = mode == MC_OPEN_INPUT;
  struct flock whole{};
  whole.l_type = shared ? F_RDLCK : F_WRLCK;
  int refused = organization == Organization::Indexed
                    ? flock(descriptor, (shared ? LOCK_SH : LOCK_EX) | LOCK_NB)
                    : fcntl(descriptor, F_SETLK, &whole);
  if (refused && (errno == EAGAIN || errno == EACCES))
    return InUse;
  if (mode == MC_OPEN_OUTPUT && facts.st_size > 0 && ftruncate(descriptor, 0) != 0)
    return systemFailure(errno);
  return Success;
}

Status File::openDescriptor() {
  bool sequential = organization == Organization::Sequential;
  if (sequential && path.view() == "/dev/stdin")
    return mode == MC_OPEN_INPUT ? Success : ModeNotAllowed;
  if (sequential && path.view() == "/dev/stdout")
    return canRead() ? ModeNotAllowed : Success;

  int access = O_RDWR;
  if (mode == MC_OPEN_INPUT)
    access = O_RDONLY;
  else if (sequential && mode != MC_OPEN_I_O)
    access = O_WRONLY | O_APPEND;
  auto openPath = [&](int extra) {
    return ::open(path.cString(), access | extra | O_CLOEXEC, 0666);
  };

  Status status = Success;
  descriptor = openPath(mode == MC_OPEN_OUTPUT ? O_CREAT : 0);
  if (descriptor < 0 && (errno == ENOENT || errno == ENOTDIR) && mode != MC_OPEN_OUTPUT) {
    if (!declared.has(MC_FILE_OPTIONAL))
      return NoSuchFile;
    status = OptionalAbsent;
    absent = mode == MC_OPEN_INPUT;
    if (absent)
      return status;
    descriptor = openPath(O_CREAT);
  }
  if (descriptor < 0) {
    bool denied = errno == EACCES || errno == EPERM || errno == EROFS || errno == EISDIR;
    return denied ? failure(ModeNotAllowed, std::strerror(errno)) : systemFailure(errno);
  }
  Status claim = claimDescriptor();
  return claim == Success ? status : claim;
}

Status File::open(int newMode, std::string_view name, int mapping) {
  justRead = false;
  if (isOpen())
    return AlreadyOpen;
  attemptedMode = newMode;
  if (locked)
    return ClosedWithLock;
  if (Status status = choosePath(name, mapping); status != Success)
    return status;

  mode = newMode;
  absent = false;
  hasNext = hasPrevious = true;
  Status status = openDescriptor();
  if (succeeded(status) && !absent)
    if (Status attached = attach(); attached != Success)
      status = attached;
  if (!succeeded(status)) {
    mode = MC_CLOSED;
    if (descriptor >= 0)
      ::close(std::exchange(descriptor, -1));
  }
  return status;
}

Status File::close(int option) {
  justRead = false;
  if (!isOpen())
    return NotOpen;
  if (option == MC_CLOSE_REEL) {
    Status status = flush();
    return status == Success ? NotAReel : status;
  }
  Status status = absent ? Success : detach();
  if (descriptor >= 0 && ::close(std::exchange(descriptor, -1)) != 0 && status == Success)
    status = systemFailure(errno);
  mode = MC_CLOSED;
  locked = option == MC_CLOSE_LOCK;
  if (status != Success)
    return status;
  attemptedMode = MC_CLOSED;
  return option == MC_CLOSE_NO_REWIND ? NotAReel : Success;
}

Status File::readKey(char *record, int64_t key) {
  if (!canRead())
    return NotOpenToRead;
  Status status = absent ? NoSuchRecord : readByKey(record, key);
  justRead = hasNext = hasPrevious = succeeded(status);
  return status;
}

Status File::start(const char *record, int relation, int64_t key, int64_t keyLength) {
  justRead = false;
  if (!canRead())
    return NotOpenToRead;
  Status status = absent ? NoSuchRecord : position(record, relation, key, keyLength);
  hasNext = hasPrevious = succeeded(status);
  return status;
}

Status File::allowUpdate() {
  bool followsRead = std::exchange(justRead, false);
  if (mode != MC_OPEN_I_O)
    return NotOpenToUpdate;
  return followsRead || !declared.hasSequentialAccess() ? Success : NoPriorRead;
}

Status File::rewrite(const char *record, int64_t length, int64_t number) {
  Status status = allowUpdate();
  if (status == Success)
    status = checkLength(length);
  return status == Success ? replace(record, length, number) : status;
}

Status File::remove(const char *record, int64_t number) {
  Status status = allowUpdate();
  return status == Success ? erase(record, number) : status;
}

Status File::removeFile(std::string_view name, int mapping) {
  if (isOpen())
    return AlreadyOpen;
  if (locked)
    return ClosedWithLock;
  if (Status status = choosePath(name, mapping); status != Success)
    return status;
  if (path.view().starts_with("/dev/std"))
    return PermanentError;
  if (unlink(path.cString()) == 0)
    return Success;
  return errno == ENOENT ? NoSuchFile : failure(ModeNotAllowed, std::strerror(errno));
}

} // namespace minicob::runtime
