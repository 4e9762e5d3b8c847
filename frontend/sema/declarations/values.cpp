// VALUE clauses. As in GnuCOBOL, a value of the wrong class or size draws only a warning.
#include "frontend/sema/declarations/declarations.h"
#include "frontend/sema/operands/operands.h"

namespace minicob::sema {
namespace {

bool isRedefinition(const DataItem &item) {
  return item.redefines || (item.parent && isRedefinition(*item.parent));
}

/// Makes the literal one that suits the item's class, where it plainly means the same.
void adaptClass(Context &context, Expr &value, const DataItem &item) {
  bool isNumber = value.kind == Expr::Kind::Number;
  if (item.category == Category::Pointer) {
    if (value.figurative != ast::Figurative::Null)
      context.report(Diag::BadValue, value.location, "the VALUE of a pointer can only be NULL");
  } else if (isNumber && !isOneOf(item.category, Category::Numeric, Category::NumericEdited)) {
    context.report(Diag::ValueClass, value.location, "{} is {}, so its VALUE should be in quotes",
                   quoted(item), describeClass(item));
    turnIntoText(context, value);
  } else if (item.category == Category::Numeric && value.kind == Expr::Kind::Text &&
             !value.hexadecimal) {
    context.report(Diag::ValueClass, value.location,
                   "{} is numeric, so its VALUE should be a number", quoted(item));
    if (std::string digits = context.dialect.decode(value.text);
        isAllDigits(digits) && digits.size() <= size_t(context.dialect.maxDecimalDigits))
      value = {.location = value.location, .text = digits, .category = Category::Numeric};
  } else if (value.figurative == ast::Figurative::Null) {
    value.category = Category::Alphanumeric;
  }
}

void checkItemValue(Context &context, DataItem &item, const ast::DataEntry &entry) {
  // COBOL-85, VALUE clause: lists and THRU are for condition names.
  if (entry.values.size() > 1 || entry.values[0].high || entry.falseValue) {
    context.report(Diag::BadValue, entry.values.back().low->location,
                   "{} can have only one value; a list or range needs level 88", quoted(item));
    return;
  }
  const ExprPtr &value = entry.values[0].low;
  if (!checkConstant(context, value) || item.category == Category::Invalid)
    return;
  adaptClass(context, *value, item);
  if (std::string loss = describeLoss(context, *value, item); !loss.empty())
    context.report(Diag::ValueDoesNotFit, value->location, "this VALUE does not fit {}: {}",
                   quoted(item), loss);
  if (item.level == ast::renamesLevel)
    return;
  item.valueClause = value;
  if (!item.external && !isRedefinition(item))
    item.value = value;
}

} // namespace

void checkValues(Context &context) {
  std::deque<DataItem> &items = context.program.items;
  for (size_t index = 0; index < items.size(); ++index)
    if (auto entry = context.entries.find(&items[index]);
        entry != context.entries.end() && !entry->second->values.empty())
      checkItemValue(context, items[index], *entry->second);

  for (auto [condition, entry] : context.conditionEntries) {
    for (const ast::ValueRange &range : entry->values)
      if (checkConstant(context, range.low) && (!range.high || checkConstant(context, range.high)))
        condition->values.push_back({range.low, range.high});
    if (entry->falseValue && checkConstant(context, entry->falseValue))
      condition->falseValue = entry->falseValue;
  }
}

} // namespace minicob::sema
