// A position in a run of text words, for the small languages of COPY, REPLACE and directives.
#pragma once

#include "frontend/source/text_word.h"

namespace minicob::source {

class WordCursor {
public:
  explicit WordCursor(const TextWords &words, size_t position = 0)
      : words(words), position(position) {}

  size_t index() const { return position; }

  /// Separating commas count as spaces, so looking at the next word passes over them.
  bool atEnd() {
    while (position < words.size() && words[position].kind == TextWord::Kind::Comma)
      ++position;
    return position >= words.size();
  }
  bool at(TextWord::Kind kind) { return !atEnd() && words[position].kind == kind; }
  bool at(std::string_view text) { return !atEnd() && words[position].is(text); }

  bool accept(std::string_view text) {
    bool found = at(text);
    position += found;
    return found;
  }

  /// The next word, even if it is a comma; null at the end.
  const TextWord *take() { return position < words.size() ? &words[position++] : nullptr; }

  /// The next word if it is a name, number or literal; otherwise null.
  const TextWord *takeOperand() {
    return at(TextWord::Kind::Word) || at(TextWord::Kind::Literal) ? take() : nullptr;
  }

  /// Where to report that something else was expected.
  Location location() { return atEnd() ? words.back().location : words[position].location; }

  void skipPastPeriod() {
    while (!atEnd() && take()->kind != TextWord::Kind::Period) {
    }
  }

private:
  const TextWords &words;
  size_t position;
};

} // namespace minicob::source
