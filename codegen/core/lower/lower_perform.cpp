// PERFORM [range] [n TIMES | FOREVER | [TEST AFTER] [VARYING ...] UNTIL ...] [statements]

#include "codegen/core/lower/lowering.h"

namespace minicob::core {

void Lowering::perform(const sema::Program &owner, int first, int last) {
  ProgramState &home = programs[&owner];
  Range *&range = home.ranges[{first, last}];
  if (!range)
    range = &home.program->ranges.emplace_back(Range{home.program, first, last});
  range->fromOutside |= &owner != source;
  emit(Perform{range});
}

void Lowering::perform(const ast::ProcedureRange &range) {
  const ast::ProcedureName &end = range.thru ? *range.thru : range.from;
  bool isSection = source->paragraphs[end.first].startsSection;
  enterSegment(range.from.first);
  perform(*source, state->starts[range.from.first],
          isSection ? state->sectionEnds[end.last] : state->ends[end.last]);
}

void Lowering::lower(const ast::Perform &statement) {
  Action body = [&] {
    if (statement.range)
      perform(*statement.range);
    else
      emitExitScope(cycleLabel, [&] { lower(statement.body); });
  };
  // EXIT PERFORM belongs to inline PERFORMs only, but none can be written inside the other kind.
  emitExitScope(performLabel, [&] {
    if (statement.times) {
      Place remaining = newInteger("times");
      assign(remaining, integer(*statement.times));
      emitLoop([&](int done) {
        leaveIf(compare(load(remaining), Relation::LessOrEqual, 0), done);
        increase(remaining, constant(-1));
        body();
      });
    } else if (statement.forever) {
      emitLoop([&](int /*done*/) { body(); });
    } else {
      for (const ast::Perform::Level &level : statement.levels)
        if (level.variable && !statement.testAfter)
          startVarying(level);
      lowerLevel(statement, 0, body);
    }
  });
}

void Lowering::startVarying(const ast::Perform::Level &level) {
  Operand first = level.from ? operand(*level.from) : Operand{.value = constant(1)};
  move(first, receiver(*level.variable));
}

void Lowering::lowerLevel(const ast::Perform &statement, size_t depth, const Action &body) {
  if (depth == statement.levels.size())
    return body();
  const ast::Perform::Level &level = statement.levels[depth];
  if (level.variable && statement.testAfter)
    startVarying(level);
  emitLoop([&](int done) {
    if (!statement.testAfter)
      leaveIf(condition(*level.until), done);
    if (depth + 1 == statement.levels.size())
      skipIdleTurns(statement);
    lowerLevel(statement, depth + 1, body);
    if (statement.testAfter)
      leaveIf(condition(*level.until), done);
    if (level.variable) {
      ExprPtr step = level.by ? number(*level.by) : constant(1);
      update(counter(*level.variable), Rounding::Truncation, ast::Expr::Kind::Add, step, {}, true);
    }
    // The inner variable starts again after the outer one has moved, as it may depend on it.
    if (!statement.testAfter && depth + 1 < statement.levels.size())
      startVarying(statement.levels[depth + 1]);
  });
}

} // namespace minicob::core
