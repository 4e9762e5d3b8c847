// Finds comparisons of an item with a literal that its PICTURE rules out, such as the endless
// `UNTIL I > 99` where I is PIC 99.
#include "frontend/sema/operands/operands.h"

namespace minicob::sema {
namespace {

using enum ast::Relation;

/// Compares the size of a number with the largest that an item holds.
std::strong_ordering compareWithLargest(const Expr &number, const Representation &item) {
  size_t first = number.text.find_first_not_of('0');
  if (first == std::string::npos)
    return std::strong_ordering::less;
  int wholeDigits = int(number.text.size() - first) - number.scale;
  if (wholeDigits != item.digits - item.scale)
    return wholeDigits <=> item.digits - item.scale;
  std::string digits = number.text.substr(first, number.text.find_last_not_of('0') + 1 - first);
  return digits <=> std::string(item.digits, '9');
}

/// Why `item relation number` cannot hold; empty if it can.
std::string explainNumber(const Representation &item, ast::Relation relation, const Expr &number) {
  if (!item.isFixedPoint() || relation == NotEqual)
    return "";
  bool isZero = number.text.find_first_not_of('0') == std::string::npos;
  bool isNegative = number.negative && !isZero;
  if (!item.isSigned &&
      ((isNegative && isOneOf(relation, Equal, Less, LessOrEqual)) || (isZero && relation == Less)))
    return "has no sign";
  if (item.fillsBytes)
    return "";
  ast::Relation outwards = isNegative ? mirrored(relation) : relation;
  std::strong_ordering order = compareWithLargest(number, item);
  if ((outwards == Greater && order >= 0) ||
      (isOneOf(outwards, Equal, GreaterOrEqual) && order > 0))
    return "has too few digits";
  return "";
}

} // namespace

void warnIfImpossible(Context &context, const Expr &comparison) {
  bool literalIsFirst = isLiteral(*comparison.operands[0]);
  const Expr &subject = *comparison.operands[literalIsFirst];
  const Expr &literal = *comparison.operands[!literalIsFirst];
  if (subject.kind != Expr::Kind::Reference || subject.start || subject.item->isImplicit)
    return;
  ast::Relation relation = literalIsFirst ? mirrored(comparison.relation) : comparison.relation;
  std::string reason;
  if (literal.kind == Expr::Kind::Number && subject.category == Category::Numeric)
    reason = explainNumber(subject.item->representation, relation, literal);
  else if (literal.kind == Expr::Kind::Text && subject.category != Category::Numeric &&
           relation == Equal && !describeLoss(context, literal, *subject.item).empty())
    reason = "is shorter than the literal";
  if (!reason.empty())
    noteDeclaration(context.report(Diag::ImpossibleComparison, comparison.location,
                                   "this comparison can never be true: {} {}",
                                   quoted(*subject.item), reason),
                    subject);
}

} // namespace minicob::sema
