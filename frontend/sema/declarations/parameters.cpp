// The USING, CHAINING and RETURNING phrases of the PROCEDURE DIVISION header.
#include "frontend/sema/declarations/declarations.h"
#include "frontend/sema/operands/operands.h"

namespace minicob::sema {

void checkParameters(Context &context, std::vector<ast::Argument> &parameters, bool chaining) {
  std::set<const DataItem *> seen;
  for (const ast::Argument &parameter : parameters) {
    if (!checkItemName(context, parameter.value))
      continue;
    const DataItem &item = *parameter.value->item;
    Location at = parameter.value->location;
    if (item.parent || item.section != (chaining ? Section::WorkingStorage : Section::Linkage))
      context
          .report(Diag::BadParameter, at, "{} must be of level 01 or 77, in the {} SECTION",
                  quoted(item), chaining ? "WORKING-STORAGE" : "LINKAGE")
          .note(item.location, "{} is declared here", quoted(item));
    else if (!seen.insert(&item).second)
      context.report(Diag::BadParameter, at, "{} is already a parameter", quoted(item));
  }
}

void declareParameters(Context &context) {
  Program &program = context.program;
  program.parameters = context.syntax.parameters;
  program.chaining = context.syntax.chaining;
  program.returning = context.syntax.returning;
  checkParameters(context, program.parameters, program.chaining);
  checkItem(context, program.returning, "RETURNING");
  if (program.isFunction && !program.returning && !context.file.lostText)
    context.report(Diag::BadParameter, program.location,
                   "the function '{}' needs PROCEDURE DIVISION ... RETURNING", program.name);
}

} // namespace minicob::sema
