// Presents our tokens to ANTLR.
#pragma once

#include "frontend/syntax/tokens/token.h"

#include <CobolParser.h>

namespace minicob::syntax {

using Parser = grammar::CobolParser;
using Rule = antlr4::ParserRuleContext;

class ParserToken final : public antlr4::Token {
public:
  ParserToken(syntax::Token &token, size_t index) : token(&token), index(index) {}

  size_t getType() const override {
    return token->is(TokenKind::END_OF_FILE) ? EOF : static_cast<size_t>(token->kind);
  }
  std::string getText() const override { return token->text; }
  std::string toString() const override { return token->text; }
  size_t getLine() const override { return token->location.line; }
  size_t getCharPositionInLine() const override { return token->location.column; }
  size_t getChannel() const override { return DEFAULT_CHANNEL; }
  size_t getTokenIndex() const override { return index; }
  size_t getStartIndex() const override { return 0; }
  size_t getStopIndex() const override { return 0; }
  antlr4::TokenSource *getTokenSource() const override { return nullptr; }
  antlr4::CharStream *getInputStream() const override { return nullptr; }

  syntax::Token *token;

private:
  size_t index;
};

inline Token &tokenOf(antlr4::Token *token) { return *static_cast<ParserToken *>(token)->token; }
inline Token &tokenOf(antlr4::tree::TerminalNode *node) { return tokenOf(node->getSymbol()); }

/// Hides the tokens of broken statements. The statements inside one stay visible, so they are
/// still parsed and checked.
class TokenStream final : public antlr4::TokenStream {
public:
  explicit TokenStream(Tokens &tokens) : tokens(tokens) {
    wrapped.reserve(tokens.size());
    for (Token &token : tokens)
      wrapped.emplace_back(token, wrapped.size());
  }

  Token &ownerOf(const Token &token) { return tokens[token.owner]; }

  antlr4::Token *LT(ssize_t distance) override {
    if (distance < 0)
      return position == 0 ? nullptr : &wrapped[position - 1];
    size_t index = position;
    while (--distance > 0)
      index = visibleFrom(index + 1);
    return &wrapped[index];
  }
  size_t LA(ssize_t distance) override {
    antlr4::Token *token = LT(distance);
    return token ? token->getType() : 0;
  }
  void consume() override { seek(position + 1); }
  void seek(size_t index) override { position = visibleFrom(index); }
  size_t index() override { return position; }
  size_t size() override { return wrapped.size(); }
  antlr4::Token *get(size_t index) const override {
    return const_cast<ParserToken *>(&wrapped[index]);
  }

  // All tokens stay in memory, and messages are not made from their text.
  ssize_t mark() override { return 0; }
  void release(ssize_t) override {}
  antlr4::TokenSource *getTokenSource() const override { return nullptr; }
  std::string getSourceName() const override { return ""; }
  std::string getText() override { return ""; }
  std::string getText(const antlr4::misc::Interval &) override { return ""; }
  std::string getText(antlr4::RuleContext *) override { return ""; }
  std::string getText(antlr4::Token *, antlr4::Token *) override { return ""; }

private:
  size_t visibleFrom(size_t index) {
    while (index < tokens.size() && ownerOf(tokens[index]).broken)
      ++index;
    return std::min(index, tokens.size() - 1);
  }

  Tokens &tokens;
  std::vector<ParserToken> wrapped;
  size_t position = 0;
};

} // namespace minicob::syntax
