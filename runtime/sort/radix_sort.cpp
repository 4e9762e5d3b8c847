// A most-significant-digit radix sort, over eight bytes of the key at a time.
//
// COBOL keys are full of bits that never vary: the zones of digits, padding, common prefixes. So
// each pass starts its digit at the first bit in which the entries really differ.
#include "runtime/sort/radix_sort.h"

#include <algorithm>
#include <bit>
#include <cstring>

namespace minicob::runtime {
namespace {

using Entries = std::span<SortEntry>;

constexpr int64_t prefixSize = sizeof(uint64_t);
constexpr size_t fewEntries = 24;
/// Past this many key bytes, comparison takes over, which bounds the depth of recursion.
constexpr int64_t deepestRadix = 64;

void insertionSort(Entries entries) {
  for (size_t i = 1; i < entries.size(); ++i) {
    SortEntry entry = entries[i];
    size_t at = i;
    for (; at > 0 && entries[at - 1].prefix > entry.prefix; --at)
      entries[at] = entries[at - 1];
    entries[at] = entry;
  }
}

void sortByPrefix(Entries entries, SortEntry *scratch) {
  if (entries.size() <= fewEntries)
    return insertionSort(entries);
  uint64_t differing = 0;
  for (const SortEntry &entry : entries)
    differing |= entry.prefix ^ entries[0].prefix;
  if (differing == 0)
    return;
  int shift = std::max(56 - std::countl_zero(differing), 0);
  auto digitOf = [shift](const SortEntry &entry) { return entry.prefix >> shift & 0xFF; };

  size_t next[256] = {};
  for (const SortEntry &entry : entries)
    ++next[digitOf(entry)];
  size_t start = 0;
  for (size_t &slot : next) {
    start += slot;
    slot = start - slot;
  }
  for (const SortEntry &entry : entries)
    scratch[next[digitOf(entry)]++] = entry;
  std::copy_n(scratch, entries.size(), entries.begin());

  start = 0;
  for (size_t end : next) {
    if (end - start > 1)
      sortByPrefix(entries.subspan(start, end - start), scratch);
    start = end;
  }
}

/// Sorts entries whose keys agree in their first `depth` bytes.
void sortFrom(Entries entries, SortEntry *scratch, int64_t depth, int64_t keyLength) {
  int64_t rest = keyLength - depth;
  if (depth >= deepestRadix) {
    std::sort(entries.begin(), entries.end(), [=](const SortEntry &a, const SortEntry &b) {
      int order = std::memcmp(a.key + depth, b.key + depth, rest);
      return order != 0 ? order < 0 : a.key < b.key;
    });
    return;
  }
  uint64_t mask = ~uint64_t{0} << 8 * std::max<int64_t>(prefixSize - rest, 0);
  for (SortEntry &entry : entries) {
    std::memcpy(&entry.prefix, entry.key + depth, prefixSize);
    entry.prefix = __builtin_bswap64(entry.prefix) & mask;
  }
  sortByPrefix(entries, scratch);
  if (rest <= prefixSize)
    return;
  for (size_t start = 0, end = 0; start < entries.size(); start = end) {
    while (end < entries.size() && entries[end].prefix == entries[start].prefix)
      ++end;
    if (end - start > 1)
      sortFrom(entries.subspan(start, end - start), scratch, depth + prefixSize, keyLength);
  }
}

} // namespace

void radixSort(Entries entries, SortEntry *scratch, int64_t keyLength) {
  if (keyLength > 0)
    sortFrom(entries, scratch, 0, keyLength);
}

} // namespace minicob::runtime
