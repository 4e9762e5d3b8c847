// Opens an indexed file: checks that it is ours and all there, reads its layout, and redoes what a
// killed writer had logged.
#include "runtime/files/indexed/index_store.h"

#include <cerrno>
#include <tuple>
#include <unistd.h>

namespace minicob::runtime {
namespace {

constexpr std::string_view layoutEntry = "minicob layout";
/// More than COBOL's 255 keys; a slot costs a few words.
constexpr int mostTables = 256;

/// The start of each of the first two pages of an LMDB file.
struct MetaPage {
  char pageHeader[16];
  uint32_t magic, version;
  uint64_t address, mapSize;
  uint32_t pageSize;

  bool isLmdb() const { return magic == 0xBEEFC0DE; }
};

} // namespace

/// LMDB would call a file with one bad meta page foreign, and would believe any page size.
void IndexStore::checkHeader(int from) {
  MetaPage first{}, second{};
  if (pread(from, &first, sizeof first, 0) < 0 || pread(from, &second, sizeof second, pageSize) < 0)
    check(errno);
  else if (!first.isLmdb() && !second.isLmdb())
    check(Foreign);
  else if (!first.isLmdb() || !second.isLmdb() || first.pageSize != pageSize ||
           second.pageSize != pageSize)
    check(Damaged);
}

/// Returns a code for `check`. The caller's lock does the work of LMDB's lock file.
int IndexStore::openEnvironment(unsigned flags, int64_t mapSize) {
  closeEnvironment();
  int code = mdb_env_create(&environment);
  if (code != 0)
    return code;
  mdb_env_set_assert(environment, [](MDB_env *, const char *) { siglongjmp(*faultTrap, 1); });
  mdb_env_set_maxdbs(environment, mostTables);
  mdb_env_set_mapsize(environment, mapSize);
  code = mdb_env_open(environment, file.currentPath(),
                      flags | MDB_NOSUBDIR | MDB_NOLOCK | MDB_NOMETASYNC, 0666);
  isBulk = flags & MDB_WRITEMAP;
  if (code == 0) {
    mdb_env_get_fd(environment, &descriptor);
    measureCommit();
  }
  return code;
}

void IndexStore::closeEnvironment() {
  for (Table &table : tables)
    if (table.cursor)
      mdb_cursor_close(std::exchange(table.cursor, nullptr));
  if (transaction)
    mdb_txn_abort(std::exchange(transaction, nullptr));
  if (environment)
    mdb_env_close(std::exchange(environment, nullptr));
}

/// A sound file can end before its last page, if the pages that it lacks are all on the free list.
void IndexStore::checkMissingPages(int64_t fileSize) {
  constexpr MDB_dbi freeList = 0;
  uint64_t firstMissing = fileSize / pageSize;
  int64_t missing = committedBytes / pageSize - firstMissing;
  MDB_cursor *cursor = nullptr;
  if (!check(mdb_txn_begin(environment, nullptr, MDB_RDONLY, &transaction)) ||
      !check(mdb_cursor_open(transaction, freeList, &cursor)))
    return;
  // Each value is a count, and then that many page numbers.
  for (MDB_val commit{}, list{}; check(mdb_cursor_get(cursor, &commit, &list, MDB_NEXT));) {
    for (size_t at = sizeof(uint64_t); at < list.mv_size; at += sizeof(uint64_t)) {
      uint64_t page = 0;
      std::memcpy(&page, unwrap(list).data() + at, sizeof page);
      missing -= page >= firstMissing;
    }
  }
  mdb_cursor_close(cursor);
  mdb_txn_abort(std::exchange(transaction, nullptr));
  if (missing > 0)
    check(CutShort);
}

/// Reads the layout and the serial number, or records them in a new file, and opens the tables.
void IndexStore::openCatalogue() {
  MDB_stat contents{};
  if (!check(mdb_stat(transaction, catalogue, &contents)))
    return;
  bool isNew = contents.ms_entries == 0;
  if (isNew && commitNumber > 0)
    return void(check(Damaged));
  blank = isNew && !writable;
  if (blank)
    return;

  MDB_val name = wrap(layoutEntry), data = wrap(layoutText.view());
  if (!check(isNew ? mdb_put(transaction, catalogue, &name, &data, 0)
                   : mdb_get(transaction, catalogue, &name, &data)))
    return void(check(Foreign));
  if (!isNew) {
    layoutText.clear();
    layoutText += {static_cast<char *>(data.mv_data), std::min<size_t>(data.mv_size, 1 << 16)};
  }
  if (!layout.parse(layoutText.view()))
    return void(check(UnknownLayout));
  name = wrap(serialEntry);
  if (check(mdb_get(transaction, catalogue, &name, &data)) && data.mv_size == sizeof serial)
    std::memcpy(&serial, data.mv_data, sizeof serial);
  else if (!isNew)
    return void(check(Damaged));
  hasChanges = openTables(isNew ? MDB_CREATE : 0) && isNew;
}

/// A reader redoes the changes too, in a transaction that it never commits.
void IndexStore::replayLog() {
  log.disable();
  while (!firstError && log.readBatch(serial)) {
    for (RedoLog::Change change{}; log.next(change);) {
      if (!change.value.empty())
        put(change.table, change.key, change.value, 0);
      else if (find(change.table, change.key))
        erase(change.table);
    }
  }
}

void IndexStore::load(int from) {
  int64_t size = lseek(from, 0, SEEK_END);
  blank = size == 0 && !writable;
  if (size != 0)
    checkHeader(from);
  // LMDB raises a map that is too small to the size of the file's pages, which is all a reader
  // needs.
  if (blank || firstError || !check(openEnvironment(writable ? 0 : MDB_RDONLY, pageSize)))
    return;
  if (size > 0 && size < committedBytes)
    checkMissingPages(size);
  hasSlack = size > committedBytes;
  startLog();
  uint64_t loggedSerial = 0;
  bool hasLog = hasSlack && log.readBatch(loggedSerial);
  if (hasLog && !writable && !firstError)
    check(openEnvironment(0, pageSize));
  if (!firstError && beginTransaction())
    openCatalogue();
  if (hasLog && !firstError)
    replayLog();
  // This also cuts off whatever else a killed writer left after the last page.
  if (hasSlack)
    commit();
}

void IndexStore::open(int from, const KeyLayout &ifNew) {
  close();
  epoch = file.epoch;
  writable = file.writerCount() > 0;
  firstError = 0;
  serial = 0;
  layoutText.clear();
  ifNew.describe(layoutText);
  layout.parse(layoutText.view());
  guard([&] { load(from); });
  if (firstError == MDB_VERSION_MISMATCH)
    firstError = Foreign;
}

void IndexStore::close() {
  // After a failure, space that was reserved for the transaction is given back.
  if (writable && isCurrent() && firstError && isBulk)
    std::ignore = ftruncate(descriptor, committedBytes);
  isBusy = false;
  guard([&] { closeEnvironment(); });
  cursorOwner = nullptr;
  isBulk = hasChanges = hasSlack = isUnsynced = false;
  epoch = -1;
}

} // namespace minicob::runtime
