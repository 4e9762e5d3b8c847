// Source files as people really save them.
#include "frontend/source/encoding.h"

#include <doctest/doctest.h>

using namespace minicob;
using namespace std::literals;

TEST_CASE("line ends, marks and encodings all give the same lines") {
  for (std::string_view bytes : {"A\nB\n"sv, "A\r\nB"sv, "A\rB\r"sv, "\xEF\xBB\xBF\x41\nB\n"sv,
                                 "A\r\nB\r\n\x1A"sv, "\xFF\xFE\x41\0\n\0B\0"sv, "\0A\0\n\0B"sv})
    CHECK(*source::decodeFile(bytes).lines == Lines{"A", "B"});
}

TEST_CASE("a tab moves to the next multiple of eight columns") {
  CHECK(*source::decodeFile("AB\tC").lines == Lines{"AB      C"});
}

TEST_CASE("a file with zero bytes is binary") {
  CHECK_FALSE(source::decodeFile("\x7F\x45LF\0\0"sv).problem.empty());
}

TEST_CASE("UTF-8 becomes Latin-1 only where all of it can") {
  CHECK(source::toLatin1("caf\xC3\xA9") == "caf\xE9");
  CHECK(source::toLatin1("caf\xE9") == "caf\xE9");
}
