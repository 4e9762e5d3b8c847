#include "codegen/core/lower/calls/results.h"

#include "codegen/core/lower/calls/arguments.h"
#include "codegen/core/lower/operands/evaluation.h"
#include "codegen/core/lower/operands/operand.h"
#include "codegen/core/lower/statements/move.h"
#include "runtime/decimal.h"
#include "runtime/programs.h"

#include <llvm/Support/xxhash.h>

#include <cstddef>

namespace minicob::core::lowering {
namespace {

/// The `number` of an mc_function_result.
Place numberIn(Place described) {
  static_assert(offsetof(mc_function_result, number) == 0);
  described.storage->holdsDecimals = true;
  return described;
}

Place bufferIn(const Place &described, size_t offset) {
  return slice(described, offset, sizeof(mc_buffer));
}

Place newDescription(Context &context) {
  return newBufferHolder(context, "result", sizeof(mc_function_result),
                         {offsetof(mc_function_result, text), offsetof(mc_function_result, bytes)},
                         /*outlivesCall=*/false);
}

Operand describedOperand(Context &context, const Place &described) {
  Builder &builder = context.builder;
  Place value =
      numberIn(builder.pointedTo(address(described, Access::Read), constant(sizeof(mc_decimal))));
  return {.place = builder.textIn(bufferIn(described, offsetof(mc_function_result, text))),
          .value = builder.bind(load(value)),
          .described = described};
}

/// A number that is the same for two items, in any source files, if their bytes mean the same.
int64_t formOf(const Representation &held, const sema::Dialect &dialect) {
  std::string key = held.picture;
  for (int64_t part : std::initializer_list<int64_t>{
           static_cast<int>(held.encoding), held.size, held.digits, held.scale, held.isSigned,
           held.signLeading, held.signSeparate, held.noSignNibble, held.bigEndian, held.fillsBytes,
           held.lacksTopBit, held.decimalComma, static_cast<int>(dialect.zonedSign)})
    key += ' ' + std::to_string(part);
  return static_cast<int64_t>(llvm::xxh3_64bits(key) >> 1);
}

} // namespace

Operand describedResult(Context &context, const ExprPtr &entry,
                        const std::vector<PassedArgument> &arguments) {
  Place described = newDescription(context);
  invokeProgram(context, entry, arguments, CType::Void, address(described, Access::Write));
  return describedOperand(context, described);
}

void describeResult(Context &context, const Operand &result) {
  Builder &builder = context.builder;
  auto described = [&] {
    return builder.pointedTo(argument(0, CType::Pointer), constant(sizeof(mc_function_result)));
  };
  builder.assign(numberIn(described()), numberOf(context, result));
  copyToBuffer(context, result.isNumber() ? digitsOf(context, result) : result.place,
               bufferIn(described(), offsetof(mc_function_result, text)));
  copyToBuffer(context, result.place, bufferIn(described(), offsetof(mc_function_result, bytes)));
  builder.assign(memberAt(described(), offsetof(mc_function_result, is_number)),
                 constant(result.isNumber()));
}

void publishResult(Context &context, const ProgramState::EntryPoint &entry, const Operand &result) {
  Builder &builder = context.builder;
  auto member = [&](size_t offset) {
    return memberAt(context.storage.imported("mc_returned", sizeof(mc_returned)), offset);
  };
  if (!context.state->returned) {
    context.state->returned =
        builder.newPlace(Storage::Kind::Static, "returned", result.place.representation);
    context.state->describe = &builder.newFunction(Function::Kind::Internal, "describe");
    context.state->describe->parameters = {CType::Pointer};
    builder.appendTo(*context.state->describe, [&] {
      Place copy = context.state->returned;
      if (!constantOf(result.place.length))
        copy.length = builder.bind(asLength(load(member(offsetof(mc_returned_item, length)))));
      describeResult(context, {.place = copy});
    });
  }
  if (result.isNumber())
    emitMove(context, result, {.place = context.state->returned});
  else
    builder.emit(Copy{asText(context.state->returned), asText(result.place)});
  builder.assign(member(offsetof(mc_returned_item, program)), symbolOf(entry.function));
  builder.assign(member(offsetof(mc_returned_item, bytes)),
                 address(context.state->returned, Access::Escape));
  builder.assign(member(offsetof(mc_returned_item, length)), result.place.length);
  builder.assign(member(offsetof(mc_returned_item, form)),
                 constant(formOf(*result.place.representation, context.dialect)));
  builder.assign(member(offsetof(mc_returned_item, describe)), symbolOf(context.state->describe));
}

void receiveResult(Context &context, const ExprPtr &callee, const ExprPtr &returned,
                   const Operand &target) {
  Builder &builder = context.builder;
  auto member = [&](size_t offset) {
    return load(memberAt(context.storage.imported("mc_returned", sizeof(mc_returned)), offset));
  };
  auto moveValue = [&] {
    if (target.isFloat())
      builder.emit(
          Store{.place = target.place, .value = returned, .overflow = Store::Overflow::Infinity});
    else
      emitMove(context, {.value = returned}, target);
  };
  auto moveItem = [&](const Representation *held, bool isGroup) {
    Place item =
        builder.pointedTo(builder.bind(member(offsetof(mc_returned_item, bytes))),
                          held->encoding == Encoding::Text
                              ? builder.bind(asLength(member(offsetof(mc_returned_item, length))))
                              : constant(held->size));
    item.representation = held;
    emitMove(context, {.place = item, .isGroup = isGroup}, target);
  };
  auto moveDescribed = [&] {
    Place described = newDescription(context);
    builder.bind(make(Invoke{member(offsetof(mc_returned_item, describe)),
                             {address(described, Access::Write)},
                             CType::Void}));
    Operand result = describedOperand(context, described);
    if (target.isGroup)
      result = {.place = builder.textIn(bufferIn(described, offsetof(mc_function_result, bytes)))};
    emitMove(context, result, target);
  };

  if (const auto *known = callee->as<Symbol>()) {
    const ast::Expr *result =
        known->function ? known->function->program->source->returning.get() : nullptr;
    return result ? moveItem(intern(result->item->representation), result->item->isGroup())
                  : moveValue();
  }
  const Representation *wanted = target.place.representation;
  builder.emitIf(
      compare(member(offsetof(mc_returned_item, program)), Relation::Equal, callee),
      [&] {
        builder.emitIf(
            compare(member(offsetof(mc_returned_item, form)), Relation::Equal,
                    formOf(*wanted, context.dialect)),
            [&] { moveItem(wanted, !target.isNumber()); }, moveDescribed);
      },
      moveValue);
}

void displayDescribed(Context &context, const ExprPtr &stream, const Place &described) {
  Place held = context.builder.textIn(bufferIn(described, offsetof(mc_function_result, bytes)));
  context.builder.bind(make(Invoke{load(memberAt(described, offsetof(mc_function_result, display))),
                                   {stream, address(held, Access::Read), held.length},
                                   CType::Void}));
}

} // namespace minicob::core::lowering
