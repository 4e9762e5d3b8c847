// Opening, transactions and cursors, over LMDB's C interface.
#include "runtime/files/index_store.h"

#include <cstring>

namespace minicob::runtime {
namespace {

constexpr std::string_view layoutEntry = "minicob layout";
constexpr std::string_view serialEntry = "minicob serial";
constexpr int64_t pageSize = 4096;
/// About how much memory a transaction's changed pages may take.
constexpr int64_t transactionBudget = 32 << 20;

MDB_val wrap(std::string_view bytes) { return {bytes.size(), const_cast<char *>(bytes.data())}; }

std::string_view unwrap(MDB_val bytes) {
  return {static_cast<const char *>(bytes.mv_data), bytes.mv_size};
}

/// The map is only address space. It must hold a copy of every page, and one transaction's growth.
size_t mapSizeFor(int64_t fileSize) {
  return (2 * fileSize / transactionBudget + 8) * transactionBudget;
}

} // namespace

bool IndexStore::check(int code) {
  if (code != 0 && code != MDB_NOTFOUND && code != MDB_KEYEXIST && !firstError)
    firstError = code;
  return code == 0;
}

IndexStore::Opened IndexStore::open(const char *path, int64_t fileSize, bool toWrite,
                                    int64_t tableCount, std::string_view layout) {
  writable = toWrite;
  firstError = 0;
  serial = 0;
  tables.resize(tableCount);
  std::fill(tables.begin(), tables.end(), Table{});
  blank = fileSize == 0 && !writable;
  if (blank)
    return Opened::Ready;

  unsigned flags = MDB_NOSUBDIR | MDB_NOLOCK | (writable ? MDB_NOMETASYNC : MDB_RDONLY);
  if (check(mdb_env_create(&environment)) && check(mdb_env_set_maxdbs(environment, tableCount)) &&
      check(mdb_env_set_mapsize(environment, mapSizeFor(fileSize))) &&
      check(mdb_env_open(environment, path, flags, 0666)))
    begin();
  if (firstError == MDB_INVALID || firstError == MDB_VERSION_MISMATCH)
    return Opened::Foreign;
  Opened result = firstError ? Opened::Failed : openTables(layout);
  return firstError ? Opened::Failed : result;
}

IndexStore::Opened IndexStore::openTables(std::string_view layout) {
  MDB_stat contents{};
  if (!check(mdb_dbi_open(transaction, nullptr, 0, &catalogue)) ||
      !check(mdb_stat(transaction, catalogue, &contents)))
    return Opened::Failed;
  bool isNew = contents.ms_entries == 0;
  blank = isNew && !writable;
  if (blank)
    return Opened::Ready;

  MDB_val name = wrap(layoutEntry), data = wrap(layout);
  if (!check(isNew ? mdb_put(transaction, catalogue, &name, &data, 0)
                   : mdb_get(transaction, catalogue, &name, &data)))
    return Opened::Foreign;
  layoutFound.clear();
  layoutFound += unwrap(data);
  if (layoutFound.view() != layout)
    return Opened::OtherLayout;
  name = wrap(serialEntry);
  if (check(mdb_get(transaction, catalogue, &name, &data)) && data.mv_size == sizeof serial)
    std::memcpy(&serial, data.mv_data, sizeof serial);

  for (int64_t i = 0; i < tables.size(); ++i) {
    String tableName("key ");
    tableName.appendNumber(i, 1);
    if (!check(mdb_dbi_open(transaction, tableName.cString(), isNew ? MDB_CREATE : 0,
                            &tables[i].handle)))
      return Opened::Foreign;
  }
  changeCount = isNew;
  openCursors();
  return Opened::Ready;
}

void IndexStore::begin() {
  MDB_envinfo facts{};
  mdb_env_info(environment, &facts);
  committedBytes = (facts.me_last_pgno + 1) * pageSize;
  changeCount = changedBytes = 0;
  if (writable && facts.me_mapsize < mapSizeFor(committedBytes) &&
      !check(mdb_env_set_mapsize(environment, mapSizeFor(committedBytes))))
    return;
  check(mdb_txn_begin(environment, nullptr, writable ? 0 : MDB_RDONLY, &transaction));
}

void IndexStore::openCursors() {
  for (Table &table : tables)
    if (!firstError)
      check(mdb_cursor_open(transaction, table.handle, &table.cursor));
}

void IndexStore::commit() {
  if (firstError || changeCount == 0)
    return;
  MDB_val name = wrap(serialEntry), data{sizeof serial, &serial};
  if (!check(mdb_put(transaction, catalogue, &name, &data, 0)))
    return;
  // Ending a write transaction frees its cursors.
  for (Table &table : tables)
    table.cursor = nullptr;
  if (check(mdb_txn_commit(std::exchange(transaction, nullptr))))
    begin();
  openCursors();
}

void IndexStore::noteChange(int64_t bytes) {
  // At worst each change copies one old page of each table, and new pages are half full.
  changedBytes += 2 * bytes;
  int64_t copiedBytes = std::min(++changeCount * tables.size() * pageSize, committedBytes);
  if (copiedBytes + changedBytes > transactionBudget)
    commit();
}

void IndexStore::close() {
  for (Table &table : tables)
    if (table.cursor)
      mdb_cursor_close(std::exchange(table.cursor, nullptr));
  if (transaction)
    mdb_txn_abort(std::exchange(transaction, nullptr));
  if (environment)
    mdb_env_close(std::exchange(environment, nullptr));
  changeCount = 0;
}

bool IndexStore::move(int64_t table, MDB_cursor_op operation) {
  MDB_val foundKey = wrap(key), foundValue{};
  if (firstError || blank ||
      !check(mdb_cursor_get(tables[table].cursor, &foundKey, &foundValue, operation)))
    return false;
  key = unwrap(foundKey);
  value = unwrap(foundValue);
  return true;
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
  return !firstError && check(mdb_cursor_put(tables[table].cursor, &keyBytes, &valueBytes, flags));
}

void IndexStore::erase(int64_t table) {
  if (!firstError)
    check(mdb_cursor_del(tables[table].cursor, 0));
}

} // namespace minicob::runtime
