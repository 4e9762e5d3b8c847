// SEARCH and SEARCH ALL, as loops over the table's first index.

#include "codegen/core/lower/lowering.h"

namespace minicob::core {

// SEARCH table [VARYING item] [AT END statements] {WHEN condition statements}...
void Lowering::lower(const ast::Search &statement) {
  if (statement.all)
    return searchAll(statement);
  const DataItem &table = *statement.table->item;
  const std::vector<const DataItem *> &indexes = table.occurs->indexes;
  bool variesOwnIndex =
      statement.varying && std::ranges::count(indexes, statement.varying->item) > 0;
  Place index = placeOf(variesOwnIndex ? *statement.varying->item : *indexes.front());

  // The loop only finds which WHEN holds, so that the statements under them are not in it.
  Place found = newInteger("when");
  assign(found, constant(0));
  emitLoop([&](int done) {
    leaveIf(compare(load(index), Relation::Greater, occurrences(table)), done);
    for (size_t i = 0; i < statement.whens.size(); ++i)
      emitIf(condition(*statement.whens[i].condition), [&] {
        assign(found, constant(i + 1));
        emit(Leave{done});
      });
    increase(index, constant(1));
    if (statement.varying && !variesOwnIndex)
      increase(receiver(*statement.varying).place, constant(1));
  });
  emitScope([&](int done) {
    for (size_t i = 0; i < statement.whens.size(); ++i)
      emitIf(compare(load(found), Relation::Equal, i + 1), [&] {
        lower(statement.whens[i].body);
        emit(Leave{done});
      });
    lower(statement.atEnd);
  });
}

// SEARCH ALL table [AT END statements] WHEN key = value [AND ...] statements
// The element sought is after `below` and before `above`.
void Lowering::searchAll(const ast::Search &statement) {
  const DataItem &table = *statement.table->item;
  Place index = placeOf(*table.occurs->indexes.front());
  Place below = newInteger("below");
  Place above = newInteger("above");
  assign(below, constant(0));
  assign(above, add(occurrences(table), constant(1)));
  ExprPtr end = constant(table.occurs->maximum + 1);
  auto isOpen = [&] { return compare(subtract(load(above), load(below)), Relation::Greater, 1); };

  emitLoop([&](int done) {
    leaveIf(negation(isOpen()), done);
    ExprPtr middle = bind(assume(make(Op::Divide, {add(load(below), load(above)), constant(2)}), 1,
                                 constant(table.occurs->maximum)));
    assign(index, middle);
    ExprPtr matches;
    ExprPtr isEarly;
    for (const ast::Search::KeyTest &test : statement.keyTests) {
      Operand key = operand(*test.key);
      Operand value = operand(*test.value);
      ExprPtr precedes =
          bind(relation(key, test.descending ? Relation::Greater : Relation::Less, value));
      isEarly = either(std::move(isEarly), both(matches, precedes));
      matches = bind(both(matches, relation(key, Relation::Equal, value)));
    }
    leaveIf(matches, done);
    // Choosing with no branch: which half is next cannot be predicted.
    isEarly = bind(isEarly);
    assign(below, assume(select(isEarly, middle, load(below)), 0, end));
    assign(above, assume(select(isEarly, load(above), middle), 0, end));
  });
  emitIf(isOpen(), [&] { lower(statement.whens.front().body); }, [&] { lower(statement.atEnd); });
}

} // namespace minicob::core
