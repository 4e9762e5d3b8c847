// Runs the generated parser, and prints its tree.
#include "frontend/syntax/parse.h"

#include "frontend/syntax/follow_on_errors.h"
#include "frontend/syntax/parser/ast_builder.h"
#include "frontend/syntax/parser/syntax_errors.h"

namespace minicob::syntax {
namespace {

/// A chain of rules with one child each shares a line, or operands would be ten lines deep.
void printTree(antlr4::tree::ParseTree *node, const Parser &parser, int depth, Listing &listing) {
  std::vector<std::string> chain;
  for (auto *rule = dynamic_cast<Rule *>(node); rule; rule = dynamic_cast<Rule *>(node)) {
    chain.push_back(parser.getRuleNames()[rule->getRuleIndex()]);
    if (rule->children.size() != 1) {
      if (!rule->children.empty())
        listing.add(depth, join(chain, " > "), tokenOf(rule->start).location);
      for (antlr4::tree::ParseTree *child : rule->children)
        printTree(child, parser, depth + 1, listing);
      return;
    }
    node = rule->children[0];
  }
  const Token &token = tokenOf(static_cast<antlr4::tree::TerminalNode *>(node));
  if (token.is(TokenKind::STATEMENT_END, TokenKind::END_OF_FILE))
    return;
  if (token.is(TokenKind::HEX_TEXT))
    chain.push_back(format("X\"{}\"", toHex(token.text)));
  else
    chain.push_back(token.is(TokenKind::TEXT) ? format("\"{}\"", token.text) : token.text);
  listing.add(depth, join(chain, " > "), token.location);
}

} // namespace

ast::SourceFile parse(TokenizedFile &file, Diagnostics &diagnostics, Listing *tree) {
  TokenStream stream(file.tokens);
  Parser parser(&stream);
  parser.removeErrorListeners();
  parser.setErrorHandler(std::make_shared<ErrorStrategy>(file, stream, diagnostics));
  // The grammar never needs the rules around a choice to make it, which is all that full LL adds.
  parser.getInterpreter<antlr4::atn::ParserATNSimulator>()->setPredictionMode(
      antlr4::atn::PredictionMode::SLL);

  Parser::CopybookContext *copybook = file.isCopybook ? parser.copybook() : nullptr;
  Parser::SourceFileContext *programs = file.isCopybook ? nullptr : parser.sourceFile();
  if (file.abandoned)
    return {};
  if (tree)
    printTree(copybook ? static_cast<Rule *>(copybook) : programs, parser, 0, *tree);

  std::vector<std::string> doubtfulNames = settleErrors(file.tokens, diagnostics);
  AstBuilder builder(diagnostics);
  ast::SourceFile result = copybook ? builder.build(copybook) : builder.build(programs);
  result.lostText = file.lostText;
  result.lostNesting = file.lostNesting;
  result.doubtfulNames = std::move(doubtfulNames);
  return result;
}

} // namespace minicob::syntax
