// An LMDB file holding one ordered table for each key of an indexed file. Table 0 maps the prime
// key to the record; table n maps alternate key n to the prime key. All the connectors to a file
// use one store, since LMDB must not have a file open twice.
//
// Changes gather in one transaction. LMDB never overwrites live pages, so a crash leaves the file
// as it was at some commit, with all its tables agreeing. The first failure is remembered, and
// makes every later call do nothing.
#ifndef MINICOB_RUNTIME_FILES_INDEXED_INDEX_STORE_H
#define MINICOB_RUNTIME_FILES_INDEXED_INDEX_STORE_H

#include "runtime/files.h"
#include "runtime/files/indexed/key_layout.h"
#include "runtime/files/indexed/redo_log.h"
#include "runtime/files/shared_file.h"
#include "runtime/process/signals.h"

#include <lmdb.h>

namespace minicob::runtime {

class IndexStore {
public:
  /// What `error` can be, besides an errno or one of LMDB's codes.
  enum Failure { Foreign = -1, UnknownLayout = -2, Damaged = -3, CutShort = -4, Abandoned = -5 };

  explicit IndexStore(SharedFile &file) : file(file) {}

  /// Runs `action`, which may use this store and the bytes that it finds. Nothing else may.
  ///
  /// LMDB trusts its file, so a damaged one makes it fail an assertion or touch a bad address.
  /// Either jumps back here and becomes an error. So `action` must own nothing that has a
  /// destructor.
  template <typename Action>
  void guard(Action action) {
    sigjmp_buf trap;
    sigjmp_buf *outer = faultTrap;
    ensureStack();
    // A runtime error or a signal has cut the last action short, and half of it must not be kept.
    if (std::exchange(isBusy, true))
      return abandon(Abandoned);
    if (sigsetjmp(trap, 0) == 0) {
      faultTrap = &trap;
      action();
    } else {
      abandon(Damaged);
    }
    faultTrap = outer;
    isBusy = false;
  }

  // In opening.cpp. These two guard themselves.

  /// Opens the file as its connectors and its lock now allow. A new file gets the layout `ifNew`.
  void open(int descriptor, const KeyLayout &ifNew);
  /// Drops what was not committed.
  void close();
  /// Whether it was opened since the file was last emptied or locked.
  bool isCurrent() const { return epoch == file.epoch; }
  bool isBlank() const { return blank; }

  // In transactions.cpp.

  /// Ends a statement that changed the tables, and commits if the transaction has used up its room.
  void finishChange();
  /// Makes the changes outlive the process, as cheaply as it can.
  void handOver();
  /// Commits the changes, if there are any. Async-signal-safe. The next use begins a transaction.
  void commit();
  /// Commits, and waits until the commit is on the disk.
  void sync();

  // In index_store.cpp.

  /// An errno, an LMDB code or a Failure; or 0.
  int error() const { return firstError; }
  /// Remembers a failure, and returns whether `code` is success.
  bool check(int code);
  /// A number greater than any that this file has given before.
  uint64_t nextSerial() { return ++serial; }

  // Each table has one cursor. A move returns whether it found an entry, then in `key` and `value`.
  bool move(int64_t table, MDB_cursor_op operation);
  bool find(int64_t table, std::string_view wanted);
  /// Moves to the entry whose leading bytes stand in an mc_start_relation to `prefix`.
  bool seek(int64_t table, std::string_view prefix, int relation);
  /// Takes mdb_cursor_put's flags, and returns false if they forbid the entry.
  bool put(int64_t table, std::string_view newKey, std::string_view newValue, unsigned flags);
  /// Removes the entry that was just found.
  void erase(int64_t table);
  /// How many entries the table should have. LMDB keeps this apart from the table's pages.
  int64_t entryCount(int64_t table);

  std::string_view key, value;
  KeyLayout layout;
  String layoutText;
  /// The connector whose last READ left the cursors where they are, if any. It can save a search.
  const void *cursorOwner = nullptr;
  /// Goes up whenever a table gains or loses an entry.
  int64_t version = 0;

private:
  struct Table {
    MDB_dbi handle;
    MDB_cursor *cursor;
  };

  /// What the transaction has done, from which follows how many pages it can have taken.
  struct Footprint {
    int64_t pagesAtStart, branchesAtStart;
    int64_t pages;         ///< Of the tables, after the last change.
    int64_t pagesAdded;    ///< The sum of each change's growth.
    int64_t leavesTouched; ///< Counting each as often as it was.
  };

  static constexpr int64_t pageSize = 4096;
  static constexpr std::string_view serialEntry = "minicob serial";

  static MDB_val wrap(std::string_view bytes) {
    return {bytes.size(), const_cast<char *>(bytes.data())};
  }
  static std::string_view unwrap(MDB_val bytes) {
    return {static_cast<const char *>(bytes.mv_data), bytes.mv_size};
  }

  void abandon(Failure failure);
  [[gnu::noinline]] bool openCursor(int64_t table);
  bool prepareCursor(int64_t table);
  bool openTables(unsigned flags);

  void checkHeader(int descriptor);
  int openEnvironment(unsigned flags, int64_t mapSize);
  void closeEnvironment();
  void checkMissingPages(int64_t fileSize);
  void openCatalogue();
  void load(int descriptor);
  void replayLog();

  void measureCommit();
  int64_t margin() const;
  int64_t ordinaryMapSize() const;
  void startLog();
  bool beginTransaction();
  void resume();
  bool beginBulk();
  bool reserveDisk(int64_t end);
  MDB_stat totalSize() const;
  int64_t bytesTaken();

  SharedFile &file;
  int64_t epoch = -1;
  MDB_env *environment = nullptr;
  int descriptor = -1; ///< The environment's.
  MDB_txn *transaction = nullptr;
  MDB_dbi catalogue = 0;
  ScopedArray<Table> tables;
  RedoLog log;
  uint64_t serial = 0;
  int firstError = 0;

  bool writable = false;
  bool blank = false; ///< Opened to read, but its creation was cut short: it has no tables.
  bool isBusy = false;
  bool isBulk = false; ///< The environment changes its pages in the map, not in copies.
  bool hasChanges = false;
  bool hasSlack = false; ///< The file goes on after its last page.
  bool isUnsynced = false;

  uint64_t commitNumber = 0;
  int64_t committedBytes = 0;
  int64_t room = 0;        ///< How many bytes of pages the transaction may take.
  int64_t reservedEnd = 0; ///< How much of the file has its space on the disk, when in bulk.
  Footprint footprint{};
};

} // namespace minicob::runtime

#endif
