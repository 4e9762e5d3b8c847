// STRING and UNSTRING.
#include "frontend/sema/statements/statements.h"

namespace minicob::sema {

void check(Context &context, ast::String &statement, Location) {
  for (const ast::String::Source &source : statement.sources) {
    checkText(context, source.value, "STRING");
    checkText(context, source.delimiter, "DELIMITED BY");
  }
  checkItem(context, statement.target, "STRING");
  checkIntegerItem(context, statement.pointer, "POINTER");
  checkHandlers(context, statement.overflow);
}

void check(Context &context, ast::Unstring &statement, Location) {
  checkText(context, statement.source, "UNSTRING");
  for (const ast::Unstring::Delimiter &delimiter : statement.delimiters)
    checkText(context, delimiter.value, "DELIMITED BY");
  for (const ast::Unstring::Field &field : statement.fields) {
    for (const ExprPtr &target : {field.target, field.delimiterIn})
      if (checkItem(context, target, "UNSTRING") && target && target->category == Category::Pointer)
        reportClass(context, Diag::BadReceiver, *target, "UNSTRING", "text or a number");
    checkIntegerItem(context, field.countIn, "COUNT IN");
  }
  checkIntegerItem(context, statement.pointer, "POINTER");
  checkIntegerItem(context, statement.tallying, "TALLYING");
  checkHandlers(context, statement.overflow);
}

} // namespace minicob::sema
