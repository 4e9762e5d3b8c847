// Orders the records that are in memory, without moving them.
#ifndef MINICOB_RUNTIME_SORT_RADIX_SORT_H
#define MINICOB_RUNTIME_SORT_RADIX_SORT_H

#include <cstdint>
#include <span>

namespace minicob::runtime {

struct SortEntry {
  uint64_t prefix; ///< Eight bytes of the key, as a number, so that most steps need not visit it.
  const char *key;
};

/// Sorts by the `keyLength` bytes at each `key`, which must be followed by seven readable bytes.
/// Entries must start in order of address, and equal keys stay so. `scratch` is as long as they.
void radixSort(std::span<SortEntry> entries, SortEntry *scratch, int64_t keyLength);

} // namespace minicob::runtime

#endif
