// Words syntax errors and recovers from them, in place of ANTLR's own strategy.
//
// An error abandons the entry or statement that it is in, and nothing more: ANTLR's exception is
// passed up to that rule, which skips the rest of its tokens.
#pragma once

#include "frontend/syntax/parser/token_stream.h"

namespace minicob::syntax {

class ErrorStrategy final : public antlr4::ANTLRErrorStrategy {
public:
  ErrorStrategy(TokenizedFile &file, TokenStream &stream, Diagnostics &diagnostics)
      : file(file), stream(stream), diagnostics(diagnostics) {}

  antlr4::Token *recoverInline(antlr4::Parser *parser) override;
  void reportError(antlr4::Parser *parser, const antlr4::RecognitionException &error) override;
  void recover(antlr4::Parser *parser, std::exception_ptr error) override;
  void sync(antlr4::Parser *parser) override;

  void reset(antlr4::Parser *) override {}
  void reportMatch(antlr4::Parser *) override {}
  bool inErrorRecoveryMode(antlr4::Parser *) override { return false; }

private:
  void report(antlr4::Parser &parser, size_t index);
  void skipPastPeriod();

  TokenizedFile &file;
  TokenStream &stream;
  Diagnostics &diagnostics;
  bool unwinding = false; ///< The error has been reported, and is on its way up.
};

} // namespace minicob::syntax
