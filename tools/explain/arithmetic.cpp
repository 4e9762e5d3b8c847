// Each calculation, one operation at a time, with the Shape that range analysis gave to each.

#include "codegen/core/build.h"
#include "codegen/core/print.h"
#include "codegen/core/walk.h"
#include "frontend/diagnostics/text.h"
#include "tools/explain/views.h"

#include <map>

namespace minicob::explain {
namespace {

using core::Expr;
using core::Shape;

std::string digitsOf(core::Interval range) {
  return range.isSaturated() ? "over 38"
                             : std::to_string(std::max(core::countDigits(range.magnitude()), 1));
}

std::string widthOf(core::Interval range) {
  return format("i{}{}", range.width(), range.isSaturated() ? ", checked" : "");
}

json::Object describe(const Shape &shape) {
  if (shape.kind == Shape::Kind::Exact)
    return json::Object{
        {"digits", digitsOf(shape.range)}, {"scale", shape.scale}, {"width", widthOf(shape.range)}};
  if (shape.kind == Shape::Kind::Ratio)
    return json::Object{{"digits", digitsOf(shape.range) + " / " + digitsOf(shape.denominator)},
                        {"scale", shape.scale},
                        {"width", widthOf(shape.range) + " / " + widthOf(shape.denominator)}};
  return json::Object{{"width", core::print(shape)}};
}

class Calculation {
public:
  json::Array steps;

  /// Gives what later steps call the value: a constant as it is, and any other by its number.
  core::ExprPtr add(const core::ExprPtr &expr) {
    if (expr->is<core::Bound, core::Assume, core::Sequence>())
      return add(core::operandsOf(*expr).front());
    if (expr->is<core::Constant, core::Address>())
      return expr;
    if (auto known = names.find(expr.get()); known != names.end())
      return known->second;

    std::string text =
        core::print(*core::mapOperands(*expr, [&](auto &operand) { return add(operand); }));
    if (!core::operandsOf(*expr).empty() && text.starts_with('(') && text.ends_with(')'))
      text = text.substr(1, text.size() - 2);
    json::Object step = describe(expr->shape);
    step["text"] = toUtf8(text);
    steps.push_back(std::move(step));
    return names[expr.get()] = core::make(core::Symbol{.name = std::to_string(steps.size())});
  }

private:
  std::map<const Expr *, core::ExprPtr> names;
};

class Collector : public core::Walker {
public:
  explicit Collector(const Rows &rows) : rows(rows) {}
  json::Array calculations;

private:
  void enter(core::Statement &statement) override {
    const auto *store = std::get_if<core::Store>(&statement.node);
    if (!store || !store->place.item || !statement.location.isValid())
      return;
    Calculation calculation;
    std::string value = core::print(*calculation.add(store->value));
    const sema::Representation &receiver = *store->place.representation;
    json::Object last{
        {"text", toUtf8(core::print(*core::load(store->place)) + " := " + value +
                        (store->rounding == core::Rounding::Truncation ? "" : " rounded"))},
        {"width", core::print(receiver).substr(0, core::print(receiver).find(' '))}};
    if (!receiver.isFloat()) {
      last["digits"] = std::to_string(receiver.digits);
      last["scale"] = receiver.scale;
    }
    if (store->place.variable && store->place.variable->home == core::Variable::Home::Native)
      last["width"] = "native";
    calculations.push_back(json::Object{{"row", rows.of(statement.location)},
                                        {"steps", std::move(calculation.steps)},
                                        {"store", std::move(last)}});
  }

  const Rows &rows;
};

} // namespace

json::Array describeArithmetic(core::Module &module, const Rows &rows) {
  Collector collector(rows);
  collector.walk(module);
  return std::move(collector.calculations);
}

} // namespace minicob::explain
