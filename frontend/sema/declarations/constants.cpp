// Constant expressions: literals, other constants, LENGTH OF and arithmetic on integers.
#include "frontend/sema/declarations/declarations.h"
#include "frontend/sema/operands/operands.h"

namespace minicob::sema {
namespace {

/// The item may be in the record that is still being declared, and so not yet have a size.
bool foldLength(Context &context, Expr &expr) {
  const ExprPtr &operand = expr.operands[0];
  const Symbol *symbol =
      operand->kind == Expr::Kind::Reference ? resolve(context, operand->name) : nullptr;
  if (!symbol || symbol->kind != Symbol::Kind::Item) {
    if ((!symbol && operand->kind == Expr::Kind::Reference) || !checkConstant(context, operand))
      return false;
    expr = *makeNumber(operand->text.size(), expr.location);
    return true;
  }
  DataItem &item = *symbol->item;
  if (item.size() == 0 && item.level != ast::renamesLevel)
    layOut(context, item);
  if (item.anyLength)
    context.report(Diag::BadConstant, expr.location, "the length of {} is not constant",
                   quoted(item));
  if (item.anyLength || item.category == Category::Invalid)
    return false;
  expr = *makeNumber(item.size(), expr.location);
  return true;
}

} // namespace

bool checkConstant(Context &context, const ExprPtr &expr) {
  if (expr->kind == Expr::Kind::LengthOf)
    return foldLength(context, *expr);
  if (expr->isArithmetic()) {
    for (const ExprPtr &operand : expr->operands)
      if (!checkConstant(context, operand))
        return false;
    if (std::optional<int64_t> value = integerValue(*expr)) {
      *expr = *makeNumber(*value, expr->location);
      return true;
    }
    context.report(Diag::BadConstant, expr->location,
                   "a constant expression works on integers of up to 18 digits, and cannot divide "
                   "by zero");
    return false;
  }

  const Symbol *symbol =
      expr->kind == Expr::Kind::Reference ? resolve(context, expr->name) : nullptr;
  if (expr->kind == Expr::Kind::Reference && !symbol)
    return false;
  if (!symbol || symbol->kind == Symbol::Kind::Constant) {
    if (!checkValue(context, expr))
      return false;
    if (isLiteral(*expr))
      return true;
  }
  context.report(Diag::BadConstant, expr->location,
                 "{} is not a constant; a literal or a level-78 name is needed here",
                 quoted(context, *expr));
  return false;
}

std::optional<int64_t> checkIntegerConstant(Context &context, const ExprPtr &expr) {
  if (!checkConstant(context, expr))
    return std::nullopt;
  std::optional<int64_t> value = integerValue(*expr);
  if (!value)
    context.report(Diag::BadConstant, expr->location,
                   "an integer of up to 18 digits is needed here");
  return value;
}

} // namespace minicob::sema
