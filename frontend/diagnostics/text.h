// Small helpers for the words of programs and of messages.
#pragma once

#include <fmt/core.h>

#include <algorithm>
#include <ctime>
#include <string>
#include <string_view>
#include <vector>

namespace minicob {

inline bool isDigit(char c) { return c >= '0' && c <= '9'; }
inline char toUpper(char c) { return c >= 'a' && c <= 'z' ? char(c - 'a' + 'A') : c; }
inline bool isLetter(char c) { return toUpper(c) >= 'A' && toUpper(c) <= 'Z'; }

std::string toUpper(std::string_view text);
std::string toLower(std::string_view text);
bool equalsIgnoringCase(std::string_view left, std::string_view right);
/// True for one or more digits and nothing else.
bool isAllDigits(std::string_view text);
std::string_view trim(std::string_view text);
/// Two hexadecimal digits for each byte.
std::string toHex(std::string_view bytes);
/// The pattern over and over, cut to `length`.
std::string repeated(std::string_view pattern, size_t length);
/// The time, as `strftime` writes it.
std::string formatTime(const char *pattern, const std::tm &time);
std::string join(const std::vector<std::string> &parts, std::string_view separator);

template <class Value, class... Choices>
bool isOneOf(const Value &value, const Choices &...choices) {
  return ((value == choices) || ...);
}

/// Finds the candidate that a misspelt word was most likely meant to be.
class NearestWord {
public:
  explicit NearestWord(std::string_view misspelt);
  void consider(std::string_view candidate);
  /// "; did you mean 'X'?", or nothing if no candidate was close.
  std::string suggestion() const;

private:
  std::string_view misspelt;
  std::string best;
  unsigned bestDistance;
};

/// A message with a `{}` for each argument. {fmt} refuses to compile one that has too many; this
/// refuses one that has too few as well, as it would drop an argument in silence.
template <class... Arguments>
struct CheckedPattern {
  consteval CheckedPattern(const char *text) : pattern(text) {
    if (std::ranges::count(std::string_view(text), '{') != sizeof...(Arguments))
      throw "the pattern needs one {} for each argument";
  }
  fmt::format_string<const Arguments &...> pattern;
};
template <class... Arguments>
using Pattern = CheckedPattern<std::type_identity_t<Arguments>...>;

template <class... Arguments>
std::string format(Pattern<Arguments...> checked, const Arguments &...arguments) {
  return fmt::format(checked.pattern, arguments...);
}

} // namespace minicob
