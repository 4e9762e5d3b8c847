// FUNCTION name (arguments), for the rows of functions.def that name a routine. The row's letters
// say how to pass each argument.

#include "codegen/core/lower/lowering.h"
#include "runtime/estimate.h"
#include "runtime/functions.h"

#include <cstddef>

namespace minicob::core {
namespace {

using Kind = ast::Expr::Kind;
using Result = sema::Function::Result;

struct Row {
  const Routine *routine;
  mc_result_style shown;
  const Routine *estimate = nullptr;
};

const Row &rowOf(const sema::Function &function) {
  static const std::map<std::string_view, Row> rows = {
#define FUNCTION(name, result, parameters, routine, shown) {name, {&RUNTIME(routine), shown}},
#define FORMULA(name, parameters, routine, estimate)                                               \
  {name, {&RUNTIME(routine), MC_SHOWN_COMPUTED, &RUNTIME(estimate)}},
#define INLINE_FUNCTION(name, result, parameters, shown) {name, {nullptr, shown}},
#include "frontend/sema/functions.def"
  };
  return rows.at(function.name);
}

bool isAll(const ast::ExprPtr &subscript) { return subscript->kind == Kind::All; }

bool hasAll(const ast::Expr &argument) {
  return argument.kind == Kind::Reference && std::ranges::any_of(argument.operands, isAll);
}

} // namespace

/// The outermost function has no value if an argument anywhere inside it had none: see `settle`.
Operand Lowering::function(const ast::Expr &expr) {
  if (badArgument)
    return evaluateFunction(expr);
  badArgument.emplace();
  Operand result;
  Block evaluation = capture([&] { result = evaluateFunction(expr); });
  Place flag = *std::exchange(badArgument, std::nullopt);
  if (flag)
    assign(flag, constant(0));
  std::ranges::move(evaluation, std::back_inserter(*block));
  if (!flag)
    return result;
  if (result.place && result.isNumber())
    result.value = load(result.place);
  if (result.value)
    result.value = make(Op::Provided, {compare(load(flag), Relation::Equal, 0), result.value});
  return result;
}

Operand Lowering::evaluateFunction(const ast::Expr &expr) {
  if (expr.userFunction)
    return userFunction(expr);
  const Row &row = rowOf(*expr.function);
  Operand result;
  if (row.estimate) {
    result.value = make(Op::Formula);
    result.value->routine = row.routine;
    result.value->estimate = row.estimate;
    for (const ast::ExprPtr &argument : expr.operands)
      result.value->operands.push_back(freezeLeaves(number(*argument)));
  } else {
    result = row.routine ? runtimeFunction(expr, *row.routine) : inlineFunction(expr);
  }
  result.source = &expr;
  return result;
}

/// An ALL subscript stands for every occurrence, in a loop.
void Lowering::forEachArgument(std::span<const ast::ExprPtr> arguments,
                               const std::function<void(const Operand &)> &body) {
  for (const ast::ExprPtr &argument : arguments) {
    if (!hasAll(*argument)) {
      Operand given = operand(*argument);
      if (!given.place)
        given.value = settle(given.value);
      body(given);
      continue;
    }
    const DataItem &item = *argument->item;
    requireStorage(item);
    std::vector<const DataItem *> tables = tablesAround(item);
    std::vector<ExprPtr> indexes(tables.size());
    std::function<void(size_t)> expand = [&](size_t level) {
      if (level == tables.size())
        return body(modify(itemOperand(item, indexes), *argument));
      auto with = [&](const ExprPtr &index) {
        indexes[level] = index;
        expand(level + 1);
      };
      if (isAll(argument->operands[level]))
        emitCountedLoop(occurrences(*tables[level]), with);
      else
        expand(level + 1);
    };
    for (size_t level = 0; level < tables.size(); ++level)
      if (!isAll(argument->operands[level]))
        indexes[level] =
            checkedSubscript(item, *tables[level], integer(*argument->operands[level]));
    expand(0);
  }
}

/// The most that forEachArgument can give.
int64_t Lowering::countArguments(std::span<const ast::ExprPtr> arguments) {
  int64_t total = 0;
  for (const ast::ExprPtr &argument : arguments) {
    int64_t count = 1;
    for (size_t level = 0; hasAll(*argument) && level < argument->operands.size(); ++level)
      if (isAll(argument->operands[level]))
        count *= tablesAround(*argument->item)[level]->occurs->maximum;
    total += count;
  }
  return total;
}

Operand Lowering::runtimeFunction(const ast::Expr &expr, const Routine &routine) {
  Result kind = expr.function->result;
  Place result;
  if (routine.result == CType::Void)
    result = kind == Result::Text ? newBuffer() : newDecimals();
  std::vector<CallArgument> passed;
  if (result)
    passed.emplace_back(result);

  auto passList = [&](char letter, std::span<const ast::ExprPtr> rest) {
    int64_t stride = letter == 'n' ? sizeof(mc_decimal) : sizeof(mc_text);
    int64_t most = countArguments(rest);
    Place list = letter == 'n' ? newDecimals(most) : newText(most * stride, "texts");
    Place count = newInteger("count");
    assign(count, constant(0));
    forEachArgument(rest, [&](const Operand &argument) {
      Place entry = slice(list, multiply(load(count), constant(stride)), constant(stride));
      if (letter == 'n') {
        assign(entry, number(argument));
      } else {
        // The list outlives a turn of the loop over ALL, and a temporary would not.
        Place characters = argument.place.subscripts.empty() ? text(argument) : argument.place;
        assign(word(entry, offsetof(mc_text, data)), address(characters, Access::Read));
        assign(word(entry, offsetof(mc_text, length)), characters.length);
      }
      increase(count, constant(1));
    });
    passed.insert(passed.end(), {list, load(count)});
  };

  std::string_view letters = expr.function->parameters;
  std::span<const ast::ExprPtr> rest = expr.operands;
  for (size_t i = 0; i < letters.size(); ++i) {
    char letter = letters[i];
    if (letter == '?' || letter == '+')
      continue;
    if (i + 1 < letters.size() && letters[i + 1] == '+') {
      passList(letter, rest);
    } else if (rest.empty()) {
      passed.insert(passed.end(), letter == 't' ? 2 : 1, letter == 'i' ? MC_OMITTED : int64_t{0});
    } else if (letter == 'i') {
      passed.emplace_back(integer(*rest.front()));
    } else if (letter == 'n') {
      Place decimal = newDecimals();
      assign(decimal, settle(number(*rest.front())));
      passed.emplace_back(decimal);
    } else {
      Place characters = text(*rest.front());
      passed.insert(passed.end(), {characters, characters.length});
    }
    rest = rest.subspan(!rest.empty());
  }

  std::string_view name = expr.function->name;
  if (name.find("NUMVAL") != name.npos || name.find("FORMATTED") != name.npos ||
      name == "CURRENCY-SYMBOL")
    emitCall(RUNTIME(mc_set_number_symbols),
             {source->decimalComma, static_cast<unsigned char>(source->currency)});
  ExprPtr value = emitCall(routine, passed);
  if (kind == Result::Text)
    return {.place = textIn(result)};
  if (routine.result == CType::Double)
    value = make(Op::ToDecimal, {value});
  return {.value = result ? load(result) : value};
}

/// A number that has no PICTURE, as text.
Place Lowering::spell(const Operand &result, bool digitsOnly) {
  mc_result_style style = MC_SHOWN_COMPUTED;
  if (result.source && result.source->function)
    style = rowOf(*result.source->function).shown;
  else if (result.source && result.source->kind == Kind::LengthOf)
    style = MC_SHOWN_PLAIN;
  if (style == MC_SHOWN_PLAIN) {
    if (auto value = constantOf(result.value))
      return literal(dialect.encode(std::to_string(*value)));
    style = MC_SHOWN_UNSIGNED;
  }
  Place decimal = newDecimals();
  assign(decimal, result.value);
  Place buffer = newBuffer();
  emitCall(RUNTIME(mc_spell_result), {buffer, decimal, style, digitsOnly, numberFlags()});
  return textIn(buffer);
}

} // namespace minicob::core
