// The tables of keywords and verbs.
#include "frontend/syntax/tokens/keywords.h"

#include <llvm/ADT/StringExtras.h>

#include <algorithm>
#include <array>
#include <unordered_map>

namespace minicob::syntax {
namespace {

using enum TokenKind;

enum class Group { Other, Reserved, Later };

struct KindInfo {
  std::string_view name;
  Group group;
  std::string_view description;
};

constexpr KindInfo kinds[] = {
    {"END_OF_FILE", Group::Other, "the end of the file"},
#define TOKEN(kind, description) {#kind, Group::Other, description},
#define RESERVED(word) {#word, Group::Reserved},
#define LATER(word) {#word, Group::Later},
#include "grammar/tokens.def"
};

/// More words for the kinds above.
constexpr std::pair<TokenKind, std::string_view> synonyms[] = {
    {AREA, "AREAS"},
    {CONTROL, "CONTROLS"},
    {CORRESPONDING, "CORR"},
    {DETAIL, "DE"},
    {END_OF_PAGE, "EOP"},
    {EQUAL, "EQUALS"},
    {HIGH_VALUE, "HIGH-VALUES"},
    {INITIALIZE, "INITIALISE"},
    {INITIALIZED, "INITIALISED"},
    {JUSTIFIED, "JUST"},
    {LIMIT, "LIMITS"},
    {LOW_VALUE, "LOW-VALUES"},
    {NULLS, "NULL"},
    {NUMBER_WORD, "NUMBER"},
    {ORGANIZATION, "ORGANISATION"},
    {PICTURE, "PIC"},
    {PLUS_WORD, "PLUS"},
    {QUOTE, "QUOTES"},
    {REPORT, "REPORTS"},
    {SPACE, "SPACES"},
    {SYNCHRONIZED, "SYNC SYNCHRONISED"},
    {THRU, "THROUGH"},
    {VALUE, "VALUES"},
    {ZERO, "ZEROS ZEROES"},
    {USAGE_NAME,
     "COMP COMP-0 COMP-1 COMP-2 COMP-3 COMP-4 COMP-5 COMP-6 COMP-N COMP-X COMPUTATIONAL "
     "COMPUTATIONAL-0 COMPUTATIONAL-1 COMPUTATIONAL-2 COMPUTATIONAL-3 COMPUTATIONAL-4 "
     "COMPUTATIONAL-5 COMPUTATIONAL-6 COMPUTATIONAL-N COMPUTATIONAL-X PACKED-DECIMAL BINARY-CHAR "
     "BINARY-SHORT BINARY-LONG BINARY-INT BINARY-DOUBLE BINARY-LONG-LONG BINARY-C-LONG "
     "SIGNED-SHORT SIGNED-INT SIGNED-LONG UNSIGNED-SHORT UNSIGNED-INT UNSIGNED-LONG FLOAT DOUBLE "
     "FLOAT-SHORT FLOAT-LONG FLOAT-DECIMAL-16 FLOAT-DECIMAL-34 PROGRAM-POINTER PROCEDURE-POINTER "
     "FUNCTION-POINTER NATIONAL BIT"},
    // Reserved for Communication and Debugging.
    {OTHER_RESERVED,
     "CD DESTINATION EGI EMI ESI MESSAGE PROCEDURES QUEUE REFERENCES SEGMENT TABLE TEXT"},
};

constexpr std::string_view communication = "the Communication module";

constexpr Verb verbs[] = {
    {ACCEPT, END_ACCEPT, "ON EXCEPTION"},
    {ADD, END_ADD, "ON SIZE ERROR"},
    {ALLOCATE},
    {ALTER},
    {CALL, END_CALL, "ON EXCEPTION", "ON OVERFLOW"},
    {CANCEL},
    {CLOSE},
    {COMMIT},
    {COMPUTE, END_COMPUTE, "ON SIZE ERROR"},
    {CONTINUE},
    {DELETE, END_DELETE, "INVALID KEY"},
    {DISPLAY, END_DISPLAY, "ON EXCEPTION"},
    {DIVIDE, END_DIVIDE, "ON SIZE ERROR"},
    {ENTRY},
    {EVALUATE, END_EVALUATE},
    {EXIT},
    {FREE},
    {GENERATE},
    {GO},
    {GOBACK},
    {IF, END_IF},
    {INITIALIZE},
    {INITIATE},
    {INLINE_PERFORM, END_PERFORM},
    {INSPECT},
    {MERGE},
    {MOVE},
    {MULTIPLY, END_MULTIPLY, "ON SIZE ERROR"},
    {NEXT_SENTENCE},
    {OPEN},
    {PERFORM},
    {READ, END_READ, "AT END", "INVALID KEY"},
    {READY},
    {RELEASE},
    {RESET},
    {RETURN, END_RETURN, "AT END"},
    {REWRITE, END_REWRITE, "INVALID KEY"},
    {ROLLBACK},
    {SEARCH, END_SEARCH, "AT END"},
    {SET},
    {SORT},
    {START, END_START, "INVALID KEY"},
    {STOP},
    {STRING, END_STRING, "ON OVERFLOW"},
    {SUBTRACT, END_SUBTRACT, "ON SIZE ERROR"},
    {SUPPRESS},
    {TERMINATE},
    {TRANSFORM},
    {UNLOCK},
    {UNSTRING, END_UNSTRING, "ON OVERFLOW"},
    {USE},
    {WRITE, END_WRITE, "INVALID KEY", "AT END-OF-PAGE"},

    {.kind = DISABLE, .unsupported = communication},
    {.kind = ENABLE, .unsupported = communication},
    {.kind = PURGE, .unsupported = communication},
    {.kind = RECEIVE, .terminator = END_RECEIVE, .unsupported = communication},
    {.kind = SEND, .unsupported = communication},
    {.kind = INVOKE, .unsupported = "object-oriented COBOL"},
    {JSON, END_JSON, "ON EXCEPTION", "", "the JSON statement"},
    {XML, END_XML, "ON EXCEPTION", "", "the XML statement"},
};

const KindInfo &infoOf(TokenKind kind) { return kinds[static_cast<int>(kind)]; }

using VerbIndex = std::array<const Verb *, std::size(kinds)>;

constexpr VerbIndex indexVerbs(TokenKind Verb::*key) {
  VerbIndex index{};
  for (const Verb &verb : verbs)
    if (verb.*key != END_OF_FILE)
      index[static_cast<int>(verb.*key)] = &verb;
  return index;
}

} // namespace

TokenKind findKeyword(const std::string &word) {
  static const auto keywords = [] {
    std::unordered_map<std::string, TokenKind> table;
    for (size_t kind = 0; kind < std::size(kinds); ++kind)
      if (kinds[kind].group != Group::Other)
        table[describe(TokenKind(kind))] = TokenKind(kind);
    for (const auto &[kind, words] : synonyms)
      for (llvm::StringRef synonym : llvm::split(words, ' '))
        table[synonym.str()] = kind;
    return table;
  }();
  auto found = keywords.find(word);
  return found == keywords.end() ? NAME : found->second;
}

std::string_view nameOf(TokenKind kind) { return infoOf(kind).name; }

std::string describe(TokenKind kind) {
  if (infoOf(kind).group == Group::Other)
    return std::string(infoOf(kind).description);
  std::string spelling(nameOf(kind));
  std::ranges::replace(spelling, '_', '-');
  return spelling;
}

bool isReserved(TokenKind kind) {
  return infoOf(kind).group == Group::Reserved ||
         isOneOf(kind, OTHER_RESERVED, NUMBER_WORD, PLUS_WORD);
}

bool isLaterKeyword(TokenKind kind) {
  return infoOf(kind).group == Group::Later || kind == USAGE_NAME;
}

bool isFigurative(TokenKind kind) {
  return isOneOf(kind, ZERO, SPACE, HIGH_VALUE, LOW_VALUE, QUOTE, NULLS);
}

bool endsOperand(const Token &token) {
  return token.is(NAME, NUMBER, TEXT, HEX_TEXT, RPAREN) || isFigurative(token.kind);
}

std::span<const Verb> allVerbs() { return verbs; }

const Verb *findVerb(TokenKind kind) {
  static constexpr VerbIndex index = indexVerbs(&Verb::kind);
  return index[static_cast<int>(kind)];
}

const Verb *findVerbEndedBy(TokenKind terminator) {
  static constexpr VerbIndex index = indexVerbs(&Verb::terminator);
  return index[static_cast<int>(terminator)];
}

} // namespace minicob::syntax
