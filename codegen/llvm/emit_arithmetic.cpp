// Decimal arithmetic on scaled integers, following the shapes of codegen/core/analysis/shape.h.
//
// Evaluation is an attempt. It gives up, and the runtime's long decimals start over, in two rare
// cases: a step outgrows 128 bits, or the result lies exactly where rounding changes and cutting a
// quotient short would have moved it, as in 1 / 3 * 3.

#include "codegen/core/analysis/shape.h"
#include "codegen/llvm/function_emitter.h"
#include "runtime/decimal.h"

#include <llvm/Support/SaveAndRestore.h>

namespace minicob::codegen {

using core::Relation;
using core::Rounding;
using core::Shape;
using llvm::BasicBlock;
using llvm::Value;
using Op = Expr::Op;

/// Sets `results` to what `quick` gives, or to what `slow` gives if `quick` gave up. Null results
/// are conditions that do not hold.
void FunctionEmitter::tryIntegers(llvm::function_ref<std::vector<Value *>(Attempt &)> quick,
                                  llvm::function_ref<std::vector<Value *>()> slow,
                                  std::vector<Value *> &results) {
  Attempt attempt;
  llvm::SaveAndRestore<std::function<BasicBlock *()>> handler(builder.onOverflow, [&] {
    if (!attempt.giveUp)
      attempt.giveUp = builder.newBlock("long.decimal");
    return attempt.giveUp;
  });
  results = quick(attempt);
  if (!attempt.giveUp)
    return;

  BasicBlock *quickEnd = builder.GetInsertBlock();
  BasicBlock *end = builder.newBlock("evaluated");
  builder.CreateBr(end);
  builder.SetInsertPoint(attempt.giveUp);
  bool wasFavored = std::exchange(builder.favorsSpeed, false);
  std::vector<Value *> others = slow();
  builder.favorsSpeed = wasFavored;
  BasicBlock *slowEnd = builder.GetInsertBlock();
  builder.CreateBr(end);
  builder.SetInsertPoint(end);
  for (size_t i = 0; i < results.size(); ++i) {
    if (!results[i] && !others[i])
      continue;
    llvm::PHINode *merged = builder.CreatePHI((results[i] ? results[i] : others[i])->getType(), 2);
    merged->addIncoming(results[i] ? results[i] : builder.getFalse(), quickEnd);
    merged->addIncoming(others[i] ? others[i] : builder.getFalse(), slowEnd);
    results[i] = merged;
  }
}

Outcome FunctionEmitter::emitScaled(const Expr &expr, int scale, Rounding rounding) {
  Interval range = core::rescaledRange(expr.shape, scale, rounding);
  bool mayGiveUp = range.isSaturated() || (expr.shape.error > 0 && !expr.shape.singleQuotient);
  if (!core::rescalesInline(expr.shape, scale) || (mayGiveUp && !builder.favorsSpeed)) {
    Outcome outcome = scaleEstimate(expr, scale, rounding);
    return {builder.narrow(outcome.value, range), outcome.failed,
            range.isSaturated() ? outcome.huge : nullptr};
  }

  std::vector<Value *> results;
  tryIntegers(
      [&](Attempt &attempt) -> std::vector<Value *> {
        Number value = round(emitRational(expr, attempt), expr.shape, scale, rounding, attempt);
        return {builder.resize(value, range.width()), attempt.failed, nullptr};
      },
      [&]() -> std::vector<Value *> {
        Outcome outcome = scaleDecimal(expr, scale, rounding);
        return {builder.resize(outcome.value, range.width()), outcome.failed,
                range.isSaturated() ? outcome.huge : nullptr};
      },
      results);
  return {builder.within(results[0], range), results[1], results[2]};
}

Number FunctionEmitter::emitInteger(const Expr &expr) {
  if (expr.op == Op::Constant && expr.scale == 0)
    return builder.number(expr.value);
  return valueOrZero(emitScaled(expr, 0, Rounding::Truncation));
}

/// Where there is no size error to raise, as in a subscript, what has no value counts as zero.
Number FunctionEmitter::valueOrZero(const Outcome &outcome) {
  return outcome.failed && outcome.value.range.contains(0)
             ? builder.select(outcome.failed, builder.number(0), outcome.value)
             : outcome.value;
}

Value *FunctionEmitter::emitNumericComparison(const Expr &comparison) {
  const Expr &a = *comparison.operands[0];
  const Expr &b = *comparison.operands[1];
  auto compareDecimals = [&]() -> std::vector<Value *> {
    Value *failed = nullptr;
    Value *left = emitDecimal(a, failed);
    Value *right = emitDecimal(b, failed);
    return {holds(comparison.relation, call(RUNTIME(mc_decimal_compare), {left, right}))};
  };
  Shape difference = core::sumShape(a.shape, b.shape, true);
  if (!core::rescalesInline(difference, difference.scale))
    return emitEstimatedComparison(comparison, [&] { return compareDecimals()[0]; });

  std::vector<Value *> results;
  tryIntegers(
      [&](Attempt &attempt) -> std::vector<Value *> {
        Rational x = emitRational(a, attempt);
        Rational y = emitRational(b, attempt);
        int scale = std::max(x.scale, y.scale);
        Number left = builder.multiply(builder.shift(x.numerator, scale - x.scale), y.denominator);
        Number right = builder.multiply(builder.shift(y.numerator, scale - y.scale), x.denominator);
        if (difference.error > 0 && !difference.singleQuotient)
          giveUpIfCut(builder.compare(left, Relation::Equal, right), attempt);
        Value *result = builder.compare(left, comparison.relation, right, "holds");
        // What a zero divisor gives is for the runtime alone to say.
        if (attempt.failed)
          builder.branchIfRare(attempt.failed, builder.onOverflow(), "divided");
        return {result};
      },
      compareDecimals, results);
  return results[0];
}

Rational FunctionEmitter::emitRational(const Expr &expr, Attempt &attempt) {
  auto operand = [&](int i) { return emitRational(*expr.operands[i], attempt); };
  switch (expr.op) {
  case Op::Negate:
  case Op::Absolute: {
    Rational value = operand(0);
    value.numerator =
        expr.op == Op::Negate ? builder.negate(value.numerator) : builder.absolute(value.numerator);
    return value;
  }
  case Op::Add:
  case Op::Subtract: {
    Rational left = operand(0);
    return sum(left, operand(1), expr.op == Op::Subtract);
  }
  case Op::Multiply: {
    Rational left = operand(0);
    return product(left, operand(1));
  }
  case Op::Power: {
    Rational base = operand(0);
    Rational result = base;
    for (Int i = 1; i < expr.operands[1]->shape.range.low; ++i)
      result = product(result, base);
    return result;
  }
  case Op::Divide: return quotient(expr, attempt);
  case Op::Remainder:
  case Op::Modulo: return remainder(expr, attempt);
  case Op::Provided:
    attempt.failed =
        builder.anyOf(attempt.failed, builder.CreateNot(emitCondition(*expr.operands[0])));
    return operand(1);
  case Op::Select: {
    Value *condition = emitCondition(*expr.operands[0]);
    Rational a = operand(1);
    Rational b = operand(2);
    Number first = builder.shift(a.numerator, expr.shape.scale - a.scale);
    Number second = builder.shift(b.numerator, expr.shape.scale - b.scale);
    return {builder.select(condition, first, second), builder.number(1), expr.shape.scale};
  }
  default: return {emitLeaf(expr, attempt), builder.number(1), expr.shape.scale};
  }
}

Number FunctionEmitter::emitLeaf(const Expr &expr, Attempt &attempt) {
  switch (expr.op) {
  case Op::Constant: return builder.number(expr.value);
  case Op::Load: return load(expr.place);
  case Op::Checked: return emitChecked(expr);
  case Op::Assume: return builder.narrow(emitInteger(*expr.operands[0]), expr.shape.range);
  case Op::Rescale: {
    Outcome outcome = emitScaled(*expr.operands[0], expr.scale, expr.rounding);
    attempt.failed = builder.anyOf(attempt.failed, outcome.failed);
    return outcome.value;
  }
  default: {
    Value *value = emitRaw(expr);
    if (value->getType()->isPointerTy())
      value = builder.CreatePtrToInt(value, builder.getInt64Ty());
    return builder.within(value, expr.shape.range);
  }
  }
}

Rational FunctionEmitter::sum(const Rational &a, const Rational &b, bool subtracts) {
  int scale = std::max(a.scale, b.scale);
  Number left = builder.multiply(builder.shift(a.numerator, scale - a.scale), b.denominator);
  Number right = builder.multiply(builder.shift(b.numerator, scale - b.scale), a.denominator);
  Number numerator = subtracts ? builder.subtract(left, right) : builder.add(left, right);
  return {numerator, builder.multiply(a.denominator, b.denominator), scale};
}

Rational FunctionEmitter::product(const Rational &a, const Rational &b) {
  Number numerator = builder.multiply(a.numerator, b.numerator);
  return {numerator, builder.multiply(a.denominator, b.denominator), a.scale + b.scale};
}

/// A zero divisor fails the attempt, and 1 stands in for it so that no instruction traps.
Number FunctionEmitter::nonzeroMagnitude(Number divisor, Attempt &attempt) {
  Value *isZero = builder.compare(divisor, Relation::Equal, builder.number(0), "zero.divisor");
  attempt.failed = builder.anyOf(attempt.failed, isZero);
  Number magnitude = builder.absolute(divisor);
  return builder.narrow(builder.select(isZero, builder.number(1), magnitude),
                        magnitude.range.clamp({1, core::maxInt}));
}

Rational FunctionEmitter::quotient(const Expr &expr, Attempt &attempt) {
  Rational a = emitRational(*expr.operands[0], attempt);
  Number divisor = emitRational(*expr.operands[1], attempt).numerator;
  Number magnitude = nonzeroMagnitude(divisor, attempt);
  if (int zeros = core::trailingZeros(expr.operands[1]->shape))
    magnitude = builder.number(magnitude.range.low / core::powerOfTen(zeros));
  if (divisor.range.mayBeNegative())
    a.numerator =
        builder.select(builder.isNegative(divisor), builder.negate(a.numerator), a.numerator);
  Rational result{a.numerator, builder.multiply(a.denominator, magnitude), expr.shape.scale};
  if (expr.shape.error > 0)
    attempt.quotients.push_back(result);
  return result;
}

Rational FunctionEmitter::remainder(const Expr &expr, Attempt &attempt) {
  Rational a = emitRational(*expr.operands[0], attempt);
  Rational b = emitRational(*expr.operands[1], attempt);
  int scale = expr.shape.scale;
  Number dividend = builder.shift(a.numerator, scale - a.scale);
  Number divisor = builder.shift(b.numerator, scale - b.scale - expr.scale);
  // With 1 standing in for a zero divisor the result is zero, which is what MOD and REM give then.
  Attempt ignored;
  Number rest = builder.divide(dividend, nonzeroMagnitude(divisor, ignored)).remainder;
  if (expr.op == Op::Modulo && dividend.range.join(divisor.range).mayBeNegative()) {
    Value *signsDiffer = builder.CreateXor(builder.isNegative(rest), builder.isNegative(divisor));
    Value *wraps = builder.CreateAnd(signsDiffer,
                                     builder.compare(rest, Relation::NotEqual, builder.number(0)));
    // Their signs differ, so the sum cannot overflow.
    Number addend = builder.select(wraps, divisor, builder.number(0));
    unsigned bits = rest.range.join(addend.range).width();
    rest.value = builder.CreateAdd(builder.resize(rest, bits), builder.resize(addend, bits));
  }
  return {builder.narrow(rest, expr.shape.range), builder.number(1), scale};
}

void FunctionEmitter::giveUpIfCut(Value *onEdge, Attempt &attempt) {
  // Most results on an edge come from quotients that end after a few places.
  constexpr int placesTried = 6;
  BasicBlock *edge = builder.newBlock("on.edge");
  builder.branchIfRare(onEdge, edge, "settled");
  BasicBlock *settled = builder.GetInsertBlock();
  builder.SetInsertPoint(edge);
  for (const Rational &quotient : attempt.quotients) {
    Number rest =
        builder.divide(builder.shift(quotient.numerator, placesTried), quotient.denominator)
            .remainder;
    builder.branchIfRare(builder.compare(rest, Relation::NotEqual, builder.number(0)),
                         builder.onOverflow(), "quotient.ends");
  }
  builder.CreateBr(settled);
  builder.SetInsertPoint(settled);
}

Number FunctionEmitter::round(const Rational &value, const Shape &shape, int scale,
                              Rounding rounding, Attempt &attempt) {
  Number dividend = builder.shift(value.numerator, std::max(scale - value.scale, 0));
  Number divisor = builder.shift(value.denominator, std::max(value.scale - scale, 0));

  if (divisor.range == Interval::exactly(1))
    return dividend;
  bool mayBeCut = shape.error > 0 && !shape.singleQuotient;
  Value *negative = builder.isNegative(dividend);

  // Plain ROUNDED by a constant: add half the divisor, away from zero, and cut.
  if (rounding == Rounding::NearestAwayFromZero && divisor.range.isSingle() && !mayBeCut) {
    Int half = divisor.range.low / 2;
    Number nudge = builder.select(negative, builder.number(-half), builder.number(half));
    return builder.divide(builder.add(dividend, nudge, "nudged"), divisor).quotient;
  }

  auto [quotient, rest] = builder.divide(dividend, divisor);
  if (rounding == Rounding::Truncation && !mayBeCut)
    return quotient;
  rest = builder.absolute(rest);
  Value *inexact = builder.compare(rest, Relation::NotEqual, builder.number(0), "inexact");
  auto againstHalf = [&](Relation relation) {
    return builder.compare(rest, relation, builder.subtract(divisor, rest));
  };
  bool toNearest = rounding == Rounding::NearestAwayFromZero || rounding == Rounding::NearestEven ||
                   rounding == Rounding::NearestTowardZero;
  if (mayBeCut)
    giveUpIfCut(toNearest ? againstHalf(Relation::Equal) : builder.CreateNot(inexact), attempt);

  Value *grows = nullptr;
  switch (rounding) {
  case Rounding::Prohibited:
    attempt.failed = builder.anyOf(attempt.failed, inexact);
    [[fallthrough]];
  case Rounding::Truncation: return quotient;
  case Rounding::NearestAwayFromZero: grows = againstHalf(Relation::GreaterOrEqual); break;
  case Rounding::NearestTowardZero: grows = againstHalf(Relation::Greater); break;
  case Rounding::NearestEven: {
    Value *isOdd = builder.CreateTrunc(quotient.value, builder.getInt1Ty(), "odd");
    Value *halfOrMore = againstHalf(Relation::GreaterOrEqual);
    grows = builder.CreateSelect(isOdd, halfOrMore, againstHalf(Relation::Greater));
    break;
  }
  case Rounding::AwayFromZero: grows = inexact; break;
  case Rounding::TowardGreater:
    grows = builder.CreateAnd(inexact, builder.CreateNot(negative));
    break;
  case Rounding::TowardLesser: grows = builder.CreateAnd(inexact, negative); break;
  }
  Number step = builder.select(negative, builder.number(-1), builder.number(1));
  return builder.add(quotient, builder.select(grows, step, builder.number(0)), "rounded");
}

Number FunctionEmitter::emitChecked(const Expr &expr) {
  Number value = emitInteger(*expr.operands[0]);
  Number high = emitInteger(*expr.operands[1]);
  Value *outside =
      high.range.isSingle() && high.range.low >= expr.value
          ? builder.isOutside(value, {expr.value, high.range.low}, "out.of.bounds")
          : builder.anyOf(builder.compare(value, Relation::Less, builder.number(expr.value)),
                          builder.compare(value, Relation::Greater, high));
  if (outside) {
    BasicBlock *fault = builder.newBlock("fault");
    builder.branchIfRare(outside, fault, "in.bounds");
    llvm::IRBuilderBase::InsertPointGuard guard(builder);
    builder.SetInsertPoint(fault);
    emitFault(expr.text, {builder.resize(value, 64), builder.resize(high, 64)});
  }
  return builder.narrow(value, expr.shape.range);
}

} // namespace minicob::codegen
