// ADD, SUBTRACT, MULTIPLY, DIVIDE and COMPUTE: evaluate once, then store in each receiver.

#include "codegen/core/lower/lowering.h"
#include "runtime/process.h"

namespace minicob::core {

using Kind = ast::Expr::Kind;
using Overflow = Store::Overflow;

static bool isPlainInteger(const ast::Expr &expr) {
  if (expr.kind == Kind::Reference)
    return expr.item->representation.isFixedPoint() && expr.item->representation.scale == 0;
  return expr.kind == Kind::LengthOf || (expr.kind == Kind::Number && expr.scale == 0);
}

/// The operands of a list such as `A B C`, which the parser has added up.
static ast::ExprList termsOf(const ast::ExprPtr &total) {
  if (total->kind != Kind::Add)
    return {total};
  ast::ExprList terms = termsOf(total->operands[0]);
  terms.push_back(total->operands[1]);
  return terms;
}

/// `sizeError` is the flag for the SIZE ERROR phrases, if the statement has either.
void Lowering::storeResult(const Operand &target, ExprPtr value, Rounding rounding,
                           const Place &sizeError, bool wraps) {
  Store store{.place = target.place, .value = std::move(value), .rounding = rounding};
  if (sizeError) {
    store.overflow = dialect.sizeErrorUsesPicture ? Overflow::KeepPastPicture : Overflow::Keep;
    store.onSizeError = capture([&] {
      assign(sizeError, constant(1));
      assign(word(imported("mc_exception", sizeof(mc_exception)), 0),
             constant(MC_SIZE_ERROR_EXCEPTION));
    });
  } else if (options.checks == Checks::All) {
    store.overflow = Overflow::Keep;
    store.onSizeError = capture([&] {
      emit(Fault{"the result for '" + target.place.item->name +
                 "' is too large or undefined, and there is no ON SIZE ERROR phrase "
                 "(--check=bounds turns this check off)"});
    });
  } else if (dialect.overflowKeepsReceiver) {
    store.overflow = Overflow::Keep;
  } else if (wraps) {
    store.overflow = Overflow::Complement;
  }
  emit(std::move(store));
}

void Lowering::update(const Operand &target, Rounding rounding, Kind kind, const ExprPtr &value,
                      const Place &sizeError, bool isPlainInteger) {
  const Representation &held = *target.place.representation;
  // GnuCOBOL adds an integer to COMP-5 with a machine instruction, so an unsigned one wraps.
  bool wraps = dialect.unsignedBinaryWraps && isPlainInteger && held.fillsBytes &&
               held.scale == 0 && rounding == Rounding::Truncation &&
               (kind == Kind::Add || kind == Kind::Subtract);
  storeResult(target, combine(kind, number(target), value), rounding, sizeError, wraps);
}

void Lowering::lower(const ast::Arithmetic &statement) {
  ast::ExprList writtenFirst;
  if (statement.reversed && effects->callsFunction)
    writtenFirst = termsOf(statement.value->operands[1]);
  withValuesTaken(writtenFirst, [&] { computeAndStore(statement); });
}

void Lowering::computeAndStore(const ast::Arithmetic &statement) {
  Place sizeError;
  if (statement.sizeError.on || statement.sizeError.notOn) {
    sizeError = newInteger("size.error");
    assign(sizeError, constant(0));
  }

  if (statement.corresponding) {
    withOperandsIdentified({statement.value, statement.receivers.front().target}, [&] {
      for (const auto &[from, to] : statement.pairs) {
        ExprPtr value = number(*from);
        update(receiver(*to), statement.receivers.front().rounding, *statement.update, value,
               sizeError, isPlainInteger(*from));
      }
    });
  } else if (statement.remainder) {
    lowerRemainder(statement, sizeError);
  } else {
    int places = 0;
    bool hasFloatReceiver = false;
    for (const ast::Receiver &to : statement.receivers) {
      const Representation &held = to.target->item->representation;
      places = std::max(places, held.scale + (to.rounding != Rounding::Truncation));
      hasFloatReceiver |= held.isFloat();
    }
    ExprPtr value = hasFloatReceiver && dialect.computesInFloat
                        ? exactArithmetic(*statement.value, true)
                        : arithmetic(*statement.value, places);
    if (statement.receivers.size() > 1)
      value = freezeLeaves(value);
    for (const ast::Receiver &to : statement.receivers) {
      if (statement.update)
        update(receiver(*to.target), to.rounding, *statement.update, value, sizeError,
               isPlainInteger(*statement.value));
      else
        storeResult(receiver(*to.target), value, to.rounding, sizeError);
    }
  }
  if (sizeError)
    lowerHandlers(compare(load(sizeError), Relation::NotEqual, 0), statement.sizeError);
}

// DIVIDE a BY b GIVING q [ROUNDED] REMAINDER r
// r comes from the quotient before rounding, or q * b could overshoot a.
void Lowering::lowerRemainder(const ast::Arithmetic &statement, const Place &sizeError) {
  ExprPtr dividend = freezeLeaves(number(*statement.value->operands[0]));
  ExprPtr divisor = freezeLeaves(number(*statement.value->operands[1]));
  const ast::Receiver &to = statement.receivers.front();
  Operand quotient = receiver(*to.target);
  storeResult(quotient, combine(Kind::Divide, dividend, divisor), to.rounding, sizeError);

  ExprPtr hasQuotient = sizeError && !dialect.remainderIgnoresOverflow
                            ? compare(load(sizeError), Relation::Equal, 0)
                            : compare(divisor, Relation::NotEqual, 0);
  emitIf(hasQuotient, [&] {
    storeResult(receiver(*statement.remainder),
                remainder(dividend, divisor, quotient.place.representation->scale),
                Rounding::Truncation, sizeError);
  });
}

} // namespace minicob::core
