// Fixes the moment at which an operand is evaluated, following the rule in core.h. Left alone, an
// expression or a place is read when it is used, which may be after the statement's first store.

#include "codegen/core/lower/lowering.h"

namespace minicob::core {
namespace {

using Kind = ast::Expr::Kind;

/// Text that can be longer than this is copied to the heap, not to the stack.
constexpr int64_t maxCopyOnStack = 1024;

/// The bytes of its record that any occurrence of the item can cover.
std::pair<int64_t, int64_t> extentInRecord(const DataItem &item) {
  int64_t end = item.offset + item.size();
  for (const DataItem *outer = &item; outer; outer = outer->parent)
    if (outer->occurs)
      end += (outer->occurs->maximum - 1) * outer->size();
  return {item.offset, end};
}

/// Whether an expression can turn out to have no value, as after a division by zero.
bool mayFail(const ExprPtr &value) {
  if (value->op == Op::Bound)
    return false;
  if (value->op == Op::Divide &&
      (value->operands[1]->op != Op::Constant || value->operands[1]->value == 0))
    return true;
  return value->op == Op::Power || value->op == Op::Formula ||
         std::ranges::any_of(value->operands, mayFail);
}

} // namespace

bool Lowering::mayOverlap(const DataItem &a, const DataItem &b) {
  auto isMovable = [](const DataItem &item) {
    return item.section == sema::Section::Linkage || item.area->based;
  };
  if (a.area != b.area)
    return isMovable(a) || isMovable(b) || (a.area->external && b.area->external);
  auto [aBegin, aEnd] = extentInRecord(a);
  auto [bBegin, bEnd] = extentInRecord(b);
  return a.anyLength || (aBegin < bEnd && bBegin < aEnd);
}

/// Whether the current statement may store into these bytes.
bool Lowering::mayChange(const Place &place) const {
  return place.item && (effects->callsFunction ||
                        std::ranges::any_of(effects->receivers, [&](const DataItem *receiver) {
                          return mayOverlap(*place.item, *receiver);
                        }));
}

/// Makes an operand proof against the stores that follow.
Operand Lowering::freeze(Operand operand) {
  if (!operand.place)
    operand.value = freezeLeaves(operand.value);
  else if (operand.isNumber() || mayChange(operand.place))
    operand.place = snapshot(operand.place);
  return operand;
}

/// Reads an expression's items now. The arithmetic stays, as each receiver rounds it differently.
ExprPtr Lowering::freezeLeaves(const ExprPtr &value) {
  if (value->op == Op::Load || value->op == Op::Select)
    return bind(value);
  if (value->op == Op::Bound || value->operands.empty())
    return value;
  auto copy = std::make_shared<Expr>(*value);
  for (ExprPtr &operand : copy->operands)
    operand = freezeLeaves(operand);
  return copy;
}

/// A copy of the bytes, in the same representation.
Place Lowering::snapshot(const Place &place) {
  if (place.representation->isFixedPoint()) {
    Place copy = newPlace(Storage::Kind::Temporary, "copy", place.representation);
    emit(Store{.place = copy, .value = load(place), .verbatim = true});
    return copy;
  }
  std::optional<int64_t> room = constantOf(place.length);
  if (!room && place.item && !place.item->anyLength && options.checks != Checks::None)
    room = place.item->size();
  Place copy;
  if (room && *room <= maxCopyOnStack) {
    copy = slice(newText(*room, "copy"), constant(0), place.length);
    emit(Copy{copy, asText(place)});
  } else {
    Place buffer = newBuffer();
    copyToBuffer(place, buffer);
    copy = slice(textIn(buffer), constant(0), place.length);
  }
  copy.representation = place.representation;
  return copy;
}

/// Makes a value of text that is part of an item. It is copied only if the item may change.
Place Lowering::keepText(const Place &text) { return mayChange(text) ? snapshot(text) : text; }

/// Calls the functions among the operands and evaluates the subscripts of the others, now, for
/// `body` to find done. Bounds are still checked at each use, so that a receiver which is never
/// reached, as when UNSTRING runs out of fields, stops nothing.
void Lowering::withOperandsIdentified(const ast::ExprList &operands, const Action &body) {
  std::vector<const ast::Expr *> added;
  auto evaluate = [&](const ast::ExprPtr &expr, const std::function<Operand()> &value) {
    if (!expr || evaluated.contains(expr.get()))
      return;
    Operand result = value();
    evaluated[expr.get()] = std::move(result);
    added.push_back(expr.get());
  };
  auto evaluateInteger = [&](const ast::ExprPtr &expr) {
    evaluate(expr, [&] { return Operand{.value = bind(integer(*expr))}; });
  };
  for (const ast::ExprPtr &expr : operands) {
    if (!expr || expr->kind != Kind::Reference) {
      evaluate(expr, [&] { return freeze(operand(*expr)); });
      continue;
    }
    std::ranges::for_each(expr->operands, evaluateInteger);
    if (const DataItem *table = expr->item->variableTable; table && !expr->length)
      if (const ast::ExprPtr &count = table->occurs->dependingOn;
          count->item->area != expr->item->area || !mayOverlap(*count->item, *expr->item))
        evaluateInteger(count);
    evaluateInteger(expr->start);
    evaluateInteger(expr->length);
  }
  body();
  for (const ast::Expr *expr : added)
    evaluated.erase(expr);
}

/// Takes the senders' values now, which `body` then finds wherever it uses them.
void Lowering::withValuesTaken(const ast::ExprList &senders, const Action &body) {
  for (const ast::ExprPtr &sender : senders) {
    Operand value = freeze(operand(*sender));
    evaluated[sender.get()] = std::move(value);
  }
  body();
  for (const ast::ExprPtr &sender : senders)
    evaluated.erase(sender.get());
}

/// Arithmetic hands "no value" on to its result, but a comparison, a subscript or a routine would
/// lose it. So an argument that may have none is evaluated here, and counts as zero if it has none.
/// That raises a flag, which takes the value away from the outermost function.
ExprPtr Lowering::settle(const ExprPtr &value) {
  if (!badArgument || !mayFail(value))
    return value;
  if (!*badArgument)
    badArgument = newInteger("bad.argument");
  bool isInteger = value->op == Op::Rescale && value->scale == 0;
  Place result = isInteger ? newPlace(Storage::Kind::Temporary, "argument", binary(sizeof(Int)))
                           : newDecimals();
  Block onFailure = capture([&] {
    assign(*badArgument, constant(1));
    assign(result, constant(0));
  });
  emit(Store{.place = result, .value = value, .onSizeError = std::move(onFailure)});
  return load(result);
}

} // namespace minicob::core
