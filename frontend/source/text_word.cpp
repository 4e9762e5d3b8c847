// Splits a line into text words.
#include "frontend/source/text_word.h"

namespace minicob::source {
namespace {

using Kind = TextWord::Kind;

bool isQuote(char c) { return c == '"' || c == '\''; }

/// A period, comma or semicolon separates only when a space or the like follows it.
bool startsWithSeparator(std::string_view text) {
  if (!isOneOf(text[0], '.', ',', ';'))
    return false;
  text.remove_prefix(1);
  return text.empty() || text[0] == ' ' || text.starts_with("==") || text.starts_with("*>");
}

bool startsWithBoundary(std::string_view text) {
  return isOneOf(text[0], ' ', '(', ')', ':', '"', '\'') || startsWithSeparator(text) ||
         text.starts_with("==") || text.starts_with("*>");
}

std::pair<Kind, size_t> measureLiteral(std::string_view text, size_t opening) {
  for (size_t at = opening + 1; at < text.size(); ++at) {
    if (text[at] != text[opening])
      continue;
    if (at + 1 == text.size() || text[at + 1] != text[opening])
      return {Kind::Literal, at + 1};
    ++at; // A doubled quote stands for one.
  }
  return {Kind::OpenLiteral, text.size()};
}

/// The kind and length of the word that the text starts with.
std::pair<Kind, size_t> measureWord(std::string_view text) {
  if (isQuote(text[0]))
    return measureLiteral(text, 0);
  if (text.starts_with("=="))
    return {Kind::PseudoText, 2};
  if (isOneOf(text[0], '(', ')', ':'))
    return {Kind::Punctuation, 1};
  if (startsWithSeparator(text))
    return {text[0] == '.' ? Kind::Period : Kind::Comma, 1};

  size_t length = 1;
  while (length < text.size() && !startsWithBoundary(text.substr(length)))
    ++length;
  if (length == text.size() || !isQuote(text[length]))
    return {Kind::Word, length};

  // The letters before a quote may be a literal's prefix, as in X"0A" and =X"0A".
  size_t prefix = length;
  while (prefix > 0 && !isOneOf(text[prefix - 1], '=', '<', '>', '&', ','))
    --prefix;
  if (!isOneOf(toUpper(text.substr(prefix, length - prefix)), "X", "Z", "H", "B", "BX", "N", "NX"))
    return {Kind::Word, length};
  return prefix == 0 ? measureLiteral(text, length) : std::pair(Kind::Word, prefix);
}

} // namespace

bool splitWords(std::string_view text, Location start, TextWords &words) {
  for (size_t at = 0; at < text.size();) {
    if (text[at] == ' ') {
      ++at;
      continue;
    }
    std::string_view rest = text.substr(at);
    if (rest.starts_with("*>"))
      return true;
    auto [kind, length] = measureWord(rest);
    words.push_back(
        {.kind = kind,
         .spaceBefore = at == 0 || text[at - 1] == ' ',
         .location = {start.file, start.line, uint32_t(start.column + at), uint32_t(length)},
         .text = std::string(rest.substr(0, length))});
    at += length;
  }
  return false;
}

std::string unquote(const TextWord &word) {
  if (word.kind != Kind::Literal)
    return word.text;
  char quote = word.text.back();
  std::string result;
  for (size_t at = word.text.find(quote) + 1; at + 1 < word.text.size(); ++at) {
    result += word.text[at];
    if (word.text[at] == quote)
      ++at;
  }
  return result;
}

} // namespace minicob::source
