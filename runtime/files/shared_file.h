// What the connectors to one file have in common.
//
// Two SELECTs may name one file, in one program or in two modules and by different paths, so a file
// is known by its device and inode. The run holds one lock on it against other processes, and its
// connectors share their buffers' state or their LMDB transaction.
#ifndef MINICOB_RUNTIME_FILES_SHARED_FILE_H
#define MINICOB_RUNTIME_FILES_SHARED_FILE_H

#include "runtime/files/buffered_file.h"
#include "runtime/support/strings.h"

#include <sys/stat.h>

namespace minicob::runtime {

class File;
class IndexStore;

class SharedFile {
public:
  struct Member {
    File *connector;
    int descriptor;
    bool writes;

    bool operator==(const Member &) const = default;
  };

  SharedFile(const struct stat &facts, std::string_view path, bool isIndexed)
      : isIndexed(isIndexed), isRegular(S_ISREG(facts.st_mode)), device(facts.st_dev),
        inode(facts.st_ino), path(path) {}

  /// Adds a connector to the file that `facts` describes, and takes its descriptor over. Returns
  /// null, and leaves the descriptor, if the file is in use in a way that does not allow that.
  static SharedFile *join(const struct stat &facts, std::string_view path, bool isIndexed,
                          Member member);
  /// Removes a connector and closes its descriptor; the last one frees this. Returns an errno or 0.
  int leave(File *connector);
  /// Makes the lock what the members need. Returns false if another process is in the way.
  bool lock();
  /// Truncates the file, for OPEN OUTPUT. Returns an errno or 0.
  int empty(int descriptor);
  /// Puts a new file's name on the disk too, since syncing a file does not promise that.
  void syncFolder();

  bool is(const struct stat &facts) const {
    return isRegular && facts.st_dev == device && facts.st_ino == inode;
  }
  int64_t memberCount() const { return members.size(); }
  int64_t writerCount() const;
  /// A path that leads to the file now, though it or the program may have moved.
  const char *currentPath() const;

  /// To be called before the run reads or changes a file other than through its connectors.
  static void publish(const struct stat &facts);
  /// Whether LMDB has the file mapped, so that nothing else may change it.
  static bool isOpenIndexed(const struct stat &facts);
  static bool anyIsOpen();
  /// To be called in a child process, which must not hold or release its parent's locks.
  static void disownLocks();

  const bool isIndexed;
  const bool isRegular;
  /// Counts the moments at which the file may have become another: it was emptied, or not locked.
  int64_t epoch = 0;
  bool isNew = false; ///< It may have been created by this run, and its folder is not yet synced.
  BufferedFile::Group windows;
  IndexStore *store = nullptr;

private:
  enum class Lock { None, Read, Write };

  bool setLock(int descriptor, Lock wanted) const;
  int unlock();
  void discard();
  void reopen(int descriptor) const;

  const dev_t device;
  const ino_t inode;
  const String path;
  mutable String pathByDescriptor;
  ScopedArray<Member> members;
  Lock held = Lock::None;
  int lockDescriptor = -1; ///< Stays open while it holds the lock, even if its connector has left.
};

} // namespace minicob::runtime

#endif
