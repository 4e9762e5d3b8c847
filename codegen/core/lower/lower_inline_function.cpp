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

std::pair<Operand, ExprPtr> Lowering::extreme(const ast::ExprList &arguments, Relation better) {
  bool isText = std::ranges::any_of(arguments, [](const ast::ExprPtr &argument) {
    return argument->category != Category::Numeric;
  });
  Place seen = newInteger("seen");
  Place position = newInteger("position");
  assign(seen, constant(0));
  assign(position, constant(0));
  Place best = isText ? newInteger("best") : newAccumulator(arguments);
  assign(best, constant(0));
  Operand leader{.value = load(best)};
  Place length;
  if (isText) {
    length = newInteger("length");
    assign(length, constant(0));
    leader = {.place = pointedTo(load(best), load(length))};
  }

  forEachArgument(arguments, [&](const Operand &argument) {
    Operand candidate =
        isText ? Operand{.place = text(argument)} : Operand{.value = number(argument)};
    increase(seen, constant(1));
    ExprPtr wins = guarded([&] { return relation(candidate, better, leader); });
    emitIf(either(compare(load(seen), Relation::Equal, 1), wins), [&] {
      assign(position, load(seen));
      assign(best, isText ? address(candidate.place, Access::Read) : candidate.value);
      if (isText)
        assign(length, candidate.place.length);
    });
  });
  return {leader, load(position)};
}

Operand Lowering::inlineFunction(const ast::Expr &expr) {
  if (expr.function->result == sema::Function::Result::Text)
    return textFunction(expr);
  std::string_view name = expr.function->name;
  const ast::ExprList &arguments = expr.operands;
  const ast::Expr &first = *arguments[0];
  auto value = [](ExprPtr number) { return Operand{.value = std::move(number)}; };

  if (name.ends_with("MAX") || name.ends_with("MIN")) {
    auto [best, position] =
        extreme(arguments, name.ends_with("MAX") ? Relation::Greater : Relation::Less);
    return name.starts_with("ORD") ? value(position) : best;
  }
  if (name == "RANGE") {
    ExprPtr greatest = extreme(arguments, Relation::Greater).first.value;
    return value(subtract(greatest, extreme(arguments, Relation::Less).first.value));
  }
  if (name == "SUM") {
    Place sum = newAccumulator(arguments);
    assign(sum, constant(0));
    forEachArgument(arguments, [&](const Operand &term) { increase(sum, number(term)); });
    return value(load(sum));
  }
  if (name.find("LENGTH") != name.npos)
    return value(first.item && !first.start ? lengthOf(*first.item) : text(first).length);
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
  if (name == "SIGN")
    return value(select(compare(x, Relation::Less, 0), constant(-1),
                        select(compare(x, Relation::Greater, 0), constant(1), constant(0))));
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

  // TRIM gives a part of its argument, and copies nothing.
  Place rest = text(*expr.operands[0]);
  if (!expr.leading)
    rest = slice(rest, constant(0),
                 assume(emitCall(RUNTIME(mc_trim_length), {rest, rest.length}), 0, rest.length));
  if (!expr.trailing) {
    ExprPtr spaces = assume(emitCall(RUNTIME(mc_trim_start), {rest, rest.length}), 0, rest.length);
    rest = slice(rest, spaces, bind(subtract(rest.length, spaces)));
  }
  return {.place = rest};
}

} // namespace minicob::core
