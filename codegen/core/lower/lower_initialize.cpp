// INITIALIZE items [WITH FILLER] [categories TO VALUE] [REPLACING ...] [TO DEFAULT]
// It dissolves into a MOVE to each elementary item, in loops where there are tables.

#include "codegen/core/lower/lowering.h"

namespace minicob::core {
namespace {

bool isAffected(const ast::Initialize &statement, const DataItem &item) {
  return !item.redefines &&
         (item.isGroup() || (!item.isIndex && (!item.name.empty() || statement.withFiller)));
}

/// Whether every byte of the item becomes a space, so that one fill does it all.
bool becomesSpaces(const ast::Initialize &statement, const DataItem &item) {
  if (!statement.replacing.empty() || !statement.toValue.empty())
    return false;
  if (!item.isGroup())
    return item.representation.encoding == Encoding::Text;
  return std::ranges::all_of(item.children, [&](const DataItem *child) {
    return child->redefines || (isAffected(statement, *child) && becomesSpaces(statement, *child));
  });
}

} // namespace

void Lowering::lower(const ast::Initialize &statement) {
  ast::ExprList values;
  for (const ast::Initialize::Replacement &replacement : statement.replacing)
    values.push_back(replacement.value);
  withValuesTaken(values, [&] {
    for (const ast::ExprPtr &target : statement.targets) {
      const DataItem &item = *target->item;
      if (target->start || !item.isGroup())
        initializeElementary(statement, target->start ? nullptr : &item, receiver(*target));
      else
        initialize(statement, item, subscriptsOf(item, target->operands), item);
    }
  });
}

/// One occurrence of `item`, which is or is inside the item `named` by the statement.
void Lowering::initialize(const ast::Initialize &statement, const DataItem &item,
                          const std::vector<ExprPtr> &indexes, const DataItem &named) {
  if (!item.isGroup() || (item.valueClause && !statement.toValue.empty()))
    return initializeElementary(statement, &item, {.place = placeOf(item, indexes)});
  for (const DataItem *child : item.children) {
    if (!isAffected(statement, *child))
      continue;
    if (becomesSpaces(statement, *child) && !child->variableTable &&
        !(child->occurs && child->occurs->dependingOn)) {
      Place all = slice(placeOf(*child, indexes), 0,
                        child->size() * (child->occurs ? child->occurs->maximum : 1));
      emit(Fill{all, literal(dialect.encode(" "))});
    } else if (child->occurs) {
      // As for any receiver, a table whose count is in the same group has its full length.
      bool isFull = !child->occurs->dependingOn || constantOf(lengthOf(named, true));
      emitCountedLoop(isFull ? constant(child->occurs->maximum) : occurrences(*child),
                      [&](const ExprPtr &index) {
                        std::vector<ExprPtr> inner = indexes;
                        inner.push_back(index);
                        initialize(statement, *child, inner, named);
                      });
    } else {
      initialize(statement, *child, indexes, named);
    }
  }
}

void Lowering::initializeElementary(const ast::Initialize &statement, const DataItem *item,
                                    const Operand &target) {
  Category category = item ? item->category : Category::Alphanumeric;
  if (item && item->valueClause && std::ranges::count(statement.toValue, category) > 0) {
    Operand value = operand(*item->valueClause);
    // A VALUE that is text is neither edited nor justified.
    return move(value, value.isNumber() || value.isZero() ? target
                                                          : Operand{.place = asText(target.place)});
  }
  for (const ast::Initialize::Replacement &replacement : statement.replacing)
    if (replacement.category == category)
      return move(operand(*replacement.value), target);
  if (!statement.toDefault && (!statement.replacing.empty() || !statement.toValue.empty()))
    return;
  if (target.isNumber() || target.encoding() == Encoding::Edited)
    assign(target.place, constant(0));
  else
    move({.place = literal(dialect.encode(" ")), .repeats = true}, target);
}

} // namespace minicob::core
