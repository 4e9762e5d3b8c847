// Builds the five arithmetic statements into one node: a value, and receivers for it.
#include "frontend/syntax/parser/ast_builder.h"

namespace minicob::syntax {

using Kind = ast::Expr::Kind;

ast::Rounding AstBuilder::findRounding(const ast::Name &mode) {
  using enum ast::Rounding;
  constexpr std::pair<std::string_view, ast::Rounding> modes[] = {
      {"TRUNCATION", Truncation},
      {"NEAREST-AWAY-FROM-ZERO", NearestAwayFromZero},
      {"AWAY-FROM-ZERO", AwayFromZero},
      {"NEAREST-EVEN", NearestEven},
      {"NEAREST-TOWARD-ZERO", NearestTowardZero},
      {"TOWARD-GREATER", TowardGreater},
      {"TOWARD-LESSER", TowardLesser},
      {"PROHIBITED", Prohibited}};
  NearestWord nearest(mode.text);
  for (const auto &[name, rounding] : modes) {
    if (name == mode.text)
      return rounding;
    nearest.consider(name);
  }
  diagnostics.report(Diag::Syntax, mode.location, "'{}' is not a rounding mode{}", mode.text,
                     nearest.suggestion());
  return Truncation;
}

ast::Receiver AstBuilder::build(Parser::ReceiverContext *rule) {
  ast::Receiver receiver{build(rule->operand())};
  if (rule->ROUNDED())
    receiver.rounding = rule->NAME() ? findRounding(nameOf(rule->NAME())) : defaultRounding;
  return receiver;
}

ast::ExprPtr AstBuilder::buildTotal(const std::vector<Parser::OperandContext *> &rules) {
  ast::ExprPtr total;
  for (const ast::ExprPtr &operand : buildAll(rules))
    total = total ? combine(Kind::Add, {total, operand}) : operand;
  return total;
}

/// verb value {TO | FROM | BY | INTO} receivers [GIVING receivers]
template <class Context>
ast::Arithmetic AstBuilder::buildUpdate(Context *rule, Kind operation, ast::ExprPtr value) {
  ast::Arithmetic statement{.verb = tokenOf(rule->start).text,
                            .receivers = buildAll(rule->receiver()),
                            .sizeError = buildHandlers(rule->handler())};
  statement.value = std::move(value);
  if (!rule->giving()) {
    statement.update = operation;
    return statement;
  }
  if (!statement.receivers.empty()) {
    Parser::ReceiverContext *last = rule->receiver().back();
    if (last->ROUNDED() || (statement.receivers.size() > 1 && operation != Kind::Add))
      diagnostics.report(Diag::Syntax, locationOf(last),
                         "only one operand, without ROUNDED, may come before GIVING");
    statement.reversed = isOneOf(operation, Kind::Subtract, Kind::Divide);
    for (const ast::Receiver &operand : statement.receivers)
      statement.value = statement.reversed ? combine(operation, {operand.target, statement.value})
                                           : combine(operation, {statement.value, operand.target});
  }
  statement.receivers = buildAll(rule->giving()->receiver());
  return statement;
}

ast::Arithmetic AstBuilder::build(Parser::AddStatementContext *rule) {
  ast::Arithmetic statement = buildUpdate(rule, Kind::Add, buildTotal(rule->operand()));
  statement.corresponding = rule->CORRESPONDING();
  return statement;
}

ast::Arithmetic AstBuilder::build(Parser::SubtractStatementContext *rule) {
  ast::Arithmetic statement = buildUpdate(rule, Kind::Subtract, buildTotal(rule->operand()));
  statement.corresponding = rule->CORRESPONDING();
  return statement;
}

ast::Arithmetic AstBuilder::build(Parser::MultiplyStatementContext *rule) {
  return buildUpdate(rule, Kind::Multiply, build(rule->operand()));
}

ast::Arithmetic AstBuilder::build(Parser::DivideStatementContext *rule) {
  ast::Arithmetic statement = buildUpdate(rule, Kind::Divide, build(rule->operand(0)));
  if (rule->BY() && statement.value->kind == Kind::Divide) {
    std::swap(statement.value->operands[0], statement.value->operands[1]);
    statement.reversed = false;
  }
  statement.remainder = build(rule->operand(1));
  if (statement.remainder && (statement.update || statement.receivers.size() > 1))
    diagnostics.report(Diag::Syntax, tokenOf(rule->REMAINDER()).location,
                       "REMAINDER needs a GIVING phrase with one receiver");
  return statement;
}

ast::Arithmetic AstBuilder::build(Parser::ComputeStatementContext *rule) {
  return {.verb = "COMPUTE",
          .value = build(rule->sum()),
          .receivers = buildAll(rule->receiver()),
          .sizeError = buildHandlers(rule->handler())};
}

} // namespace minicob::syntax
