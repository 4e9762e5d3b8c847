// The C half of call-c.cob.

#include <stdint.h>

void adler_checksum(const unsigned char *text, int32_t size, uint32_t *checksum) {
  uint32_t low = 1, high = 0;
  for (int32_t i = 0; i < size; ++i) {
    low = (low + text[i]) % 65521;
    high = (high + low) % 65521;
  }
  *checksum = high << 16 | low;
}
