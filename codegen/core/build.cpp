#include "codegen/core/build.h"

#include <cassert>

namespace minicob::core {

ExprPtr make(Op op, std::vector<ExprPtr> operands) {
  auto result = std::make_shared<Expr>();
  result->op = op;
  result->operands = std::move(operands);
  return result;
}

ExprPtr constant(Int value, int scale) {
  ExprPtr result = make(Op::Constant);
  result->value = value;
  result->scale = scale;
  return result;
}

ExprPtr truth(bool value) { return compare(constant(value), Relation::Equal, 1); }

ExprPtr argument(int index, CType type) {
  ExprPtr result = make(Op::Argument);
  result->value = index;
  result->result = type;
  return result;
}

ExprPtr symbolOf(const Function *function) {
  if (!function)
    return constant(0);
  ExprPtr result = make(Op::Symbol);
  result->function = function;
  return result;
}

ExprPtr load(const Place &place) {
  ExprPtr result = make(Op::Load);
  result->place = place;
  return result;
}

ExprPtr address(const Place &place, Access access) {
  ExprPtr result = make(Op::Address);
  result->place = place;
  result->access = access;
  return result;
}

std::optional<int64_t> constantOf(const ExprPtr &value) {
  if (value && value->op == Op::Constant && value->scale == 0 &&
      absolute(value->value) <= INT64_MAX)
    return static_cast<int64_t>(value->value);
  return std::nullopt;
}

ExprPtr add(ExprPtr a, ExprPtr b) {
  if (constantOf(a) && constantOf(b))
    return constant(a->value + b->value);
  if (constantOf(b) == 0)
    return a;
  if (constantOf(a) == 0)
    return b;
  return make(Op::Add, {std::move(a), std::move(b)});
}

ExprPtr subtract(ExprPtr a, ExprPtr b) {
  if (constantOf(a) && constantOf(b))
    return constant(a->value - b->value);
  return constantOf(b) == 0 ? a : make(Op::Subtract, {std::move(a), std::move(b)});
}

ExprPtr multiply(ExprPtr a, ExprPtr b) {
  if (constantOf(a) && constantOf(b))
    return constant(a->value * b->value);
  return constantOf(b) == 1 ? a : make(Op::Multiply, {std::move(a), std::move(b)});
}

ExprPtr remainder(ExprPtr a, ExprPtr b, int quotientScale) {
  ExprPtr result = make(Op::Remainder, {std::move(a), std::move(b)});
  result->scale = quotientScale;
  return result;
}

ExprPtr rescale(ExprPtr value, int scale, Rounding rounding) {
  if (value->op == Op::Constant && value->scale == scale)
    return value;
  ExprPtr result = make(Op::Rescale, {std::move(value)});
  result->scale = scale;
  result->rounding = rounding;
  return result;
}

ExprPtr select(ExprPtr condition, ExprPtr a, ExprPtr b) {
  return make(Op::Select, {std::move(condition), std::move(a), std::move(b)});
}

ExprPtr assume(ExprPtr value, int64_t low, ExprPtr high) {
  if (constantOf(value))
    return value;
  ExprPtr result = make(Op::Assume, {std::move(value), std::move(high)});
  result->value = low;
  return result;
}

ExprPtr minimum(const ExprPtr &a, const ExprPtr &b) {
  if (constantOf(a) && constantOf(b))
    return a->value < b->value ? a : b;
  return select(compare(a, Relation::Less, b), a, b);
}

ExprPtr compare(ExprPtr a, Relation relation, ExprPtr b) {
  ExprPtr result = make(Op::Compare, {std::move(a), std::move(b)});
  result->relation = relation;
  return result;
}

ExprPtr compare(ExprPtr a, Relation relation, Int b) {
  return compare(std::move(a), relation, constant(b));
}

ExprPtr negation(ExprPtr condition) { return make(Op::Not, {std::move(condition)}); }

/// A long chain stays one node, so that nothing has to recurse along it.
static ExprPtr chain(Op op, ExprPtr a, ExprPtr b) {
  if (!a)
    return b;
  if (a->op != op || a.use_count() > 1)
    a = make(op, {a});
  a->operands.push_back(std::move(b));
  return a;
}

ExprPtr both(ExprPtr a, ExprPtr b) { return chain(Op::And, std::move(a), std::move(b)); }
ExprPtr either(ExprPtr a, ExprPtr b) { return chain(Op::Or, std::move(a), std::move(b)); }

ExprPtr call(const Routine &routine, const std::vector<CallArgument> &arguments) {
  assert(arguments.size() == routine.parameters.size() && "wrong call of a runtime function");
  ExprPtr result = make(Op::Call);
  result->routine = &routine;
  result->result = routine.result;
  for (size_t i = 0; i < arguments.size(); ++i) {
    Access access = routine.parameters[i] == CType::ConstPointer ? Access::Read : Access::Write;
    result->operands.push_back(arguments[i].value ? arguments[i].value
                                                  : address(arguments[i].place, access));
  }
  return result;
}

Place asText(Place place) {
  static const Representation text;
  place.variable = nullptr;
  place.representation = &text;
  return place;
}

Place slice(const Place &place, const ExprPtr &skip, ExprPtr length) {
  Place result = asText(place);
  if (auto bytes = constantOf(skip))
    result.offset += *bytes;
  else
    result.skip = result.skip ? add(result.skip, skip) : skip;
  result.length = std::move(length);
  return result;
}

Place slice(const Place &place, int64_t skip, int64_t length) {
  return slice(place, constant(skip), constant(length));
}

Place view(const Place &place, const ExprPtr &skip, const Representation *representation) {
  Place result = slice(place, skip, constant(representation->size));
  result.representation = representation;
  return result;
}

} // namespace minicob::core
