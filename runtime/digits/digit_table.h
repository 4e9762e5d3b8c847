// The digits of every number below 10000, which compiled code looks up to store decimal items.
// Each table has a file of its own, so that a program links only the one it uses.
#ifndef MINICOB_RUNTIME_DIGITS_DIGIT_TABLE_H
#define MINICOB_RUNTIME_DIGITS_DIGIT_TABLE_H

#include <array>
#include <cstdint>

namespace minicob::runtime {

template <typename Entry>
using DigitTable = std::array<Entry, 10000>;

/// `shifts` gives the bit that each digit starts at, from the thousands down.
template <typename Entry>
constexpr DigitTable<Entry> makeDigitTable(std::array<int, 4> shifts) {
  DigitTable<Entry> table{};
  for (unsigned n = 0; n < table.size(); ++n)
    table[n] = n / 1000 << shifts[0] | n / 100 % 10 << shifts[1] | n / 10 % 10 << shifts[2] |
               n % 10 << shifts[3];
  return table;
}

} // namespace minicob::runtime

#endif
