// A redo log: what lets UNLOCK keep an indexed file's changes from `kill -9` without a sync.
//
// An LMDB commit is safe only if it waits for the disk. So UNLOCK does not commit. It writes the
// transaction's changes so far into the file, beyond any page that the transaction can take, and
// the next commit cuts them off. An OPEN that finds them there makes the changes again. Each batch
// has a checksum, so one that is torn, or was made for another commit, ends the log.
#ifndef MINICOB_RUNTIME_FILES_INDEXED_REDO_LOG_H
#define MINICOB_RUNTIME_FILES_INDEXED_REDO_LOG_H

#include "runtime/support/memory.h"

#include <string_view>

namespace minicob::runtime {

class RedoLog {
public:
  struct Change {
    int64_t table;
    std::string_view key;
    std::string_view value; ///< Empty if the entry was erased.
  };

  /// Starts on the log at `offset` for the transaction that follows commit number `commit`.
  void start(int descriptor, int64_t offset, uint64_t commit);
  /// Makes `write` fail until the next `start`.
  void disable() { isComplete = false; }

  void add(const Change &change) {
    if (isComplete)
      remember(change);
  }
  /// Writes what has been added as one batch. Returns false if only a commit can save the changes.
  bool write(uint64_t serial);

  /// Reads the next batch and its last serial number. Returns false at the end of the log.
  bool readBatch(uint64_t &serial);
  /// Takes the batch's next change. Returns false after the last.
  bool next(Change &change);

private:
  void remember(const Change &change);
  uint64_t checksum() const;

  ScopedArray<char> batch; ///< With its header.
  int64_t taken = 0;
  int descriptor = -1;
  int64_t offset = 0, limit = 0;
  uint64_t commit = 0;
  bool isComplete = false; ///< It has every change of the transaction.
};

} // namespace minicob::runtime

#endif
