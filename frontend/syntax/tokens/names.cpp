// Decides which keywords are names. A word that COBOL-85 did not reserve must stay usable, so a
// later keyword is a name throughout any file that declares it as one.
#include "frontend/syntax/tokens/keywords.h"

#include <unordered_set>

namespace minicob::syntax {
namespace {

using enum TokenKind;
using Words = std::unordered_set<std::string>;

struct Declared {
  Words names;         ///< Later keywords.
  Words reservedWords; ///< Already reported.
  Words classes;
};

/// After a level number the name is optional, so a keyword there may be starting a clause.
bool startsDataClause(const Token &token, const Token &next) {
  if (token.is(USAGE_NAME))
    return token.text.starts_with("COMP") || token.text.find('-') != std::string::npos;
  if (token.inReportSection &&
      token.is(TYPE, LINE, LINES, NEXT, COLUMN, SOURCE, SUM, GROUP, PRESENT))
    return !next.is(PICTURE);
  if (token.is(TYPE, SAME))
    return next.is(TO, AS, NAME);
  if (token.is(VALUE, USAGE, OCCURS, SIGN, BLANK, INDEX, POINTER))
    return !next.is(PICTURE);
  return token.is(FILLER, PICTURE, REDEFINES, BINARY, DISPLAY, LEADING, TRAILING, JUSTIFIED,
                  SYNCHRONIZED, IS);
}

/// Whether the word stands where a new name is being declared.
bool declaresName(const Tokens &tokens, size_t index) {
  const Token &token = tokens[index];
  const Token &previous = tokenAt(tokens, index - 1);
  if (previous.is(LEVEL))
    return !startsDataClause(token, tokenAt(tokens, index + 1));
  if (previous.is(BY))
    return tokenAt(tokens, index - 2).is(INDEXED);
  return previous.is(FD, SD, RD, ALPHABET, CLASS) ||
         (previous.is(SELECT, OPTIONAL) && !token.is(OPTIONAL, NOT, ASSIGN, SELECT) &&
          token.division == Division::Environment);
}

Declared findDeclarations(Tokens &tokens, Diagnostics &diagnostics) {
  Declared declared;
  for (size_t index = 0; index < tokens.size(); ++index) {
    Token &token = tokens[index];
    bool isHeader = token.is(PARAGRAPH_NAME, SECTION_NAME);
    TokenKind kind = isHeader ? findKeyword(token.text) : token.kind;
    if (token.is(NAME) && tokenAt(tokens, index - 1).is(CLASS))
      declared.classes.insert(token.text);
    if (!(isLaterKeyword(kind) || isReserved(kind)) || !isLetter(token.text[0]) ||
        !(isHeader || declaresName(tokens, index)))
      continue;
    if (isLaterKeyword(kind) || token.text == "EQUALS") {
      declared.names.insert(token.text);
    } else {
      diagnostics.report(Diag::ReservedWord, token.location,
                         "'{}' is a reserved word, and cannot be used as a name; try 'MY-{}'",
                         token.text, token.text);
      // Before another name it is more likely a stray word than a name.
      if (!tokenAt(tokens, index + 1).is(NAME))
        declared.reservedWords.insert(token.text);
    }
    if (!isHeader)
      token.kind = NAME;
  }
  return declared;
}

/// Some keywords are known by their neighbours, and so can serve both ways in one file.
bool isKeywordInContext(const Tokens &tokens, size_t index) {
  const Token &previous = tokenAt(tokens, index - 1);
  const Token &beforeThat = tokenAt(tokens, index - 2);
  switch (tokens[index].kind) {
  case CYCLE: return previous.is(PERFORM) && beforeThat.is(EXIT);
  case PARAGRAPH: return previous.is(EXIT);
  case PREVIOUS: return beforeThat.is(READ) && !previous.is(INTO);
  case EXCLUSIVE: return previous.is(OPEN);
  case RECURSIVE: return tokens[index].division == Division::Identification;
  default: return false;
  }
}

/// A guess that keeps the uses of a misused reserved word from being reported as well.
bool isUsedAsName(const Token &token, const Token &previous) {
  return token.division == Division::Procedure && !previous.is(PROCEDURE) &&
         (!findVerb(token.kind) || (!token.startsLine && !previous.is(PERIOD)));
}

/// LENGTH, RANDOM, SIGN and SUM are reserved words as well as functions.
bool isFunctionName(const Tokens &tokens, size_t index) {
  const Token &token = tokens[index];
  const Token &previous = tokenAt(tokens, index - 1);
  if (!token.is(LENGTH, RANDOM, SIGN, SUM))
    return previous.is(FUNCTION) && isLaterKeyword(token.kind) &&
           !tokenAt(tokens, index - 2).is(EXIT);
  if (token.division == Division::Environment) {
    while (tokenAt(tokens, index).is(NAME, LENGTH, RANDOM, SIGN, SUM))
      ++index;
    return tokenAt(tokens, index).is(INTRINSIC);
  }
  return previous.is(FUNCTION) || tokenAt(tokens, index + 1).is(LPAREN) ||
         (token.is(RANDOM) && token.division == Division::Procedure);
}

/// SIZE OF, and BYTE-LENGTH OF in a constant, are other ways to write LENGTH OF.
bool meansLength(const Token &token) {
  return token.is(SIZE) || (token.division == Division::Data && token.isWord("BYTE-LENGTH"));
}

} // namespace

void classifyNames(Tokens &tokens, Diagnostics &diagnostics) {
  Declared declared = findDeclarations(tokens, diagnostics);
  for (size_t index = 0; index < tokens.size(); ++index) {
    Token &token = tokens[index];
    if (meansLength(token) && tokenAt(tokens, index + 1).is(OF)) {
      token.kind = LENGTH;
    } else if (token.is(NAME)) {
      if (!declared.classes.empty() && declared.classes.contains(token.text))
        token.kind = CLASS_NAME;
    } else if (isLaterKeyword(token.kind) || isReserved(token.kind)) {
      if (isFunctionName(tokens, index) ||
          (declared.names.contains(token.text) && !isKeywordInContext(tokens, index)) ||
          (declared.reservedWords.contains(token.text) &&
           isUsedAsName(token, tokenAt(tokens, index - 1))))
        token.kind = NAME;
    }
  }
}

} // namespace minicob::syntax
