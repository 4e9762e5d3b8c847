// Conditions. Condition names dissolve into comparisons here.

#include "codegen/core/lower/lowering.h"
#include "runtime/decimal.h"
#include "runtime/process.h"
#include "runtime/programs.h"

#include <cstddef>

namespace minicob::core {

using Kind = ast::Expr::Kind;

static Relation mirrored(Relation relation) {
  switch (relation) {
  case Relation::Less: return Relation::Greater;
  case Relation::LessOrEqual: return Relation::GreaterOrEqual;
  case Relation::Greater: return Relation::Less;
  case Relation::GreaterOrEqual: return Relation::LessOrEqual;
  default: return relation;
  }
}

/// Keeps the statements that a test needs inside it, so that they run only if it is reached.
ExprPtr Lowering::guarded(const std::function<ExprPtr()> &test) {
  ExprPtr result;
  Block needed = capture([&] { result = test(); });
  if (needed.empty())
    return result;
  result = make(Op::Sequence, {result});
  result->block = std::move(needed);
  return result;
}

ExprPtr Lowering::condition(const ast::Expr &expr) {
  switch (expr.kind) {
  case Kind::Truth: return truth(!expr.negative);
  case Kind::Not: return negation(condition(*expr.operands[0]));
  case Kind::And:
  case Kind::Or: {
    ExprPtr result;
    for (const ast::ExprPtr &operand : expr.operands)
      result = (expr.kind == Kind::And ? both : either)(std::move(result), condition(*operand));
    return result;
  }
  case Kind::Class: return guarded([&] { return classTest(expr); });
  case Kind::ConditionName:
    return guarded([&] {
      Operand variable = conditionVariable(expr, false);
      ExprPtr result;
      for (const sema::ConditionName::Range &range : expr.condition->values)
        result = either(std::move(result), inRange(variable, *range.low, range.high));
      return result;
    });
  default:
    return guarded([&] {
      Operand left = operand(*expr.operands[0]);
      return relation(left, expr.relation, operand(*expr.operands[1]));
    });
  }
}

Operand Lowering::conditionVariable(const ast::Expr &expr, bool receiving) {
  const DataItem &item = *expr.condition->variable;
  if (item.special == sema::Register::Switch)
    return {.value = emitCall(RUNTIME(mc_switch_get), {item.switchNumber})};
  return itemOperand(item, subscriptsOf(item, expr.operands), receiving);
}

ExprPtr Lowering::inRange(const Operand &subject, const ast::Expr &low, const ast::ExprPtr &high) {
  auto test = [&](Relation how, const ast::Expr &value) {
    return guarded([&] { return relation(subject, how, operand(value)); });
  };
  if (!high)
    return test(Relation::Equal, low);
  ExprPtr reachesLow = test(Relation::GreaterOrEqual, low);
  return both(reachesLow, test(Relation::LessOrEqual, *high));
}

Storage *Lowering::weightsOf(const sema::Alphabet *alphabet) {
  return alphabet ? literal({alphabet->weights.begin(), alphabet->weights.end()}).storage : nullptr;
}

ExprPtr Lowering::relation(const Operand &a, Relation relation, const Operand &b) {
  for (const Operand *side : {&a, &b})
    if (side->described) {
      auto with = [&](const Operand &form) {
        return guarded(
            [&] { return this->relation(side == &a ? form : a, relation, side == &a ? b : form); });
      };
      ExprPtr isNumber =
          compare(load(word(side->described, offsetof(mc_function_result, is_number))),
                  Relation::NotEqual, 0);
      ExprPtr asNumber = both(isNumber, with({.value = side->value}));
      return either(asNumber, both(negation(isNumber), with({.place = side->place})));
    }
  if ((a.isNumber() || a.isZero()) && (b.isNumber() || b.isZero())) {
    ExprPtr left = number(a);
    ExprPtr right = number(b);
    if (!a.isFloat() && !b.isFloat())
      return compare(left, relation, right);
    bool bothPlain = (a.place || a.source) && (b.place || b.source);
    if (!dialect.comparesInFloat && !bothPlain)
      return compare(make(Op::ToDecimal, {left}), relation, right);
    left = make(Op::ToFloat, {left});
    right = make(Op::ToFloat, {right});
    if (dialect.comparesInFloat || constantOf(right->operands[0]) == 0)
      return compare(left, relation, right);
    // GnuCOBOL lets floating-point items differ a little and still be equal.
    return compare(emitCall(RUNTIME(mc_float_compare), {left, right}), relation, 0);
  }

  auto isLiteral = [](const Operand &side) {
    return side.place && side.place.storage->kind == Storage::Kind::Constant;
  };
  if (isLiteral(a) && (!isLiteral(b) || (a.repeats && !b.repeats)))
    return this->relation(b, mirrored(relation), a);
  // Against text a number is its digits; against SPACES or LOW-VALUES, its bytes.
  auto side = [&](const Operand &own, const Operand &other) {
    return own.isNumber() && !other.repeats ? digits(own) : text(own);
  };
  ExprPtr result = make(Op::CompareText);
  result->place = side(a, b);
  result->other = side(b, a);
  result->value = b.repeats;
  result->relation = relation;
  result->table = weightsOf(source->collation);
  return result;
}

ExprPtr Lowering::classTest(const ast::Expr &expr) {
  const ast::Expr &subject = *expr.operands[0];
  if (expr.classTest == ast::ClassTest::Omitted)
    return compare(load(addressCell(*subject.item->area)), Relation::Equal, 0);
  Operand tested = operand(subject);

  if (expr.classTest == ast::ClassTest::Numeric) {
    if (tested.encoding() == Encoding::Binary || tested.isFloat())
      return truth(true);
    ExprPtr result = make(Op::IsNumeric);
    result->place = tested.isNumber() ? bytes(tested) : text(tested);
    return result;
  }

  std::string members(256, '\0');
  auto include = [&](char first, char last) {
    for (char character = first; character <= last; ++character)
      members[static_cast<unsigned char>(dialect.encode(character))] = 1;
  };
  if (expr.userClass) {
    std::ranges::copy(expr.userClass->members, members.begin());
  } else {
    include(' ', ' ');
    if (expr.classTest != ast::ClassTest::Lower)
      include('A', 'Z');
    if (expr.classTest != ast::ClassTest::Upper)
      include('a', 'z');
  }
  ExprPtr result = make(Op::InClass);
  result->place = text(tested);
  result->table = literal(members).storage;
  return result;
}

} // namespace minicob::core
