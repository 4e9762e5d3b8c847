// What the tokenizer knows about words: keywords, their synonyms, and the verbs.
#pragma once

#include "frontend/syntax/tokens/token.h"

#include <span>

namespace minicob::syntax {

/// The kind of an upper-case word: NAME if it is no keyword.
TokenKind findKeyword(const std::string &word);

/// The identifier in tokens.def.
std::string_view nameOf(TokenKind kind);
/// A keyword's spelling, or a description such as "a period".
std::string describe(TokenKind kind);

bool isReserved(TokenKind kind);
/// Whether the keyword came after COBOL-85, and so may also serve as a name.
bool isLaterKeyword(TokenKind kind);
bool isFigurative(TokenKind kind);
/// Whether an operand can end with the token.
bool endsOperand(const Token &token);

struct Verb {
  TokenKind kind;
  TokenKind terminator = TokenKind::END_OF_FILE;
  /// The conditional phrases that it takes, spelt as the text of an ON_PHRASE token.
  std::string_view phrase;
  std::string_view otherPhrase;
  std::string_view unsupported; ///< The feature that it belongs to, if minicob lacks it.
};

std::span<const Verb> allVerbs();
const Verb *findVerb(TokenKind kind);
const Verb *findVerbEndedBy(TokenKind terminator);

} // namespace minicob::syntax
