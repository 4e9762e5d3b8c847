// Relation conditions and class conditions on text.
#include "runtime/support/charset.h"
#include "runtime/text.h"
#include "runtime/text/scan.h"

#include <algorithm>

using namespace minicob::runtime;

namespace {

int valueOf(char byte) { return static_cast<unsigned char>(byte); }

int weightOf(char byte, const char *weights) {
  return valueOf(weights ? weights[valueOf(byte)] : byte);
}

int compareWithByte(const char *text, int64_t length, char byte) {
  int64_t at = findFirst(text, length, otherThan(byte));
  return at == length ? 0 : valueOf(text[at]) - valueOf(byte);
}

} // namespace

int32_t mc_compare(const char *a, int64_t a_length, const char *b, int64_t b_length) {
  int64_t common = std::min(a_length, b_length);
  if (int order = std::memcmp(a, b, common))
    return order;
  if (a_length > common)
    return compareWithByte(a + common, a_length - common, charset.space);
  return -compareWithByte(b + common, b_length - common, charset.space);
}

int32_t mc_compare_collated(const char *a, int64_t a_length, const char *b, int64_t b_length,
                            const char *weights) {
  for (int64_t i = 0; i < std::max(a_length, b_length); ++i)
    if (int order = weightOf(i < a_length ? a[i] : charset.space, weights) -
                    weightOf(i < b_length ? b[i] : charset.space, weights))
      return order;
  return 0;
}

int32_t mc_compare_pattern(const char *text, int64_t length, const char *pattern,
                           int64_t pattern_length, const char *weights) {
  if (pattern_length == 1 && !weights)
    return compareWithByte(text, length, *pattern);
  for (int64_t i = 0, at = 0; i < length; ++i, at = at + 1 < pattern_length ? at + 1 : 0)
    if (int order = weightOf(text[i], weights) - weightOf(pattern[at], weights))
      return order;
  return 0;
}

int32_t mc_is_class(const char *text, int64_t length, const char *members) {
  return std::all_of(text, text + length, [members](char c) { return members[valueOf(c)] != 0; });
}

int32_t mc_is_digits(const char *text, int64_t length) {
  auto notDigit = [zero = charset.zero](Block block) -> unsigned {
    return _mm_movemask_epi8(inRange(block, zero, zero + 9)) ^ 0xFFFF;
  };
  return findFirst(text, length, notDigit) == length;
}

int32_t mc_is_packed(const char *item, int64_t size, int32_t signs) {
  constexpr int digits = 0x3FF;
  for (int64_t i = 0; i < size; ++i) {
    int allowedLow = i == size - 1 && signs ? signs : digits;
    if (valueOf(item[i]) >> 4 > 9 || !(allowedLow >> (item[i] & 15) & 1))
      return 0;
  }
  return 1;
}
