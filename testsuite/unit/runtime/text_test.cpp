// Text scanning, checked against plain loops at every length around the block size.
#include "runtime/text.h"
#include "testsuite/unit/runtime/support.h"

#include <algorithm>
#include <random>

TEST_CASE("block scans agree with byte scans") {
  std::mt19937 random(1);
  for (int round = 0; round < 5000; ++round) {
    int64_t length = round % 70;
    std::string text(length, ' ');
    for (char &c : text)
      c = random() % (round % 7 + 1) ? ' ' : "ab1\xE9"[random() % 4];
    auto orEnd = [&](size_t at) { return static_cast<int64_t>(std::min(at, text.size())); };
    CAPTURE(text);
    REQUIRE(mc_find_byte(text.data(), length, 0xE9) == orEnd(text.find('\xE9')));
    REQUIRE(mc_find(text.data(), length, "a ", 2) == orEnd(text.find("a ")));
    REQUIRE(mc_trim_start(text.data(), length) == orEnd(text.find_first_not_of(' ')));
    REQUIRE(mc_trim_length(text.data(), length) == orEnd(text.find_last_not_of(' ') + 1));
    REQUIRE(mc_count_byte(text.data(), length, 'a') == std::ranges::count(text, 'a'));

    std::string expected = text;
    std::ranges::replace(expected, 'a', 'b');
    std::string converted = text, inspected = text;
    mc_replace_byte(converted.data(), length, 'a', 'b');
    REQUIRE(converted == expected);
    mc_inspect_phrase phrase{MC_INSPECT_ALL, "a", 1, "b", 1, 0, length};
    mc_inspect(inspected.data(), length, &phrase, 1);
    REQUIRE(inspected == expected);
  }
}

TEST_CASE("comparison pads with spaces") {
  CHECK(mc_compare("AB", 2, "AB   ", 5) == 0);
  CHECK(mc_compare("AB", 2, "AB  !", 5) < 0);
  CHECK(mc_compare("AB \t", 4, "AB", 2) < 0);
  CHECK(mc_compare("\xE9", 1, "z", 1) > 0);
  CHECK(mc_compare_pattern("ABABA", 5, "AB", 2, nullptr) == 0);
  std::string reversed(256, 0);
  for (int i = 0; i < 256; ++i)
    reversed[i] = static_cast<char>(255 - i);
  CHECK(mc_compare_collated("A", 1, "B", 1, reversed.data()) > 0);
  InEbcdic ebcdic;
  CHECK(mc_compare("\xC1", 1, "\xC1\x40", 2) == 0);
  CHECK(mc_is_digits("\xF0\xF9", 2));
}

TEST_CASE("moves and class tests") {
  std::string item = "abcde";
  mc_move_justified(item.data(), 5, item.data(), 2);
  CHECK(item == "   ab");
  mc_move(item.data(), 5, item.data() + 3, 2);
  CHECK(item == "ab   ");
  mc_fill(item.data(), 5, item.data(), 2);
  CHECK(item == "ababa");
  CHECK(mc_is_digits("01234567890123456789", 20));
  CHECK_FALSE(mc_is_digits("0123456789012345678:", 20));
  CHECK(mc_is_packed("\x12\x3C", 2, 0x3000));
  CHECK_FALSE(mc_is_packed("\x12\x3F", 2, 0x3000));
  CHECK_FALSE(mc_is_packed("\x1A\x3C", 2, 0x3000));
}

TEST_CASE("STRING and UNSTRING") {
  std::string item = ".....";
  CHECK(mc_string_append(item.data(), 5, 1, "ab", 2) == 3);
  CHECK(mc_string_append(item.data(), 5, 3, "xyz", 3) == -1);
  CHECK(item == ".abxy");

  mc_delimiter_match match{};
  CHECK(mc_unstring_next(&match, "a   b", 5, 0, " ", 1, 1) == 1);
  CHECK(match.next == 4);
  const mc_delimiter delimiters[] = {{"--", 2, 1}, {"-", 1, 0}};
  CHECK(mc_unstring_next_of(&match, "ab-----c", 8, 0, delimiters, 2) == 2);
  CHECK(match.next == 6);
  CHECK(match.found == 2);
  CHECK(mc_unstring_next_of(&match, "ab-----c", 8, 7, delimiters, 2) == 8);
  CHECK(match.found == 0);
}

TEST_CASE("INSPECT gives each character to the first phrase that matches") {
  std::string text = "00AAB0AB00";
  mc_inspect_phrase phrases[] = {{MC_INSPECT_LEADING, "0", 1, "_", 1, 0, 10},
                                 {MC_INSPECT_FIRST, "AB", 2, "xy", 2, 0, 10},
                                 {MC_INSPECT_TRAILING, "0", 1, "*", 1, 0, 10},
                                 {MC_INSPECT_CHARACTERS, nullptr, 0, nullptr, 0, 0, 7}};
  mc_inspect(text.data(), 10, phrases, 4);
  CHECK(text == "__Axy0AB**");
  CHECK(phrases[0].count == 2);
  CHECK(phrases[3].count == 3);
  CHECK(mc_inspect_count("AAAAA", 5, MC_INSPECT_ALL, "AA", 2) == 2);
  mc_convert(text.data(), 10, "AAx", 3, "123", 3);
  CHECK(text == "__13y01B**");
}
