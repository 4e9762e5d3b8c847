// The intrinsic functions that are a few core operations each.

#include "codegen/core/encode.h"
#include "codegen/core/lower/lowering.h"
#include "frontend/diagnostics/text.h"
#include "runtime/text.h"

namespace minicob::core {

/// Holds any of the arguments, or their sum: an integer if their PICTUREs say that one will do.
Place Lowering::newAccumulator(const ast::ExprList &arguments) {
  constexpr int roomForSums = 9;
  int integers = 0;
  int decimals = 0;
  for (const ast::ExprPtr &argument : arguments) {
    const Representation *held = argument->item ? &argument->item->representation : nullptr;
    if (held ? !held->isFixedPoint() : argument->kind != ast::Expr::Kind::Number)
      return newDecimals();
    int scale = held ? held->scale : argument->scale;
    int digits = held ? countDigits(byteRange(*held).magnitude()) : argument->text.size();
    integers = std::max(integers, digits - scale);
    decimals = std::max(decimals, scale);
  }
  if (integers + decimals + roomForSums > maxDigits)
    return newDecimals();
  Representation wide = *binary(sizeof(Int));
  wide.scale = decimals;
  return newPlace(Storage::Kind::Temporary, "accumulator", intern(wide));
}

/// Finds one extreme for each of the `orders`, in a single pass over the arguments.
std::vector<Lowering::Extreme> Lowering::extremes(const ast::ExprList &arguments,
                                                  const std::vector<Relation> &orders) {
  bool isText = std::ranges::any_of(arguments, [](const ast::ExprPtr &argument) {
    return argument->category != Category::Numeric;
  });
  struct Leader {
    Place position;
    Place best; ///< The number, or the address of the text.
    Place length;
  };
  auto newZero = [&](Place place) {
    assign(place, constant(0));
    return place;
  };
  Place seen = newZero(newInteger("seen"));
  std::vector<Leader> leaders;
  std::vector<Extreme> results;
  for (size_t i = 0; i < orders.size(); ++i) {
    const Leader &leader = leaders.emplace_back(
        Leader{newZero(newInteger("position")),
               newZero(isText ? newInteger("best") : newAccumulator(arguments)),
               isText ? newZero(newInteger("length")) : Place{}});
    results.push_back({isText ? Operand{.place = pointedTo(load(leader.best), load(leader.length))}
                              : Operand{.value = load(leader.best)},
                       load(leader.position)});
  }

  forEachArgument(arguments, [&](const Operand &argument) {
    Operand candidate =
        isText ? Operand{.place = text(argument)} : Operand{.value = number(argument)};
    increase(seen, constant(1));
    for (size_t i = 0; i < orders.size(); ++i) {
      ExprPtr wins = guarded([&] { return relation(candidate, orders[i], results[i].value); });
      emitIf(either(compare(load(seen), Relation::Equal, 1), wins), [&] {
        assign(leaders[i].position, load(seen));
        assign(leaders[i].best, isText ? address(candidate.place, Access::Read) : candidate.value);
        if (isText)
          assign(leaders[i].length, candidate.place.length);
      });
    }
  });
  return results;
}

Operand Lowering::inlineFunction(const ast::Expr &expr) {
  if (expr.function->result == sema::Function::Result::Text)
    return textFunction(expr);
  std::string_view name = expr.function->name;
  const ast::ExprList &arguments = expr.operands;
  const ast::Expr &first = *arguments[0];
  auto value = [](ExprPtr number) { return Operand{.value = std::move(number)}; };

  if (name.ends_with("MAX") || name.ends_with("MIN")) {
    Extreme found =
        extremes(arguments, {name.ends_with("MAX") ? Relation::Greater : Relation::Less})[0];
    if (name.starts_with("ORD"))
      return value(found.position);
    return found.value.place ? Operand{.place = snapshot(found.value.place)} : found.value;
  }
  if (name == "RANGE") {
    std::vector<Extreme> ends = extremes(arguments, {Relation::Greater, Relation::Less});
    return value(subtract(ends[0].value.value, ends[1].value.value));
  }
  if (name == "SUM") {
    Place sum = newAccumulator(arguments);
    assign(sum, constant(0));
    forEachArgument(arguments, [&](const Operand &term) { increase(sum, number(term)); });
    return value(load(sum));
  }
  if (name.find("LENGTH") != name.npos)
    return value(measure(first));
  if (name == "ORD") {
    ExprPtr code = load(view(text(first), constant(0), binary(1, false)));
    if (Storage *weights = weightsOf(source->collation))
      code = load(view(literal(weights->bytes), code, binary(1, false)));
    return value(add(code, constant(1)));
  }
  if (name.ends_with("ALGEBRAIC")) {
    Representation held = first.item ? first.item->representation : *zoned(1);
    if (held.encoding == Encoding::Text)
      held = *zoned(std::min<int64_t>(held.size, maxDigits));
    Interval range = storedRange(held);
    bool isLowest = name.starts_with("LOWEST");
    return value(constant(!isLowest ? range.high : held.isSigned ? range.low : 0, held.scale));
  }

  ExprPtr x = number(first);
  if (name == "ABS")
    return value(make(Op::Absolute, {x}));
  if (name == "INTEGER")
    return value(rescale(x, 0, Rounding::TowardLesser));
  if (name == "INTEGER-PART")
    return value(rescale(x, 0));
  if (name == "FRACTION-PART")
    return value(remainder(x, constant(1)));
  if (name == "SIGN") {
    x = settle(x);
    return value(select(compare(x, Relation::Less, 0), constant(-1),
                        select(compare(x, Relation::Greater, 0), constant(1), constant(0))));
  }
  return value(make(name == "MOD" ? Op::Modulo : Op::Remainder, {x, number(*arguments[1])}));
}

Operand Lowering::textFunction(const ast::Expr &expr) {
  std::string_view name = expr.function->name;
  if (name == "MODULE-ID")
    return {.place = literal(dialect.encode(source->name))};
  if (name == "WHEN-COMPILED")
    return {.place = literal(dialect.encode(formatTime("%Y%m%d%H%M%S00%z", unit.compiledAt)))};

  if (name == "CHAR") {
    // The character at each position of the collating sequence; the first, where several share one.
    std::string characters(256, '\0');
    for (int byte = 255; byte >= 0; --byte)
      characters[source->collation ? source->collation->weights[byte] : byte] =
          static_cast<char>(byte);
    ExprPtr index = bind(subtract(integer(*expr.operands[0]), constant(1)));
    ExprPtr exists =
        both(compare(index, Relation::GreaterOrEqual, 0), compare(index, Relation::Less, 256));
    return {.place =
                slice(literal(characters), bind(select(exists, index, constant(0))), constant(1))};
  }

  // TRIM gives a part of its argument, and seldom has to copy it.
  Place rest = text(*expr.operands[0]);
  if (!expr.leading)
    rest = slice(rest, constant(0),
                 assume(emitCall(RUNTIME(mc_trim_length), {rest, rest.length}), 0, rest.length));
  if (!expr.trailing) {
    ExprPtr spaces = assume(emitCall(RUNTIME(mc_trim_start), {rest, rest.length}), 0, rest.length);
    rest = slice(rest, spaces, bind(subtract(rest.length, spaces)));
  }
  return {.place = keepText(rest)};
}

} // namespace minicob::core
