// Builds the REPORT SECTION, and INITIATE, GENERATE, TERMINATE and SUPPRESS.
#include "frontend/syntax/parser/ast_builder.h"

namespace minicob::syntax {
namespace {

using enum TokenKind;

ast::GroupType typeOf(Parser::GroupTypeContext *rule) {
  using enum ast::GroupType;
  bool isHeading = rule->HEADING() || rule->RH() || rule->PH() || rule->CH();
  if (rule->REPORT() || rule->RH() || rule->RF())
    return isHeading ? ReportHeading : ReportFooting;
  if (rule->PAGE() || rule->PH() || rule->PF())
    return isHeading ? PageHeading : PageFooting;
  if (rule->DETAIL())
    return Detail;
  return isHeading ? ControlHeading : ControlFooting;
}

std::optional<ast::QualifiedName> controlOf(Parser::ControlNameContext *rule) {
  if (!rule)
    return std::nullopt;
  return rule->FINAL() ? ast::QualifiedName() : namesOf(rule->qualifiedName()->NAME());
}

} // namespace

ast::Report AstBuilder::build(Parser::ReportEntryContext *rule) {
  ast::Report report{.name = nameOf(rule->NAME()),
                     .broken = rule->exception != nullptr,
                     .global = !rule->GLOBAL().empty()};
  if (report.broken)
    return report;
  if (Parser::CodeClauseContext *code = single(rule->codeClause()))
    report.code = build(code->operand());
  if (Parser::ControlClauseContext *controls = single(rule->controlClause()))
    report.controls = buildAll(controls->qualifiedName());
  if (Parser::PageClauseContext *page = single(rule->pageClause())) {
    report.pageLimit = build(page->integer());
    for (Parser::PageRegionContext *region : page->pageRegion()) {
      ast::ExprPtr &line = region->HEADING() ? report.heading
                           : region->FIRST() ? report.firstDetail
                           : region->LAST()  ? report.lastDetail
                                             : report.footing;
      if (line)
        reportRepeat(region);
      line = build(region->integer());
    }
  }
  return report;
}

ast::ReportEntry AstBuilder::buildReportEntry(Parser::DataEntryContext *rule) {
  ast::ReportEntry entry{.data = build(rule)};
  if (entry.data.broken)
    return entry;
  std::set<TokenKind> seen;
  for (Parser::ReportClauseContext *clause : rule->reportClause()) {
    if (clause->sumPhrase() || seen.insert(firstKind(clause)).second)
      build(clause, entry);
    else
      reportRepeat(clause);
  }
  return entry;
}

ast::Position AstBuilder::buildPosition(Parser::ReportClauseContext *rule) {
  ast::Position position{.location = locationOf(rule), .nextPage = rule->PAGE() != nullptr};
  if (Parser::PositionContext *written = rule->position()) {
    position.number = build(written->integer());
    position.relative = written->children.size() > 1 || position.number->hasSign;
  }
  return position;
}

void AstBuilder::build(Parser::ReportClauseContext *rule, ast::ReportEntry &entry) {
  TokenKind first = firstKind(rule);
  if (first == TYPE) {
    entry.type = typeOf(rule->groupType());
    entry.control = controlOf(rule->groupType()->controlName());
  } else if (isOneOf(first, LINE, LINES, NEXT, COLUMN)) {
    (first == NEXT     ? entry.nextGroup
     : first == COLUMN ? entry.column
                       : entry.line) = buildPosition(rule);
  } else if (first == SOURCE) {
    entry.source = build(rule->sum());
  } else if (first == SUM) {
    entry.sums.push_back(
        {buildAll(rule->sumPhrase()->reference()), buildAll(rule->sumPhrase()->qualifiedName())});
  } else if (first == RESET) {
    entry.reset = controlOf(rule->controlName());
  } else if (first == GROUP) {
    entry.groupIndicate = true;
  } else {
    entry.presentWhen = build(rule->condition());
  }
}

ast::Perform AstBuilder::build(Parser::ReportStatementContext *rule) {
  using enum ast::ReportAction::Verb;
  ast::ReportAction action{rule->INITIATE()    ? Initiate
                           : rule->GENERATE()  ? Generate
                           : rule->TERMINATE() ? Terminate
                                               : Suppress};
  for (Parser::QualifiedNameContext *name : rule->qualifiedName())
    action.names.push_back(namesOf(name->NAME()));
  return {.report = std::move(action)};
}

} // namespace minicob::syntax
