// User-defined functions, and the results of functions and programs.
//
// A function is a program whose first parameter, before the ones it names, is where its result
// goes. Within a source file that is an item like its RETURNING item. Another source file cannot
// know that item, and calls a wrapper that fills in an mc_function_result.
//
// A program returns an integer, as C expects. It leaves its whole RETURNING item in mc_returned.

#include "codegen/core/lower/lowering.h"
#include "frontend/diagnostics/text.h"
#include "runtime/programs.h"

#include <llvm/Support/xxhash.h>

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
    // A literal or an expression takes the form of the parameter.
    if (item && formal->passing != Passing::Value && !item->anyLength &&
        argument->kind != Kind::Reference && argument->kind != Kind::Omitted)
      arguments.push_back(passAs(operand(*argument), *item));
    else
      arguments.push_back(pass({argument, formal ? formal->passing : Passing::Reference}, formal));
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

Place Lowering::newDescription() {
  return newBufferHolder("result", sizeof(mc_function_result),
                         {offsetof(mc_function_result, text), offsetof(mc_function_result, bytes)},
                         false);
}

Operand Lowering::describedOperand(const Place &described) {
  Place value = numberIn(pointedTo(address(described, Access::Read), constant(sizeof(mc_decimal))));
  return {.place = textIn(bufferIn(described, offsetof(mc_function_result, text))),
          .value = bind(load(value)),
          .described = described};
}

Operand Lowering::describedResult(const ExprPtr &entry,
                                  const std::vector<PassedArgument> &arguments) {
  Place described = newDescription();
  invokeProgram(entry, arguments, CType::Void, address(described, Access::Write));
  return describedOperand(described);
}

/// Fills in the mc_function_result that the current function's first argument points to.
void Lowering::describe(const Operand &result) {
  auto described = [&] {
    return pointedTo(argument(0, CType::Pointer), constant(sizeof(mc_function_result)));
  };
  assign(numberIn(described()), number(result));
  copyToBuffer(result.isNumber() ? digits(result) : result.place,
               bufferIn(described(), offsetof(mc_function_result, text)));
  copyToBuffer(result.place, bufferIn(described(), offsetof(mc_function_result, bytes)));
  assign(word(described(), offsetof(mc_function_result, is_number)), constant(result.isNumber()));
}

/// A number that is the same for two items, in any source files, if their bytes mean the same.
static int64_t formOf(const Representation &held, const sema::Dialect &dialect) {
  std::string key = held.picture;
  for (int64_t part : std::initializer_list<int64_t>{
           static_cast<int>(held.encoding), held.size, held.digits, held.scale, held.isSigned,
           held.signLeading, held.signSeparate, held.noSignNibble, held.bigEndian, held.fillsBytes,
           held.lacksTopBit, held.decimalComma, static_cast<int>(dialect.zonedSign)})
    key += ' ' + std::to_string(part);
  return static_cast<int64_t>(llvm::xxh3_64bits(key) >> 1);
}

/// Leaves a program's RETURNING item where a COBOL caller looks for it.
void Lowering::publishResult(const ProgramState::EntryPoint &entry, const Operand &result) {
  auto member = [&](size_t offset) {
    return word(imported("mc_returned", sizeof(mc_returned)), offset);
  };
  if (!state->returned) {
    state->returned = newPlace(Storage::Kind::Static, "returned", result.place.representation);
    state->describe = &newFunction(Function::Kind::Internal, "describe");
    state->describe->parameters = {CType::Pointer};
    appendTo(*state->describe, [&] {
      Place copy = state->returned;
      if (!constantOf(result.place.length))
        copy.length = bind(asLength(load(member(offsetof(mc_returned_item, length)))));
      describe({.place = copy});
    });
  }
  if (result.isNumber())
    move(result, {.place = state->returned});
  else
    emit(Copy{asText(state->returned), asText(result.place)});
  assign(member(offsetof(mc_returned_item, program)), symbolOf(entry.function));
  assign(member(offsetof(mc_returned_item, bytes)), address(state->returned, Access::Escape));
  assign(member(offsetof(mc_returned_item, length)), result.place.length);
  assign(member(offsetof(mc_returned_item, form)),
         constant(formOf(*result.place.representation, dialect)));
  assign(member(offsetof(mc_returned_item, describe)), symbolOf(state->describe));
}

/// CALL ... RETURNING: moves the callee's RETURNING item to `target`, or if it has none, or is
/// written in C, the value that it `returned`.
void Lowering::receiveResult(const ExprPtr &callee, const ExprPtr &returned,
                             const Operand &target) {
  auto member = [&](size_t offset) {
    return load(word(imported("mc_returned", sizeof(mc_returned)), offset));
  };
  auto moveValue = [&] {
    if (target.isFloat())
      emit(Store{.place = target.place, .value = returned, .overflow = Store::Overflow::Infinity});
    else
      move({.value = returned}, target);
  };
  auto moveItem = [&](const Representation *held, bool isGroup) {
    Place item = pointedTo(bind(member(offsetof(mc_returned_item, bytes))),
                           held->encoding == Encoding::Text
                               ? bind(asLength(member(offsetof(mc_returned_item, length))))
                               : constant(held->size));
    item.representation = held;
    move({.place = item, .isGroup = isGroup}, target);
  };
  auto moveDescribed = [&] {
    Place described = newDescription();
    ExprPtr invocation = make(Op::Invoke, {member(offsetof(mc_returned_item, describe)),
                                           address(described, Access::Write)});
    invocation->result = CType::Void;
    bind(invocation);
    Operand result = describedOperand(described);
    if (target.isGroup)
      result = {.place = textIn(bufferIn(described, offsetof(mc_function_result, bytes)))};
    move(result, target);
  };

  if (callee->function || callee->routine) {
    const ast::Expr *result =
        callee->function ? callee->function->program->source->returning.get() : nullptr;
    return result ? moveItem(intern(result->item->representation), result->item->isGroup())
                  : moveValue();
  }
  const Representation *wanted = target.place.representation;
  emitIf(
      compare(member(offsetof(mc_returned_item, program)), Relation::Equal, callee),
      [&] {
        emitIf(
            compare(member(offsetof(mc_returned_item, form)), Relation::Equal,
                    formOf(*wanted, dialect)),
            [&] { moveItem(wanted, !target.isNumber()); }, moveDescribed);
      },
      moveValue);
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
    Place exactFor =
        word(imported("mc_exact", sizeof(mc_exact)), offsetof(mc_exact_arguments, target));
    emitIf(compare(load(exactFor), Relation::Equal, symbolOf(&wrapper)),
           [&] { assign(exactFor, symbolOf(state->entry)); });
    ExprPtr length = invoke(*state->entry, arguments);
    if (returned.variableTable)
      result.place.length = length;
    describe(result);
    assign(word(pointedTo(argument(0, CType::Pointer), constant(sizeof(mc_function_result))),
                offsetof(mc_function_result, display)),
           symbolOf(&shows));
  });
}

} // namespace minicob::core
