// When to commit, so that what a job writes grows with the job.
//
// LMDB copies each page that a transaction changes. Scattered keys change nearly every page, so a
// commit every so many records would write the whole file again and again, which is quadratic.
// An ordinary transaction keeps its copies in memory, up to a budget. One that outgrows the budget
// is followed by a bulk one, which may grow the file many times over, so that the sizes at the
// commits are a geometric series. Its copies are in the file's own map (MDB_WRITEMAP), where the
// system can page them out. Their disk space is reserved first, or a full disk would be a SIGBUS.
#include "runtime/files/indexed/index_store.h"

#include <cerrno>
#include <fcntl.h>
#include <sys/resource.h>
#include <tuple>
#include <unistd.h>

namespace minicob::runtime {
namespace {

constexpr int64_t ordinaryRoom = 32 << 20;
constexpr int64_t bulkGrowth = 16;
/// The map and the reserved disk space grow by this much, so that they seldom have to.
constexpr int64_t growthStep = 8 << 20;

/// A quarter of any limit on address space, which leaves the program its share.
int64_t addressSpaceToSpare() {
  rlimit limit{};
  getrlimit(RLIMIT_AS, &limit);
  return static_cast<int64_t>(limit.rlim_cur / 4);
}

} // namespace

void IndexStore::measureCommit() {
  MDB_envinfo facts{};
  mdb_env_info(environment, &facts);
  committedBytes = (facts.me_last_pgno + 1) * pageSize;
  commitNumber = facts.me_last_txnid;
}

/// For the change that uses up the room, and for the list of free pages that a commit writes.
int64_t IndexStore::margin() const {
  return (4 << 20) + 2 * layout.recordSize + tables.size() * 16 * pageSize + committedBytes / 128;
}

int64_t IndexStore::ordinaryMapSize() const {
  return ((committedBytes + ordinaryRoom + margin()) / growthStep + 1) * growthStep;
}

void IndexStore::startLog() {
  // Where the log lies is part of the file's format.
  int64_t offset = 2 * committedBytes + (64 << 20);
  log.start(descriptor, offset, commitNumber);
  // A new file's layout is in no commit yet, and the log would be meaningless without it.
  if (isBulk || commitNumber == 0 || ordinaryMapSize() > offset)
    log.disable();
}

bool IndexStore::beginTransaction() {
  unsigned flags = 0;
  MDB_envinfo facts{};
  mdb_env_get_flags(environment, &flags);
  mdb_env_info(environment, &facts);
  if (!isBulk && !(flags & MDB_RDONLY)) {
    room = ordinaryRoom;
    if (static_cast<int64_t>(facts.me_mapsize) < ordinaryMapSize() &&
        !check(mdb_env_set_mapsize(environment, ordinaryMapSize())))
      return false;
  }
  startLog();
  return check(mdb_txn_begin(environment, nullptr, flags & MDB_RDONLY, &transaction)) &&
         check(mdb_dbi_open(transaction, nullptr, 0, &catalogue));
}

/// Begins an ordinary transaction after a commit.
void IndexStore::resume() {
  if ((!isBulk || check(openEnvironment(0, ordinaryMapSize()))) && beginTransaction())
    openTables(0);
}

bool IndexStore::reserveDisk(int64_t end) {
  if (end <= reservedEnd)
    return true;
  hasSlack = true;
  end += growthStep;
  if (posix_fallocate(descriptor, reservedEnd, end - reservedEnd) != 0)
    return false;
  reservedEnd = end;
  return true;
}

/// Returns false if there is no room for one, on the disk or in the address space.
bool IndexStore::beginBulk() {
  room = std::min(bulkGrowth * std::max(committedBytes, ordinaryRoom), addressSpaceToSpare());
  int64_t mapSize = (committedBytes + room + margin()) / pageSize * pageSize;
  reservedEnd = 0;
  // LMDB extends the file to the size of the map, but it need only be as long as is reserved.
  return room > ordinaryRoom && reserveDisk(committedBytes + margin()) &&
         openEnvironment(MDB_WRITEMAP, mapSize) == 0 && ftruncate(descriptor, reservedEnd) == 0;
}

MDB_stat IndexStore::totalSize() const {
  MDB_stat total{};
  for (const Table &table : tables) {
    MDB_stat one{};
    mdb_stat(transaction, table.handle, &one);
    total.ms_branch_pages += one.ms_branch_pages;
    total.ms_leaf_pages += one.ms_leaf_pages;
    total.ms_overflow_pages += one.ms_overflow_pages;
  }
  return total;
}

/// An upper bound, since LMDB does not tell: the pages added, and the old ones that may be copied.
int64_t IndexStore::bytesTaken() {
  constexpr int64_t deepestTree = 32;
  MDB_stat size = totalSize();
  int64_t pages = size.ms_branch_pages + size.ms_leaf_pages + size.ms_overflow_pages;
  footprint.pagesAdded += std::max<int64_t>(pages - std::exchange(footprint.pages, pages), 0);
  int64_t branches = std::min(footprint.branchesAtStart, footprint.leavesTouched * deepestTree);
  int64_t copied = std::min(footprint.pagesAtStart, footprint.leavesTouched + branches);
  return (footprint.pagesAdded + copied) * pageSize;
}

void IndexStore::finishChange() {
  if (firstError)
    return;
  int64_t taken = bytesTaken();
  if (taken <= room && (!isBulk || reserveDisk(committedBytes + taken + margin())))
    return;
  commit();
  if (firstError)
    return;
  if (!beginBulk()) {
    // Ordinary transactions need less, and find out exactly when the disk is full.
    if (!check(openEnvironment(0, ordinaryMapSize())))
      return;
    commit();
  }
  if (beginTransaction())
    openTables(0);
}

void IndexStore::handOver() {
  if (firstError || !hasChanges || !writable)
    return;
  hasSlack = true;
  if (!log.write(serial))
    commit();
}

void IndexStore::commit() {
  if (firstError || !writable)
    return;
  // A bulk transaction must end even if it is empty, since its reserved space is given up below.
  if (hasChanges || (isBulk && transaction)) {
    MDB_val name = wrap(serialEntry), data{sizeof serial, &serial};
    if (!check(mdb_put(transaction, catalogue, &name, &data, 0)))
      return;
    // Ending a write transaction frees its cursors.
    for (Table &table : tables)
      table.cursor = nullptr;
    cursorOwner = nullptr;
    hasChanges = false;
    if (!check(mdb_txn_commit(std::exchange(transaction, nullptr)))) {
      // The pages that filled the disk are of no use. A log beyond them still is.
      if (firstError == ENOSPC && !hasSlack)
        std::ignore = ftruncate(descriptor, committedBytes);
      return;
    }
    measureCommit();
    isUnsynced = true;
  }
  if (std::exchange(hasSlack, false) && ftruncate(descriptor, committedBytes) != 0)
    check(errno);
}

// A commit syncs its pages before it writes the meta page that points to them. That keeps the file
// sound, and this second sync makes the commit itself last.
void IndexStore::sync() {
  commit();
  if (!firstError && std::exchange(isUnsynced, false) && fdatasync(descriptor) != 0)
    check(errno);
}

} // namespace minicob::runtime
