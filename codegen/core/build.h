// Constructors for core expressions and places. They fold integer constants, so that offsets and
// lengths known at compile time stay recognisably so.
#pragma once

#include "codegen/core/core.h"

namespace minicob::core {

using Op = Expr::Op;

ExprPtr make(Op op, std::vector<ExprPtr> operands = {});
ExprPtr constant(Int value, int scale = 0);
ExprPtr truth(bool value);
ExprPtr argument(int index, CType type);
/// Null for no function.
ExprPtr symbolOf(const Function *function);
ExprPtr load(const Place &place);
ExprPtr address(const Place &place, Access access);

ExprPtr add(ExprPtr a, ExprPtr b);
ExprPtr subtract(ExprPtr a, ExprPtr b);
ExprPtr multiply(ExprPtr a, ExprPtr b);
ExprPtr remainder(ExprPtr a, ExprPtr b, int quotientScale = 0);
ExprPtr rescale(ExprPtr value, int scale, Rounding rounding = Rounding::Truncation);
ExprPtr select(ExprPtr condition, ExprPtr a, ExprPtr b);
/// Tells range analysis that the value is from `low` to `high`.
ExprPtr assume(ExprPtr value, int64_t low, ExprPtr high);
/// The same, for a length that comes from outside.
inline ExprPtr asLength(ExprPtr value) {
  return assume(std::move(value), 0, constant(Int(1) << 47));
}
ExprPtr minimum(const ExprPtr &a, const ExprPtr &b);

ExprPtr compare(ExprPtr a, Relation relation, ExprPtr b);
ExprPtr compare(ExprPtr a, Relation relation, Int b);
ExprPtr negation(ExprPtr condition);
/// These two take null for "no condition yet".
ExprPtr both(ExprPtr a, ExprPtr b);
ExprPtr either(ExprPtr a, ExprPtr b);

/// An argument of a runtime function: a value, or a place to pass by its address.
struct CallArgument {
  CallArgument(ExprPtr value) : value(std::move(value)) {}
  CallArgument(int64_t value) : value(constant(value)) {}
  CallArgument(Place place) : place(std::move(place)) {}
  ExprPtr value;
  Place place;
};
ExprPtr call(const Routine &routine, const std::vector<CallArgument> &arguments = {});

/// The value, if it is an integer constant.
std::optional<int64_t> constantOf(const ExprPtr &value);

/// The same bytes, as plain text.
Place asText(Place place);
/// `length` bytes of text, `skip` bytes in.
Place slice(const Place &place, const ExprPtr &skip, ExprPtr length);
Place slice(const Place &place, int64_t skip, int64_t length);
/// The bytes `skip` bytes in, read in another way.
Place view(const Place &place, const ExprPtr &skip, const Representation *representation);

} // namespace minicob::core
