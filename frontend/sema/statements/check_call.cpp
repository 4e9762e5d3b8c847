// CALL, CANCEL and ENTRY.
#include "frontend/sema/statements/statements.h"

#include "frontend/sema/declarations/declarations.h"

namespace minicob::sema {
namespace {

using Kind = Expr::Kind;

/// A program sees those directly inside it, the COMMON ones inside any program around it, and the
/// outermost ones. A recursive program also sees itself.
const Program *findVisibleProgram(Context &context, const std::string &name) {
  const Program *caller = &context.program;
  for (const Program *holder = caller;; holder = holder->parent) {
    auto found = context.file.programs.find({holder, name});
    if (found != context.file.programs.end()) {
      const Program *callee = found->second;
      if (!callee->isFunction && (holder == caller || !holder || callee->common ||
                                  (callee == caller && caller->recursive)))
        return callee;
    }
    if (!holder)
      return nullptr;
  }
}

/// REPOSITORY lets a program's name stand without quotes.
bool checkProgramName(Context &context, ExprPtr &name, std::string_view verb) {
  if (name->kind == Kind::Reference && context.scope.find(name->name).empty())
    if (const ast::RepositoryEntry *entry = findInRepository(context, name->name[0].text);
        entry && !entry->isFunction)
      name =
          makeText(context, entry->alias.empty() ? entry->name.text : entry->alias, name->location);
  if (!checkValue(context, name))
    return false;
  return (name->category != Category::Numeric && name->kind != Kind::Repeated) ||
         reportClass(context, Diag::BadOperand, *name, verb, "the name of a program");
}

} // namespace

void check(Context &context, ast::Call &statement, Location) {
  if (checkProgramName(context, statement.program, "CALL") && statement.program->kind == Kind::Text)
    statement.callee = findVisibleProgram(
        context, std::string(trim(context.dialect.decode(statement.program->text))));

  for (ast::Argument &argument : statement.arguments) {
    // Only a data item has storage to refer to, so anything else is passed as a copy. ADDRESS OF
    // and NULL pass a pointer that way.
    if (argument.value->kind != Kind::Omitted && checkValue(context, argument.value) &&
        argument.passing == ast::Passing::Reference && argument.value->kind != Kind::Reference)
      argument.passing = ast::Passing::Content;
  }
  if (statement.returning && statement.returning->kind == Kind::AddressOf)
    checkPointerReceiver(context, statement.returning, "RETURNING");
  else if (statement.returning && statement.returning->kind != Kind::Omitted)
    checkItem(context, statement.returning, "RETURNING");
  checkHandlers(context, statement.exception);
}

void check(Context &context, ast::Cancel &statement, Location) {
  for (ExprPtr &program : statement.programs)
    checkProgramName(context, program, "CANCEL");
}

void check(Context &context, ast::Entry &statement, Location verb) {
  if (context.statementDepth > 1 || context.outer || context.program.isFunction)
    context.report(Diag::BadControlFlow, verb,
                   "ENTRY cannot be inside another statement, a nested program or a function");
  else if (!context.file.entryNames.insert(statement.name).second ||
           context.file.programs.contains({nullptr, statement.name}))
    context.report(Diag::DuplicateName, verb, "there is already a program or ENTRY named '{}'",
                   statement.name);
  checkParameters(context, statement.parameters, false);
}

} // namespace minicob::sema
