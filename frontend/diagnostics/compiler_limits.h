// The compiler's limits. Each is far above real use, and keeps a runaway input from exhausting
// time, memory or the stack.
#pragma once

#include <cstdint>

namespace minicob::limits {

constexpr int64_t sourceBytes = 64 << 20; ///< With every COPY expanded.
constexpr int64_t textWords = 3'000'000;  ///< After COPY and REPLACE.
constexpr int copyDepth = 50;
constexpr int copyCount = 50'000;
constexpr int wordLength = 63;
constexpr int literalLength = 8191;
constexpr int numberDigits = 38;
constexpr int exponent = 308;      ///< Of a floating-point literal.
constexpr int pictureLength = 255; ///< As written.
constexpr int editedSize = 65'535; ///< With the repetitions written out.
constexpr int64_t itemSize = 2'000'000'000;
constexpr uint64_t copiedEntries = 200'000; ///< Made by TYPE and SAME AS.
constexpr int tableDimensions = 16;
constexpr int parenthesisDepth = 256;
constexpr int expressionHeight = 2000; ///< The longest chain of operators.
constexpr int statementDepth = 1000;
constexpr int reportPosition = 9999; ///< The last line of a page, or column of a line.
constexpr int programDepth = 64;
constexpr int errorsShown = 100;

} // namespace minicob::limits
