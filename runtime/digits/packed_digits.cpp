// A digit in each half-byte: 1234 is 0x1234.
#include "runtime/digits/digit_table.h"

using namespace minicob::runtime;

extern "C" constinit const auto mc_packed_digits = makeDigitTable<uint16_t>({12, 8, 4, 0});
