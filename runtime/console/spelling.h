// How DISPLAY spells numbers, in Latin-1. Function results are spelled the same way.
#ifndef MINICOB_RUNTIME_CONSOLE_SPELLING_H
#define MINICOB_RUNTIME_CONSOLE_SPELLING_H

#include <cstdint>

namespace minicob::runtime {

/// Writes `count` zoned digits with the sign, point and P zeros that mc_display_zoned describes.
/// `out` needs room for count + |scale| + 2 characters. Returns the end.
char *spellZoned(char *out, const char *digits, int64_t count, int scale, int flags);

constexpr int floatDigits = 8;
constexpr int doubleDigits = 16;
constexpr int floatSpellingSize = 32;

/// Writes `value` to that many significant digits, as 0.25 or 1.5E+20. Returns the end.
char *spellFloat(char *out, double value, int digits);

} // namespace minicob::runtime

#endif
