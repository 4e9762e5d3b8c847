#include "codegen/core/lower/statements/search.h"

#include "codegen/core/lower/operands/condition.h"
#include "codegen/core/lower/operands/operand.h"
#include "codegen/core/lower/operands/reference.h"
#include "codegen/core/lower/statements/statement.h"

namespace minicob::core::lowering {
namespace {

// SEARCH ALL table [AT END statements] WHEN key = value [AND ...] statements
// The element sought is after `below` and before `above`.
void searchAll(Context &context, const ast::Search &statement) {
  Builder &builder = context.builder;
  const DataItem &table = *statement.table->item;
  Place index = context.storage.placeOf(*table.occurs->indexes.front());
  Place below = builder.newInteger("below");
  Place above = builder.newInteger("above");
  builder.assign(below, constant(0));
  builder.assign(above, add(occurrencesOf(context, table), constant(1)));
  ExprPtr end = constant(table.occurs->maximum + 1);
  auto isOpen = [&] { return compare(subtract(load(above), load(below)), Relation::Greater, 1); };

  builder.emitLoop([&](int done) {
    builder.leaveIf(logicalNot(isOpen()), done);
    ExprPtr middle = builder.bind(assume(divide(add(load(below), load(above)), constant(2)), 1,
                                         constant(table.occurs->maximum)));
    builder.assign(index, middle);
    ExprPtr matches;
    ExprPtr isEarly;
    for (const ast::Search::KeyTest &test : statement.keyTests) {
      Operand key = lowerOperand(context, *test.key);
      Operand value = lowerOperand(context, *test.value);
      ExprPtr precedes = builder.bind(
          lowerRelation(context, key, test.descending ? Relation::Greater : Relation::Less, value));
      isEarly = logicalOr(std::move(isEarly), logicalAnd(matches, precedes));
      matches =
          builder.bind(logicalAnd(matches, lowerRelation(context, key, Relation::Equal, value)));
    }
    builder.leaveIf(matches, done);
    // Choosing with no branch: which half is next cannot be predicted.
    isEarly = builder.bind(isEarly);
    builder.assign(below, assume(select(isEarly, middle, load(below)), 0, end));
    builder.assign(above, assume(select(isEarly, load(above), middle), 0, end));
  });
  builder.emitIf(
      isOpen(), [&] { lower(context, statement.whens.front().body); },
      [&] { lower(context, statement.atEnd); });
}

} // namespace

// SEARCH table [VARYING item] [AT END statements] {WHEN condition statements}...
void lower(Context &context, const ast::Search &statement) {
  Builder &builder = context.builder;
  if (statement.all)
    return searchAll(context, statement);
  const DataItem &table = *statement.table->item;
  const std::vector<const DataItem *> &indexes = table.occurs->indexes;
  bool variesOwnIndex =
      statement.varying && std::ranges::count(indexes, statement.varying->item) > 0;
  Place index =
      context.storage.placeOf(variesOwnIndex ? *statement.varying->item : *indexes.front());

  // The loop only finds which WHEN holds, so that the statements under them are not in it.
  Place found = builder.newInteger("when");
  builder.assign(found, constant(0));
  builder.emitLoop([&](int done) {
    builder.leaveIf(compare(load(index), Relation::Greater, occurrencesOf(context, table)), done);
    for (size_t i = 0; i < statement.whens.size(); ++i)
      builder.emitIf(lowerCondition(context, *statement.whens[i].condition), [&] {
        builder.assign(found, constant(i + 1));
        builder.emit(Leave{done});
      });
    builder.increase(index, constant(1));
    if (statement.varying && !variesOwnIndex)
      builder.increase(lowerReceiver(context, *statement.varying).place, constant(1));
  });
  builder.emitScope([&](int done) {
    for (size_t i = 0; i < statement.whens.size(); ++i)
      builder.emitIf(compare(load(found), Relation::Equal, i + 1), [&] {
        lower(context, statement.whens[i].body);
        builder.emit(Leave{done});
      });
    lower(context, statement.atEnd);
  });
}

} // namespace minicob::core::lowering
