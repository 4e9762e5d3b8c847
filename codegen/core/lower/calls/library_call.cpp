#include "codegen/core/lower/calls/library_call.h"

#include "codegen/core/lower/calls/arguments.h"
#include "codegen/core/lower/calls/callee.h"
#include "codegen/core/lower/operands/operand.h"
#include "frontend/diagnostics/text.h"

#include <llvm/Support/ErrorHandling.h>

namespace minicob::core::lowering {
namespace {

using Kind = ast::Expr::Kind;
using ast::Passing;

/// C$PARAMSIZE: the size of the nth argument that this program was called with.
ExprPtr parameterSize(Context &context, const ast::Expr &position) {
  ExprPtr wanted = context.builder.bind(integerOf(context, position));
  ExprPtr size = constant(0);
  for (size_t i = 0; i < context.source->parameters.size(); ++i)
    size =
        select(compare(wanted, Relation::Equal, i + 1),
               load(context.storage.lengthCell(*context.source->parameters[i].value->item)), size);
  return size;
}

} // namespace

const sema::LibraryRoutine *libraryRoutineOf(Context &context, const ast::Call &statement) {
  if (statement.callee || statement.program->kind != Kind::Text)
    return nullptr;
  std::string name(trim(context.dialect.decode(statement.program->text)));
  const sema::LibraryRoutine *library = sema::findLibraryRoutine(name);
  size_t given = statement.arguments.size();
  if (!library || findEntryPoint(context, name) || given < library->leastArguments ||
      given > library->mostArguments)
    return nullptr;
  return library;
}

std::vector<PassedArgument> passToLibrary(Context &context, const ast::Call &statement,
                                          const sema::LibraryRoutine &library) {
  std::vector<PassedArgument> arguments;
  for (ast::Argument argument : statement.arguments) {
    if (library.parameters[arguments.size()] == 'i') {
      Operand given = lowerOperand(context, *argument.value);
      arguments.push_back({given.isNumber() || given.isZero()
                               ? numberOf(context, given)
                               : load(byteAt(given.place, constant(0))),
                           constant(8)});
      continue;
    }
    if (argument.passing == Passing::Value && argument.value->category != Category::Pointer)
      argument.passing = Passing::Content;
    arguments.push_back(passArgument(context, argument, nullptr));
  }
  return arguments;
}

// One case for each INLINE_ROUTINE row, so a row that has none fails the build.
ExprPtr lowerInlineRoutine(Context &context, const ast::Call &statement,
                           const sema::LibraryRoutine &library) {
  switch (library.id) {
  case sema::RoutineId::CParamsize: return parameterSize(context, *statement.arguments[0].value);
#define ROUTINE(identifier, ...) case sema::RoutineId::identifier:
#define INLINE_ROUTINE(...)
#include "tables/library_routines.def"
    break;
  }
  llvm_unreachable("this routine is in the runtime");
}

} // namespace minicob::core::lowering
