// identifier: data-name [(subscripts)] [(start:length)]

#include "codegen/core/initial_value.h"
#include "codegen/core/lower/lowering.h"

namespace minicob::core {

std::vector<const DataItem *> Lowering::tablesAround(const DataItem &item) {
  std::vector<const DataItem *> tables;
  for (const DataItem *outer = &item; outer && item.level != 66; outer = outer->parent)
    if (outer->occurs)
      tables.insert(tables.begin(), outer);
  return tables;
}

/// Indexes that are left out mean the first occurrence.
Place Lowering::placeOf(const DataItem &item, const std::vector<ExprPtr> &indexes) {
  Place place{.storage = storageOf(*item.area),
              .item = &item,
              .representation = intern(item.representation),
              .offset = item.offset,
              .length = constant(item.size())};
  int64_t count = 1;
  for (const DataItem *table : tablesAround(item)) {
    size_t level = place.subscripts.size();
    place.subscripts.push_back({level < indexes.size() ? indexes[level] : constant(1),
                                table->size(), table->occurs->maximum});
    count *= table->occurs->maximum;
  }
  if (!item.representation.isFixedPoint() || item.isGroup())
    return place;
  Variable *&variable = variables[&item];
  if (!variable) {
    variable = &module.variables.emplace_back(
        Variable{.name = item.name.empty() ? "FILLER" : item.name,
                 .storage = place.storage,
                 .item = &item,
                 .representation = place.representation,
                 .occurrences = count,
                 .initialValue = initialNumber(item, dialect).value_or(0)});
    place.storage->variables.push_back(variable);
  }
  place.variable = variable;
  return place;
}

Operand Lowering::itemOperand(const DataItem &item, const std::vector<ExprPtr> &indexes,
                              bool receiving) {
  Place place = placeOf(item, indexes);
  place.length = lengthOf(item, receiving);
  return {.place = place, .isGroup = item.isGroup() || item.renamesGroup};
}

ExprPtr Lowering::checked(ExprPtr value, int64_t low, ExprPtr high, std::string message) {
  if (options.checks == Checks::None)
    return bind(std::move(value));
  if (constantOf(value) && constantOf(high) && Interval{low, high->value}.contains(value->value))
    return value;
  ExprPtr result = make(Op::Checked, {std::move(value), std::move(high)});
  result->value = low;
  result->text = std::move(message) + " (--check=none turns this check off)";
  return bind(result);
}

ExprPtr Lowering::checkedSubscript(const DataItem &item, const DataItem &table, ExprPtr index) {
  return checked(std::move(index), 1, constant(table.occurs->maximum),
                 "subscript {0} of " + quoted(item) + " is not from 1 to {1}");
}

/// A LINKAGE or BASED item has no storage until something gives it an address.
void Lowering::requireStorage(const DataItem &item) {
  const DataItem &area = *item.area;
  if (options.checks == Checks::None || !(area.based || area.section == sema::Section::Linkage))
    return;
  emitIf(compare(load(addressCell(area)), Relation::Equal, 0), [&] {
    emit(Fault{quoted(item) + " has no storage: its address was never set, or its argument was "
                              "not passed (--check=none turns this check off)"});
  });
}

/// The first step in reading or writing an item.
std::vector<ExprPtr> Lowering::subscriptsOf(const DataItem &item, const ast::ExprList &subscripts) {
  requireStorage(item);
  return checkedSubscripts(item, subscripts);
}

std::vector<ExprPtr> Lowering::checkedSubscripts(const DataItem &item,
                                                 const ast::ExprList &subscripts) {
  std::vector<const DataItem *> tables = tablesAround(item);
  std::vector<ExprPtr> indexes;
  indexes.reserve(subscripts.size());
  for (size_t i = 0; i < subscripts.size(); ++i)
    indexes.push_back(checkedSubscript(item, *tables[i], integer(*subscripts[i])));
  return indexes;
}

ExprPtr Lowering::occurrences(const DataItem &table) {
  ExprPtr most = constant(table.occurs->maximum);
  if (!table.occurs->dependingOn)
    return most;
  return checked(integer(*table.occurs->dependingOn), 0, most,
                 quoted(*table.occurs->dependingOn->item) + " is {0}, but " + quoted(table) +
                     " occurs at most {1} times");
}

ExprPtr Lowering::lengthOf(const DataItem &item, bool receiving) {
  if (item.anyLength)
    return bind(asLength(load(lengthCell(item))));
  const DataItem *table = item.variableTable;
  if (!table)
    return constant(item.size());
  // A group that holds its own count receives at its full length, as the count is about to change.
  if (receiving)
    for (const DataItem *outer = table->occurs->dependingOn->item; outer; outer = outer->parent)
      if (outer == &item)
        return constant(item.size());
  return bind(add(constant(table->offset - item.offset),
                  multiply(occurrences(*table), constant(table->size()))));
}

/// The receiver of a step of VARYING or TALLYING.
Operand Lowering::counter(const ast::Expr &expr) {
  Operand target = receiver(expr);
  if (dialect.countersFillBytes && target.encoding() == Encoding::Binary) {
    Representation whole = *target.place.representation;
    whole.fillsBytes = true;
    target.place.representation = intern(whole);
  }
  return target;
}

Operand Lowering::reference(const ast::Expr &expr, bool receiving) {
  requireStorage(*expr.item);
  return locate(expr, receiving);
}

/// The size in bytes of an operand, which is not read.
ExprPtr Lowering::measure(const ast::Expr &expr) {
  if (expr.kind != ast::Expr::Kind::Reference)
    return text(expr).length;
  return expr.start ? locate(expr, false).place.length : lengthOf(*expr.item);
}

/// A reference of which only the address or the length is wanted, so that it needs no storage.
Operand Lowering::locate(const ast::Expr &expr, bool receiving) {
  const DataItem &item = *expr.item;
  std::vector<ExprPtr> indexes = checkedSubscripts(item, expr.operands);
  // An explicit length may reach past the occurrences that are in use.
  if (expr.length && item.variableTable)
    return modify({.place = placeOf(item, indexes)}, expr);
  return modify(itemOperand(item, indexes, receiving), expr);
}

/// Applies the reference modification, if there is one.
Operand Lowering::modify(Operand whole, const ast::Expr &expr) {
  if (!expr.start)
    return whole;
  std::string name = expr.item ? quoted(*expr.item) : "FUNCTION " + expr.name.front().text;
  ExprPtr size = whole.place.length;
  ExprPtr start = integer(*expr.start);
  ExprPtr length = expr.length ? integer(*expr.length) : nullptr;
  // An empty part may start just past the end.
  bool mayBeEmpty = length ? !constantOf(length) : !constantOf(size);
  ExprPtr lastStart = size;
  if (mayBeEmpty && length) {
    length = bind(length);
    lastStart = select(compare(length, Relation::Equal, 0), add(size, constant(1)), size);
  } else if (mayBeEmpty) {
    lastStart = add(size, constant(1));
  }
  start =
      checked(start, 1, lastStart,
              "reference modification of " + name + " starts at {0}, which is not from 1 to {1}");
  ExprPtr skip = subtract(start, constant(1));
  ExprPtr rest = subtract(size, skip);
  if (!length) {
    length = bind(rest);
  } else if (constantOf(length) != 1) {
    ExprPtr valid = checked(length, 0, rest,
                            "reference modification of " + name +
                                " has length {0}, but {1} characters remain from its start");
    length = constantOf(length) ? length : valid;
  }
  return {.place = slice(whole.place, skip, length)};
}

} // namespace minicob::core
