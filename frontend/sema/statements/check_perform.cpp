// PERFORM, and the statements that jump: GO TO, ALTER and the EXIT family.
#include "frontend/sema/statements/statements.h"

namespace minicob::sema {
namespace {

bool isSingleGoTo(const ast::Paragraph &paragraph) {
  if (paragraph.sentences.size() != 1 || paragraph.sentences[0].size() != 1)
    return false;
  const auto *jump = std::get_if<ast::GoTo>(&paragraph.sentences[0][0].node);
  return jump && !jump->dependingOn;
}

} // namespace

void check(Context &context, ast::Perform &statement, Location verb) {
  if (statement.report)
    statement.body = expandReportAction(context, *statement.report, verb);
  checkProcedureRange(context, statement.range);
  checkInteger(context, statement.times, "TIMES");
  for (ast::Perform::Level &level : statement.levels) {
    if (checkItem(context, level.variable, "VARYING"))
      checkNumber(context, level.variable, "VARYING");
    checkNumber(context, level.from, "FROM");
    checkNumber(context, level.by, "BY");
    checkCondition(context, level.until);
  }
  ++context.performDepth;
  checkBlock(context, statement.body);
  --context.performDepth;
}

void check(Context &context, ast::GoTo &statement, Location verb) {
  if (statement.targets.size() > 1 && !statement.dependingOn) {
    context.report(Diag::BadControlFlow, verb, "a GO TO with several targets needs DEPENDING ON");
    return;
  }
  if (statement.targets.empty() && statement.dependingOn)
    context.report(Diag::BadControlFlow, verb,
                   "GO TO DEPENDING ON needs paragraphs to choose from");
  for (ast::ProcedureName &target : statement.targets)
    if (checkProcedureName(context, target))
      context.jumpTargets.push_back(target.first);
  checkInteger(context, statement.dependingOn, "DEPENDING ON");
}

void check(Context &context, ast::Alter &statement, Location) {
  for (ast::Alter::Change &change : statement.changes) {
    if (checkProcedureName(context, change.target))
      context.jumpTargets.push_back(change.target.first);
    if (!checkProcedureName(context, change.paragraph))
      continue;
    const ast::Paragraph &altered = context.program.paragraphs[change.paragraph.first];
    // COBOL-85, ALTER statement: the paragraph is a single GO TO with no DEPENDING.
    if (!isSingleGoTo(altered) && !context.file.lostNesting)
      context
          .report(Diag::BadControlFlow, change.paragraph.name[0].location,
                  "ALTER needs a paragraph that holds just one GO TO")
          .note(altered.name.location, "'{}' is here", altered.name.text);
  }
}

void check(Context &context, ast::Exit &statement, Location verb) {
  using enum ast::Exit::Kind;
  checkNumberOrText(context, statement.status, "an exit status");
  // COBOL 2002, EXIT statement: EXIT PERFORM belongs in an inline PERFORM.
  if (isOneOf(statement.kind, Perform, PerformCycle) && context.performDepth == 0 &&
      !context.file.lostNesting)
    context.report(Diag::BadControlFlow, verb, "EXIT PERFORM must be inside an inline PERFORM");
}

} // namespace minicob::sema
