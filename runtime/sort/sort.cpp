// SORT. Released records pile up in memory. If they pass the budget, the pile is sorted and spilled
// as a run; the first RETURN then starts a merge of the runs, or else just sorts the pile.
#include "runtime/sort.h"

#include "runtime/process/shutdown.h"
#include "runtime/sort/radix_sort.h"
#include "runtime/sort/spill_file.h"
#include "runtime/support/charset.h"

using namespace minicob::runtime;

namespace {

/// COB_SORT_MEMORY: bytes, or a number and K, M or G.
int64_t memoryBudget() {
  constexpr int64_t usual = 128 << 20, least = 1 << 20;
  const char *setting = std::getenv("COB_SORT_MEMORY");
  char *unit = nullptr;
  int64_t amount = setting ? std::strtoll(setting, &unit, 10) : 0;
  if (amount <= 0)
    return usual;
  size_t power = std::string_view("KMG").find(upperCase(*unit)) + 1;
  return std::max(std::min(amount, INT64_MAX >> 10 * power) << 10 * power, least);
}

} // namespace

struct mc_sort {
  mc_sort(ItemFormat format, const char *where)
      : format(format), where(where), budget(memoryBudget()), spill(format, where) {}

  void release(const char *key, const char *record, uint32_t length) {
    int64_t size = format.headerSize() + length;
    int64_t entriesSize = 2 * (count + 1) * sizeof(SortEntry);
    if (items.size() + size + entriesSize > budget && count > 0)
      spillItems();
    items.resize(items.size() + size);
    char *item = items.end() - size;
    std::memcpy(item, key, format.keyLength);
    std::memcpy(item + format.keyLength, &length, sizeof length);
    std::memcpy(item + format.headerSize(), record, length);
    ++count;
  }

  const char *next() {
    if (!returning)
      startReturning();
    if (spill.isUsed())
      return spill.next();
    return taken < count ? sortedItem(taken++) : nullptr;
  }

  const ItemFormat format;
  const char *const where;
  bool returning = false;

private:
  void sortItems() {
    items.resize(items.size() + sizeof(uint64_t)); // radixSort reads a little past a key.
    entries.resize(count);
    const char *item = items.begin();
    for (SortEntry &entry : entries) {
      entry.key = item;
      item += format.size(item);
    }
    ScopedArray<SortEntry> scratch(count);
    radixSort({entries.begin(), entries.end()}, scratch.begin(), format.keyLength);
  }

  /// In sorted order the items lie all over memory, so this asks for a later one ahead of time.
  const char *sortedItem(int64_t index) const {
    constexpr int64_t lookAhead = 8;
    if (index + lookAhead < count) {
      __builtin_prefetch(entries[index + lookAhead].key + format.keyLength);
      __builtin_prefetch(entries[index + lookAhead].key + format.keyLength + 64);
    }
    return entries[index].key;
  }

  void spillItems() {
    sortItems();
    spill.startRun();
    for (int64_t i = 0; i < count; ++i)
      spill.append(sortedItem(i));
    items.resize(0);
    count = 0;
  }

  void startReturning() {
    returning = true;
    if (!spill.isUsed())
      return sortItems();
    spillItems();
    items.release();
    entries.release();
    spill.startMerge(budget);
  }

  const int64_t budget;
  ScopedArray<char> items;
  ScopedArray<SortEntry> entries;
  int64_t count = 0, taken = 0;
  SpillFile spill;
};

mc_sort *mc_sort_begin(int64_t key_length, int64_t max_size, const char *where) {
  return create<mc_sort>(ItemFormat{key_length, max_size}, where);
}

void mc_sort_release(mc_sort *sort, const char *key, const char *record, int64_t length) {
  if (!sort || sort->returning)
    fail(sort ? sort->where : nullptr, "RELEASE outside the input procedure of a SORT");
  sort->release(key, record, std::clamp<int64_t>(length, 0, sort->format.maxRecordSize));
}

int64_t mc_sort_return(mc_sort *sort, char *record) {
  if (!sort)
    fail(nullptr, "RETURN outside the output procedure of a SORT or MERGE");
  const char *item = sort->next();
  if (!item)
    return -1;
  int64_t length = sort->format.recordLength(item);
  std::memcpy(record, item + sort->format.headerSize(), length);
  return length;
}

void mc_sort_end(mc_sort *sort) {
  if (sort)
    sort->~mc_sort();
  std::free(sort);
}
