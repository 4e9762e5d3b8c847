// SEARCH, and SEARCH ALL, whose condition says what each key of a sorted table must equal.
#include "frontend/sema/statements/statements.h"

#include <algorithm>

namespace minicob::sema {
namespace {

using Kind = Expr::Kind;
using KeyTests = std::map<size_t, ast::Search::KeyTest>; ///< By the key's place in OCCURS.

bool addKeyTest(const DataItem &table, const ExprPtr &key, const ExprPtr &value, KeyTests &tests) {
  const std::vector<DataItem::Key> &keys = table.occurs->keys;
  auto found = std::ranges::find(keys, key->item, &DataItem::Key::item);
  return found != keys.end() &&
         tests.emplace(found - keys.begin(), ast::Search::KeyTest{key, value, found->descending})
             .second;
}

void collectKeyTests(Context &context, const DataItem &table, const Expr &test, KeyTests &tests) {
  const ast::ExprList &operands = test.operands;
  // COBOL-85, SEARCH statement: the condition of SEARCH ALL equates keys with values.
  if (test.kind == Kind::And) {
    for (const ExprPtr &operand : operands)
      collectKeyTests(context, table, *operand, tests);
    return;
  }
  if (test.kind == Kind::Compare && test.relation == ast::Relation::Equal &&
      (addKeyTest(table, operands[0], operands[1], tests) ||
       addKeyTest(table, operands[1], operands[0], tests)))
    return;
  if (const ConditionName *name = test.condition;
      name && name->values.size() == 1 && !name->values[0].high &&
      addKeyTest(table, makeReference(*name->variable, operands, test.location),
                 name->values[0].low, tests))
    return;
  context
      .report(Diag::BadSearch, test.location,
              "SEARCH ALL can only test that keys of {} equal something, each once, joined by AND",
              quoted(table))
      .note(table.location, "the table is declared here");
}

const DataItem *checkTable(Context &context, const ast::Search &statement) {
  if (!checkItemName(context, statement.table))
    return nullptr;
  const DataItem &table = *statement.table->item;
  // COBOL-85, SEARCH statement: the table has an index, and for SEARCH ALL a key too.
  std::string_view missing = !table.occurs                   ? "an OCCURS clause"
                             : table.occurs->indexes.empty() ? "INDEXED BY"
                             : statement.all && table.occurs->keys.empty()
                                 ? "an ASCENDING or DESCENDING KEY"
                                 : "";
  if (missing.empty())
    return &table;
  noteDeclaration(context.report(Diag::BadSearch, statement.table->location,
                                 "{} needs {} to be searched", quoted(table), missing),
                  *statement.table);
  return nullptr;
}

} // namespace

void check(Context &context, ast::Search &statement, Location) {
  const DataItem *table = checkTable(context, statement);
  if (statement.all && statement.varying)
    context.report(Diag::BadSearch, statement.varying->location, "SEARCH ALL takes no VARYING");
  checkIntegerItem(context, statement.varying, "VARYING");
  checkBlock(context, statement.atEnd);
  KeyTests tests;
  for (ast::Search::When &when : statement.whens) {
    if (checkCondition(context, when.condition) && statement.all && table)
      collectKeyTests(context, *table, *when.condition, tests);
    checkBlock(context, when.body);
  }
  for (const auto &[place, test] : tests)
    statement.keyTests.push_back(test);
}

} // namespace minicob::sema
