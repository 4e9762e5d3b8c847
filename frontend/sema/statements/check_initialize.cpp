// INITIALIZE targets [WITH FILLER] [category TO VALUE] [REPLACING category BY value ...] [DEFAULT]
#include "frontend/sema/statements/statements.h"

namespace minicob::sema {

void check(Context &context, ast::Initialize &statement, Location) {
  for (const ExprPtr &target : statement.targets)
    checkItem(context, target, "INITIALIZE");
  std::set<Category> seen;
  for (const ast::Initialize::Replacement &replacement : statement.replacing) {
    if (checkValue(context, replacement.value) && replacement.value->category == Category::Pointer)
      reportClass(context, Diag::BadOperand, *replacement.value, "REPLACING", "text or a number");
    if (!seen.insert(replacement.category).second)
      context.ignore(replacement.value->location, "this value", "its category already has one");
  }
}

} // namespace minicob::sema
