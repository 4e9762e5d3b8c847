// User-defined functions. A function is a program whose first parameter, before the ones it names,
// is where its result goes. Within a source file that is an item like its RETURNING item. Another
// source file cannot know that item, and calls a wrapper that fills in an mc_function_result.

#include "codegen/core/lower/lowering.h"
#include "runtime/programs.h"

#include <cstddef>

namespace minicob::core {

using Kind = ast::Expr::Kind;
using ast::Passing;

Operand Lowering::userFunction(const ast::Expr &expr) {
  const sema::Program &callee = *expr.userFunction;
  ast::Expr name{.kind = Kind::Text, .text = dialect.encode(callee.name)};
  ExprPtr entry = programAddress(name, &callee);
  if (callee.isPrototype)
    emitIf(compare(entry, Relation::Equal, 0), [&] {
      Place spelled = text(name);
      emitCall(RUNTIME(mc_missing_program), {spelled, spelled.length, here()});
    });

  std::vector<PassedArgument> arguments;
  for (const ast::ExprPtr &argument : expr.operands) {
    const ast::Argument *formal = arguments.size() < callee.parameters.size()
                                      ? &callee.parameters[arguments.size()]
                                      : nullptr;
    const DataItem *item = formal ? formal->value->item : nullptr;
    if (item && formal->passing != Passing::Value && !item->anyLength &&
        argument->kind != Kind::Reference && argument->kind != Kind::Omitted) {
      // A literal or an expression takes the form of the parameter.
      Place copy = newPlace(Storage::Kind::Temporary, "content", intern(item->representation));
      move(operand(*argument), {.place = copy, .isGroup = item->isGroup()});
      arguments.push_back({address(copy, Access::Escape), copy.length});
    } else {
      arguments.push_back(pass(*argument, formal ? formal->passing : Passing::Reference, {}));
    }
  }
  if (callee.isPrototype)
    return describedResult(entry, arguments);

  const DataItem &returned = *callee.returning->item;
  Place result = newPlace(Storage::Kind::Temporary, "result", intern(returned.representation));
  ExprPtr length = invokeProgram(entry, arguments, CType::Int64, address(result, Access::Write));
  if (returned.variableTable)
    result.length = length;
  return {.place = result, .isGroup = returned.isGroup()};
}

/// The `number` of an mc_function_result.
static Place numberIn(Place described) {
  static_assert(offsetof(mc_function_result, number) == 0);
  described.storage->holdsDecimals = true;
  return described;
}

static Place bufferIn(const Place &described, size_t offset) {
  return slice(described, offset, sizeof(mc_buffer));
}

Operand Lowering::describedResult(const ExprPtr &entry,
                                  const std::vector<PassedArgument> &arguments) {
  Place described =
      newPlace(Storage::Kind::Static, "result", intern({.size = sizeof(mc_function_result)}));
  invokeProgram(entry, arguments, CType::Void, address(described, Access::Write));
  Place value = numberIn(pointedTo(address(described, Access::Read), constant(sizeof(mc_decimal))));
  return {.place = textIn(bufferIn(described, offsetof(mc_function_result, text))),
          .value = bind(load(value)),
          .described = described};
}

void Lowering::displayDescribed(const ExprPtr &stream, const Place &described) {
  Place held = textIn(bufferIn(described, offsetof(mc_function_result, bytes)));
  ExprPtr invocation =
      make(Op::Invoke, {load(word(described, offsetof(mc_function_result, display))), stream,
                        address(held, Access::Read), held.length});
  invocation->result = CType::Void;
  bind(invocation);
}

/// Copies a function's result to its caller, and gives its length.
ExprPtr Lowering::deliverResult(const DataItem &result) {
  Place value = asText(itemOperand(result).place);
  emit(Copy{pointedTo(argument(0, CType::Pointer), value.length), value});
  return value.length;
}

void Lowering::exportFunction() {
  const DataItem &returned = *source->returning->item;
  const Representation *held = intern(returned.representation);
  Function &shows = newFunction(Function::Kind::Internal, "display");
  shows.parameters = {CType::Int32, CType::Pointer, CType::Int64};
  appendTo(shows, [&] {
    Place value = pointedTo(argument(1, CType::Pointer), argument(2, CType::Int64));
    value.representation = held;
    display(argument(0, CType::Int32), {.place = value});
  });

  Function &wrapper = newFunction(Function::Kind::Internal, "exported");
  state->exported = &wrapper;
  wrapper.symbols = symbolsFor(source->name);
  wrapper.parameters = state->entry->parameters;
  appendTo(wrapper, [&] {
    Operand result{.place = newPlace(Storage::Kind::Temporary, "result", held)};
    std::vector<ExprPtr> arguments{address(result.place, Access::Write)};
    for (size_t i = 1; i < wrapper.parameters.size(); ++i)
      arguments.push_back(argument(i, wrapper.parameters[i]));
    assign(callInfo(offsetof(mc_call_info, target)), symbolOf(state->entry));
    result.place.length = invoke(*state->entry, arguments);

    auto described = [&] {
      return pointedTo(argument(0, CType::Pointer), constant(sizeof(mc_function_result)));
    };
    assign(numberIn(described()), number(result));
    copyToBuffer(result.isNumber() ? digits(result) : result.place,
                 bufferIn(described(), offsetof(mc_function_result, text)));
    copyToBuffer(result.place, bufferIn(described(), offsetof(mc_function_result, bytes)));
    assign(word(described(), offsetof(mc_function_result, is_number)), constant(result.isNumber()));
    assign(word(described(), offsetof(mc_function_result, display)), symbolOf(&shows));
  });
}

} // namespace minicob::core
