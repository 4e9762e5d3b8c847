// Small helpers for the words of programs and of messages.
#pragma once

#include <concepts>
#include <ctime>
#include <initializer_list>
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

inline std::string toText(std::string_view text) { return std::string(text); }
inline std::string toText(char character) { return {character}; }
std::string toText(std::integral auto number) { return std::to_string(number); }

std::string substitute(std::string_view pattern, std::initializer_list<std::string> arguments);

/// Replaces each `{}` of the pattern with the next argument.
template <class... Arguments>
std::string format(std::string_view pattern, const Arguments &...arguments) {
  return substitute(pattern, {toText(arguments)...});
}

} // namespace minicob
