// IF and EVALUATE. A subject of EVALUATE is a condition or a value, and its objects must be alike.
#include "frontend/sema/statements/statements.h"

namespace minicob::sema {
namespace {

using Kind = Expr::Kind;

/// Whether the object is a condition that takes its subject from EVALUATE, as `> 5 AND < 9` does.
bool isPartial(Context &context, const Expr &object) {
  const Expr *first = &object;
  while (isOneOf(first->kind, Kind::And, Kind::Or, Kind::Not))
    first = first->operands[0].get();
  if (isOneOf(first->kind, Kind::Compare, Kind::Class))
    return !first->operands[0];
  return isOneOf(object.kind, Kind::And, Kind::Or) && !isCondition(context, *first);
}

void checkValueObject(Context &context, ast::Evaluate::Object &object, const ExprPtr &subject) {
  if (isPartial(context, *object.value) && !object.thru) {
    object.partial = true;
    checkCondition(context, object.value, {subject, ast::Relation::Equal});
    return;
  }
  if (object.value->kind == Kind::Not) {
    object.negated = true;
    object.value = ExprPtr(object.value->operands[0]);
  }
  if (isCondition(context, *object.value)) {
    context
        .report(Diag::BadEvaluate, object.value->location,
                "this is a condition, but its subject is a value; use EVALUATE TRUE")
        .note(subject->location, "the subject is here");
    return;
  }
  for (const ExprPtr &bound : {object.value, object.thru})
    if (bound && checkValue(context, bound))
      checkComparable(context, *subject, *bound);
}

void checkObject(Context &context, ast::Evaluate::Object &object, const ExprPtr &subject) {
  if (object.value->kind == Kind::All)
    object.value->category = Category::Condition;
  else if (subject->category == Category::Invalid)
    return;
  else if (subject->category != Category::Condition)
    checkValueObject(context, object, subject);
  else if (object.thru)
    context.report(Diag::BadEvaluate, object.thru->location,
                   "THRU needs a value as its subject, not a condition");
  else
    checkCondition(context, object.value);
}

} // namespace

void check(Context &context, ast::If &statement, Location) {
  checkCondition(context, statement.condition);
  checkBlock(context, statement.thenBlock);
  checkBlock(context, statement.elseBlock);
}

void check(Context &context, ast::Evaluate &statement, Location) {
  for (ExprPtr &subject : statement.subjects) {
    if (isCondition(context, *subject))
      checkCondition(context, subject);
    else
      checkValue(context, subject);
  }
  for (ast::Evaluate::When &when : statement.whens) {
    for (std::vector<ast::Evaluate::Object> &objects : when.alternatives) {
      // COBOL-85, EVALUATE statement: each WHEN has as many objects as there are subjects.
      if (objects.size() != statement.subjects.size()) {
        context.report(Diag::BadEvaluate, objects[0].value->location,
                       "this WHEN has {} part{}, but its EVALUATE has {}", objects.size(),
                       objects.size() == 1 ? "" : "s", statement.subjects.size());
        continue;
      }
      for (size_t index = 0; index < objects.size(); ++index)
        checkObject(context, objects[index], statement.subjects[index]);
    }
    checkBlock(context, when.body);
  }
  checkBlock(context, statement.other);
}

} // namespace minicob::sema
