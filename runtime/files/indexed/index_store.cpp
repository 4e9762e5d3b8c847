// Tables and cursors, over LMDB's C interface.
//
// LMDB's pages have no checksums. But all the keys of a table have one size, which is checked at
// every comparison, so a search through a damaged page is an error and not a missing record.
#include "runtime/files/indexed/index_store.h"

#include <cstdio>

namespace minicob::runtime {

/// The size of the keys in the table that is being searched.
size_t expectedKeySize = 0;

/// LMDB's own order, which is memcmp's with the shorter key first. `wanted` may be a prefix.
static int compareKeys(const MDB_val *wanted, const MDB_val *stored) {
  if (stored->mv_size != expectedKeySize)
    siglongjmp(*faultTrap, 1);
  // Most keys differ in their first eight bytes, which compare as one big-endian number.
  if (wanted->mv_size >= sizeof(uint64_t)) {
    uint64_t a = 0, b = 0;
    std::memcpy(&a, wanted->mv_data, sizeof a);
    std::memcpy(&b, stored->mv_data, sizeof b);
    if (a != b)
      return __builtin_bswap64(a) < __builtin_bswap64(b) ? -1 : 1;
  }
  int order = std::memcmp(wanted->mv_data, stored->mv_data, wanted->mv_size);
  return order != 0 ? order : -(wanted->mv_size < stored->mv_size);
}

bool IndexStore::check(int code) {
  if (code != 0 && code != MDB_NOTFOUND && code != MDB_KEYEXIST && !firstError)
    firstError = code;
  return code == 0;
}

/// LMDB was left in the middle of a call, so its transaction cannot even be aborted.
void IndexStore::abandon(Failure failure) {
  check(failure);
  transaction = nullptr;
  std::ranges::fill(tables, Table{});
}

/// Opens the tables in the current transaction. Their cursors are opened as they are needed.
bool IndexStore::openTables(unsigned flags) {
  tables.resize(layout.keys.size());
  std::ranges::fill(tables, Table{});
  for (int64_t i = 0; i < tables.size(); ++i) {
    char name[32];
    std::snprintf(name, sizeof name, "key %ld", i);
    if (!check(mdb_dbi_open(transaction, name, flags, &tables[i].handle)))
      return check(Damaged);
    mdb_set_compare(transaction, tables[i].handle, compareKeys);
  }
  MDB_stat size = totalSize();
  int64_t pages = size.ms_branch_pages + size.ms_leaf_pages + size.ms_overflow_pages;
  footprint = {.pagesAtStart = pages,
               .branchesAtStart = static_cast<int64_t>(size.ms_branch_pages),
               .pages = pages};
  return true;
}

bool IndexStore::openCursor(int64_t table) {
  if (!transaction)
    resume();
  return !firstError &&
         check(mdb_cursor_open(transaction, tables[table].handle, &tables[table].cursor));
}

inline bool IndexStore::prepareCursor(int64_t table) {
  if (firstError || blank || (!tables[table].cursor && !openCursor(table)))
    return false;
  cursorOwner = nullptr;
  expectedKeySize = layout.keys[table].entrySize();
  return true;
}

bool IndexStore::move(int64_t table, MDB_cursor_op operation) {
  MDB_val foundKey = wrap(key), foundValue{};
  if (!prepareCursor(table) ||
      !check(mdb_cursor_get(tables[table].cursor, &foundKey, &foundValue, operation)))
    return false;
  key = unwrap(foundKey);
  value = unwrap(foundValue);
  int64_t recordSize = static_cast<int64_t>(value.size()) - layout.serialsSize;
  bool valueFits = table == 0 ? recordSize >= layout.keysEnd && recordSize <= layout.recordSize
                              : static_cast<int64_t>(value.size()) == layout.keys[0].length;
  return (valueFits && key.size() == expectedKeySize) || check(Damaged);
}

bool IndexStore::find(int64_t table, std::string_view wanted) {
  key = wanted;
  return move(table, MDB_SET_KEY);
}

bool IndexStore::seek(int64_t table, std::string_view prefix, int relation) {
  if (relation == MC_START_FIRST || relation == MC_START_LAST)
    return move(table, relation == MC_START_FIRST ? MDB_FIRST : MDB_LAST);

  // Find the first entry at the prefix or, for these two relations, the first one past it. That is
  // the first at the prefix's successor, which is the prefix plus one, as a number.
  char successor[longestKey];
  key = prefix;
  if (relation == MC_START_GREATER || relation == MC_START_NOT_GREATER) {
    size_t length = prefix.find_last_not_of('\xFF') + 1;
    std::memcpy(successor, prefix.data(), length);
    if (length > 0)
      ++successor[length - 1];
    key = {successor, length};
  }
  bool found = !key.empty() && move(table, MDB_SET_RANGE);
  if (relation == MC_START_LESS || relation == MC_START_NOT_GREATER)
    return move(table, found ? MDB_PREV : MDB_LAST);
  return found && (relation != MC_START_EQUAL || key.starts_with(prefix));
}

bool IndexStore::put(int64_t table, std::string_view newKey, std::string_view newValue,
                     unsigned flags) {
  MDB_val keyBytes = wrap(newKey), valueBytes = wrap(newValue);
  if (!prepareCursor(table) ||
      !check(mdb_cursor_put(tables[table].cursor, &keyBytes, &valueBytes, flags)))
    return false;
  hasChanges = true;
  version += !(flags & MDB_CURRENT);
  log.add({table, newKey, newValue});
  ++footprint.leavesTouched;
  // A long value has pages of its own, and replacing it may take new ones without any growth.
  if (!(flags & (MDB_APPEND | MDB_NOOVERWRITE)) && newValue.size() > pageSize / 4)
    footprint.pagesAdded += newValue.size() / pageSize + 2;
  return true;
}

void IndexStore::erase(int64_t table) {
  if (!prepareCursor(table))
    return;
  hasChanges = true;
  ++version;
  log.add({table, key, {}});
  // A leaf that gets too empty borrows from its neighbour.
  footprint.leavesTouched += 2;
  check(mdb_cursor_del(tables[table].cursor, 0));
}

int64_t IndexStore::entryCount(int64_t table) {
  MDB_stat facts{};
  if (prepareCursor(table))
    check(mdb_stat(transaction, tables[table].handle, &facts));
  return static_cast<int64_t>(facts.ms_entries);
}

} // namespace minicob::runtime
