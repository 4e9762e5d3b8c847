// Buffers and strings.
#include "runtime/support/strings.h"

#include <cstdio>
#include <cstring>

namespace minicob::runtime {

char *resize(mc_buffer *buffer, int64_t length) {
  if (length >= buffer->capacity) {
    buffer->capacity = std::max<int64_t>(2 * length, 64);
    buffer->data = static_cast<char *>(reallocate(buffer->data, buffer->capacity));
  }
  buffer->length = length;
  return buffer->data;
}

void append(mc_buffer *buffer, const char *bytes, int64_t length) {
  int64_t start = buffer->length;
  std::copy_n(bytes, length, resize(buffer, start + length) + start);
}

void setText(mc_buffer *buffer, std::string_view text) {
  std::copy(text.begin(), text.end(), resize(buffer, text.size()));
  translateToStorage(buffer->data, buffer->length);
}

void moveText(char *item, int64_t size, std::string_view text) {
  int64_t kept = std::min<int64_t>(size, text.size());
  std::copy_n(text.begin(), kept, item);
  std::fill(item + kept, item + size, ' ');
  translateToStorage(item, size);
}

String::String(const char *stored, int64_t length) {
  *this += std::string_view(stored, length);
  translateToLatin1(characters.begin(), length);
}

String &String::operator+=(std::string_view text) {
  int64_t start = size();
  characters.resize(start + text.size() + 1);
  *std::copy(text.begin(), text.end(), &characters[start]) = '\0';
  characters.resize(start + text.size());
  return *this;
}

void String::appendNumber(int64_t value, int width) {
  char digits[48];
  std::snprintf(digits, sizeof digits, "%0*ld", width, value);
  *this += digits;
}

Name::Name(const char *stored, int64_t length) {
  const char *end = std::find(stored, stored + length, '\0');
  while (stored < end && *stored == charset.space)
    ++stored;
  while (stored < end && end[-1] == charset.space)
    --end;
  for (; stored < end; ++stored)
    *this += toLatin1(*stored);
}

} // namespace minicob::runtime
