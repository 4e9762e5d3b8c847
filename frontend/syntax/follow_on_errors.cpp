// An error follows from the one before it if hardly any tokens lie between them, or if it is about
// how statements nest and the earlier one has already upset the nesting of that sentence.
#include "frontend/syntax/follow_on_errors.h"

#include <algorithm>

namespace minicob::syntax {
namespace {

using enum TokenKind;

/// As in yacc, the parser is trusted again once it has got this far past an error.
constexpr size_t tokensToResume = 3;

bool isAboutNesting(Diag id) { return isOneOf(id, Diag::UnmatchedPhrase, Diag::MissingTerminator); }

bool isSyntaxError(Diag id) {
  return isAboutNesting(id) || isOneOf(id, Diag::Syntax, Diag::MissingPeriod, Diag::ReservedWord,
                                       Diag::BadCharacter, Diag::UnclosedLiteral);
}

struct PlacedError {
  size_t token;
  size_t diagnostic;
  auto operator<=>(const PlacedError &) const = default;
};

/// The syntax errors in the order of the tokens.
std::vector<PlacedError> placeErrors(const Tokens &tokens, const std::deque<Diagnostic> &all) {
  auto placeOf = [](Location at) { return std::tuple(at.file, at.line, at.column); };
  std::map<std::tuple<uint32_t, uint32_t, uint32_t>, size_t> tokenPlaces;
  for (size_t index = 0; index < tokens.size(); ++index)
    tokenPlaces.emplace(placeOf(tokens[index].location), index);
  std::vector<PlacedError> errors;
  for (size_t index = 0; index < all.size(); ++index) {
    // An error may be about a token that has been dropped. It then goes with the next one.
    auto next = tokenPlaces.lower_bound(placeOf(all[index].location));
    if (isSyntaxError(all[index].id))
      errors.push_back({next == tokenPlaces.end() ? tokens.size() - 1 : next->second, index});
  }
  std::ranges::sort(errors);
  return errors;
}

bool follows(const Tokens &tokens, size_t first, size_t second, Diag id) {
  size_t distance = 0;
  bool passedPeriod = false;
  for (size_t index = first; index < second; ++index) {
    // A period in the middle of a line, or where the first error is, may be the mistake itself.
    bool endsLine = tokens[index + 1].location.line != tokens[index].location.line;
    if (tokens[index].is(PERIOD) && distance > 0 && endsLine)
      return false;
    passedPeriod |= tokens[index].is(PERIOD);
    distance += !tokens[index].is(STATEMENT_END);
  }
  return isAboutNesting(id) || (distance < tokensToResume && !passedPeriod);
}

/// Adds the words of the entry that holds a token, or in the PROCEDURE DIVISION those that could
/// be a paragraph's name. Returns where it stopped.
size_t addDoubtfulNames(const Tokens &tokens, size_t error, uint32_t line, size_t done,
                        std::vector<std::string> &names) {
  bool inProcedure = tokens[error].division == Division::Procedure;
  size_t index = std::max(error, done);
  while (index > done && !tokens[index - 1].is(PERIOD) &&
         !(inProcedure && tokens[index].startsLine))
    --index;
  for (; index < tokens.size() && (index <= error || !tokens[index - 1].is(PERIOD)); ++index) {
    if (inProcedure && index > error + tokensToResume)
      break;
    bool mayBeHeader = tokenAt(tokens, index + 1).is(STATEMENT_END, PERIOD, SECTION) &&
                       (tokens[index].startsLine || tokens[index].location.line == line);
    if (!inProcedure || mayBeHeader)
      names.push_back(tokens[index].text);
  }
  return index;
}

} // namespace

std::vector<std::string> settleErrors(const Tokens &tokens, Diagnostics &diagnostics) {
  if (diagnostics.errorCount() == 0)
    return {};
  std::vector<std::string> names;
  std::set<size_t> followers;
  std::optional<size_t> previous;
  size_t done = 0;
  for (auto [token, diagnostic] : placeErrors(tokens, diagnostics.all())) {
    done =
        addDoubtfulNames(tokens, token, diagnostics.all()[diagnostic].location.line, done, names);
    if (previous && follows(tokens, *previous, token, diagnostics.all()[diagnostic].id))
      followers.insert(diagnostic);
    previous = token;
  }
  diagnostics.withdraw(followers);
  return names;
}

} // namespace minicob::syntax
