// How messages speak of operands.
#include "frontend/sema/operands/operands.h"
#include "frontend/sema/print/spell.h"

namespace minicob::sema {
namespace {

constexpr size_t longestQuotation = 80;

std::string_view describeCategory(Category category) {
  switch (category) {
  case Category::Alphabetic: return "alphabetic";
  case Category::AlphanumericEdited: return "alphanumeric-edited";
  case Category::NumericEdited: return "numeric-edited";
  case Category::Numeric: return "numeric";
  case Category::Pointer: return "a pointer";
  case Category::Condition: return "a condition";
  case Category::Alphanumeric:
  case Category::Invalid: break;
  }
  return "alphanumeric";
}

} // namespace

std::string quoted(const DataItem &item) {
  return item.name.empty() ? "this FILLER" : format("'{}'", item.name);
}

std::string quoted(Context &context, const Expr &expr) {
  std::string text = Speller(context.dialect, Speller::Names::AsWritten).spell(expr);
  if (text.size() > longestQuotation)
    text = text.substr(0, longestQuotation) + "...";
  return expr.kind == Expr::Kind::Text ? text : format("'{}'", text);
}

std::string_view describeClass(const DataItem &item) {
  if (item.isGroup())
    return "a group";
  return item.representation.isFloat() ? "floating-point" : describeCategory(item.category);
}

std::string_view describeClass(const Expr &expr) {
  if (expr.kind == Expr::Kind::Reference && expr.item && !expr.start &&
      (!hasFraction(expr) || expr.item->representation.isFloat()))
    return describeClass(*expr.item);
  if (expr.isArithmetic())
    return "an arithmetic expression";
  return hasFraction(expr) ? "a number with decimal places" : describeCategory(expr.category);
}

void noteDeclaration(Diagnostic &diagnostic, const Expr &expr) {
  if (const DataItem *item = expr.item)
    diagnostic.note(item->location, "{} is declared here{}", quoted(*item),
                    item->picture.empty() ? "" : " as PIC " + item->picture);
}

bool reportClass(Context &context, Diag id, const Expr &expr, std::string_view user,
                 std::string_view needs) {
  noteDeclaration(context.report(id, expr.location, "{} is {}, but {} needs {}",
                                 quoted(context, expr), describeClass(expr), user, needs),
                  expr);
  return false;
}

} // namespace minicob::sema
