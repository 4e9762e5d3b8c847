// Builds CALL and parameter lists. BY REFERENCE, CONTENT or VALUE holds until the next of them,
// and so does SIZE.
#include "frontend/syntax/parser/ast_builder.h"

namespace minicob::syntax {
namespace {

ast::Passing passingOf(Parser::PassingContext *rule, ast::Passing current) {
  if (!rule)
    return current;
  if (rule->REFERENCE())
    return ast::Passing::Reference;
  return rule->CONTENT() ? ast::Passing::Content : ast::Passing::Value;
}

} // namespace

ast::IntegerSize AstBuilder::buildSize(Parser::IntegerSizeContext *rule, ast::IntegerSize current) {
  if (!rule)
    return current;
  ast::Name written = nameOf(rule->bytes);
  if (isOneOf(written.text, "1", "2", "4", "8"))
    return {written.text[0] - '0', rule->UNSIGNED() != nullptr};
  if (!isOneOf(written.text, "AUTO", "DEFAULT"))
    diagnostics.report(Diag::Syntax, written.location, "SIZE must be 1, 2, 4, 8 or AUTO");
  return {};
}

ast::Call AstBuilder::build(Parser::CallStatementContext *rule) {
  ast::ExprList operands = buildAll(rule->operand());
  ast::Call call{.exception = buildHandlers(rule->handler())};
  if (rule->result) {
    call.returning = operands.back();
    operands.pop_back();
  }
  if (rule->OMITTED() || rule->NOTHING() ||
      (call.returning && call.returning->figurative == ast::Figurative::Null))
    call.returning = makeExpr(ast::Expr::Kind::Omitted, locationOf(rule));
  if (operands.size() > 1 && operands[0]->kind != ast::Expr::Kind::Reference)
    diagnostics.report(Diag::Syntax, operands[1]->location, "expected USING before this argument");
  else if (operands.size() > 1)
    call.convention = operands[0]->name[0];
  call.program = operands.back();

  ast::Passing passing = ast::Passing::Reference;
  ast::IntegerSize size;
  for (Parser::CallArgumentContext *argument : rule->callArgument()) {
    passing = passingOf(argument->passing(), passing);
    size = buildSize(argument->integerSize(), size);
    call.arguments.push_back(
        {.value = argument->OMITTED() ? makeExpr(ast::Expr::Kind::Omitted, locationOf(argument))
                                      : build(argument->sum()),
         .passing = passing,
         .size = size});
  }
  return call;
}

ast::Cancel AstBuilder::build(Parser::CancelStatementContext *rule) {
  return {buildAll(rule->operand())};
}

ast::Entry AstBuilder::build(Parser::EntryStatementContext *rule) {
  return {nameOf(rule->TEXT()).text, buildParameters(rule->parameter())};
}

std::vector<ast::Argument>
AstBuilder::buildParameters(const std::vector<Parser::ParameterContext *> &rules) {
  std::vector<ast::Argument> parameters;
  ast::Passing passing = ast::Passing::Reference;
  ast::IntegerSize size;
  for (Parser::ParameterContext *rule : rules) {
    passing = passingOf(rule->passing(), passing);
    size = buildSize(rule->integerSize(), size);
    parameters.push_back(
        {build(rule->qualifiedName()), passing, rule->OPTIONAL() != nullptr, size});
  }
  return parameters;
}

} // namespace minicob::syntax
