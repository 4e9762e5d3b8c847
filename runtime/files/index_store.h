// An LMDB file holding one ordered table for each key of an indexed file.
//
// Changes gather in one transaction, committed when it grows large and at COMMIT or CLOSE. LMDB
// never overwrites live pages, so a crash leaves the file as it was at some commit, with all its
// tables agreeing. The first failure is remembered, and makes every later call do nothing.
#ifndef MINICOB_RUNTIME_FILES_INDEX_STORE_H
#define MINICOB_RUNTIME_FILES_INDEX_STORE_H

#include "runtime/files.h"
#include "runtime/support/strings.h"

#include <lmdb.h>

namespace minicob::runtime {

class IndexStore {
public:
  static constexpr int64_t longestKey = 511;

  enum class Opened { Ready, Foreign, OtherLayout, Failed };

  /// `layout` describes the records and keys. A new file records it, and an old one must match.
  /// The caller holds the file's lock. Call `close` whatever the result.
  Opened open(const char *path, int64_t fileSize, bool writable, int64_t tableCount,
              std::string_view layout);
  /// Drops what was not committed.
  void close();
  /// Commits the changes, if there are any, and starts anew. The cursors lose their places.
  void commit();
  /// Counts a change of about `bytes` bytes, and commits if the transaction is now large.
  void noteChange(int64_t bytes);

  /// An errno or an LMDB code, or 0.
  int error() const { return firstError; }
  /// The layout that the file records.
  std::string_view storedLayout() const { return layoutFound.view(); }
  /// A number greater than any that this file has given before.
  uint64_t nextSerial() { return ++serial; }

  // Each table has one cursor. A move returns whether it found an entry, then in `key` and `value`.
  bool move(int64_t table, MDB_cursor_op operation);
  bool find(int64_t table, std::string_view wanted);
  /// Moves to the entry whose leading bytes stand in an mc_start_relation to `prefix`.
  bool seek(int64_t table, std::string_view prefix, int relation);
  /// Takes mdb_cursor_put's flags, and returns false if they forbid the entry.
  bool put(int64_t table, std::string_view newKey, std::string_view newValue, unsigned flags);
  /// Removes the entry under the cursor.
  void erase(int64_t table);

  std::string_view key, value;

private:
  struct Table {
    MDB_dbi handle;
    MDB_cursor *cursor;
  };

  bool check(int code);
  void begin();
  void openCursors();
  Opened openTables(std::string_view layout);

  MDB_env *environment = nullptr;
  MDB_txn *transaction = nullptr;
  MDB_dbi catalogue = 0;
  ScopedArray<Table> tables;
  String layoutFound;
  bool writable = false;
  bool blank = false; ///< Opened to read, but its creation was cut short: it has no tables.
  int firstError = 0;
  uint64_t serial = 0;
  int64_t committedBytes = 0, changeCount = 0, changedBytes = 0;
};

} // namespace minicob::runtime

#endif
