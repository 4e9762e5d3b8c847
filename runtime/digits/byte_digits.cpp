// A digit in each byte, in the order of memory: 1234 is the bytes 1, 2, 3, 4.
#include "runtime/digits/digit_table.h"

using namespace minicob::runtime;

extern "C" constinit const auto mc_byte_digits = makeDigitTable<uint32_t>({0, 8, 16, 24});
