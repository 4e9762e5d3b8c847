#include "codegen/core/lower/programs/parameters.h"

#include "codegen/core/lower/calls/arguments.h"
#include "runtime/decimal.h"
#include "runtime/process.h"
#include "runtime/programs.h"

#include <cstddef>

namespace minicob::core::lowering {
namespace {

/// The C integer that a BY VALUE parameter arrives in: an `int`, unless the item holds more.
ast::IntegerSize sizeOf(const ast::Argument &parameter) {
  const Representation &held = parameter.value->item->representation;
  if (parameter.size.bytes > 0 && parameter.value->item->category != Category::Pointer)
    return parameter.size;
  if (held.encoding != Encoding::Binary)
    return {held.digits - held.scale > 9 ? 8 : 4};
  return {held.size > 4 ? 8 : 4, !held.isSigned && held.size >= 4};
}

/// A number BY VALUE arrives as C passes it, and from a COBOL caller perhaps exactly as well.
void bindNumber(Context &context, const ast::Argument &parameter, size_t index,
                const ExprPtr &passed, const ExprPtr &hasExactValues) {
  Builder &builder = context.builder;
  Place item = context.storage.placeOf(*parameter.value->item);
  if (item.representation->isFloat())
    builder.emit(Store{.place = item, .value = passed, .overflow = Store::Overflow::Infinity});
  else
    builder.assign(item, cutTo(sizeOf(parameter), passed));
  if (index >= MC_MAX_ARGUMENTS || parameter.size.bytes > 0)
    return;
  ExprPtr exact = load(memberAt(context.storage.imported("mc_exact", sizeof(mc_exact)),
                                offsetof(mc_exact_arguments, values) + index * sizeof(void *)));
  builder.emitIf(logicalAnd(hasExactValues, compare(exact, Relation::NotEqual, 0)), [&] {
    Place decimal = builder.pointedTo(exact, constant(sizeof(mc_decimal)));
    decimal.storage->holdsDecimals = true;
    builder.assign(item, load(decimal));
  });
}

} // namespace

CType parameterType(const ast::Argument &parameter) {
  const Representation &held = parameter.value->item->representation;
  if (parameter.passing != ast::Passing::Value || !(held.isFixedPoint() || held.isFloat()))
    return CType::Pointer;
  if (held.isFloat())
    return held.size == 4 ? CType::Float : CType::Double;
  return sizeOf(parameter).bytes > 4 ? CType::Int64 : CType::Int32;
}

std::vector<std::pair<Place, ExprPtr>> saveParameters(Context &context,
                                                      const ProgramState::EntryPoint &entry) {
  std::set<const DataItem *> bound{context.source->returning ? context.source->returning->item
                                                             : nullptr};
  for (const ast::Argument &parameter : *entry.parameters)
    bound.insert(parameter.value->item->area);
  std::vector<std::pair<Place, ExprPtr>> saved;
  for (const DataItem *record : context.source->records)
    for (const Place *cell :
         {context.storage.findAddressCell(*record), context.storage.findLengthCell(*record)})
      if (cell && bound.contains(record))
        saved.emplace_back(*cell, context.builder.bind(load(*cell)));
  return saved;
}

void bindParameters(Context &context, const ProgramState::EntryPoint &entry) {
  Builder &builder = context.builder;
  const std::vector<ast::Argument> &parameters = *entry.parameters;
  // A caller written in C says nothing of its arguments, and is trusted to pass them all.
  ExprPtr described =
      builder.bind(compare(load(callInfoMember(context, offsetof(mc_call_info, target))),
                           Relation::Equal, symbolOf(entry.function)));
  ExprPtr count = builder.bind(
      select(described, asLength(load(callInfoMember(context, offsetof(mc_call_info, count)))),
             constant(parameters.size())));
  builder.assign(callInfoMember(context, offsetof(mc_call_info, target)), constant(0));
  for (const DataItem *record : context.source->records)
    if (record->special == sema::Register::NumberOfCallParameters &&
        context.storage.isUsed(*record))
      builder.assign(context.storage.placeOf(*record), count);

  ExprPtr hasExactValues;
  if (std::ranges::count(parameters, ast::Passing::Value, &ast::Argument::passing) > 0) {
    Place target = memberAt(context.storage.imported("mc_exact", sizeof(mc_exact)),
                            offsetof(mc_exact_arguments, target));
    hasExactValues = builder.bind(compare(load(target), Relation::Equal, symbolOf(entry.function)));
    builder.assign(target, constant(0));
  }

  // A LINKAGE item that no caller supplies gets its storage here.
  auto supply = [&](const DataItem &item) {
    if (item.section != sema::Section::Linkage)
      return;
    Place own = builder.newText(item.area->areaSize, item.name);
    if (context.state->program->reentrant)
      own.storage->kind = Storage::Kind::Activation;
    builder.assign(context.storage.addressCell(*item.area), address(own, Access::Escape));
  };
  for (size_t i = 0; i < parameters.size(); ++i) {
    const DataItem &item = *parameters[i].value->item;
    CType type = parameterType(parameters[i]);
    ExprPtr passed = argument(i + context.source->isFunction, type);
    if (type != CType::Pointer) {
      supply(item);
      bindNumber(context, parameters[i], i, passed,
                 logicalAnd(hasExactValues, compare(count, Relation::Greater, i)));
      continue;
    }
    builder.assign(context.storage.addressCell(*item.area),
                   select(compare(count, Relation::Greater, i), passed, constant(0)));
    if (item.anyLength || context.storage.findLengthCell(item))
      builder.assign(
          context.storage.lengthCell(item),
          select(described,
                 load(callInfoMember(context, offsetof(mc_call_info, sizes) + i * sizeof(int64_t))),
                 constant(item.size())));
  }

  if (const DataItem *result =
          context.source->returning ? context.source->returning->item : nullptr;
      result && result->section == sema::Section::Linkage &&
      std::ranges::none_of(parameters, [&](auto &given) { return given.value->item == result; })) {
    supply(*result);
    builder.emit(Reset{context.storage.storageOf(*result->area)});
  }
  for (size_t i = 0; context.source->chaining && i < context.source->parameters.size(); ++i) {
    Place item = context.storage.placeOf(*context.source->parameters[i].value->item);
    builder.emitCall(RUNTIME(mc_chain_argument), {static_cast<int64_t>(i + 1), item, item.length});
  }
}

} // namespace minicob::core::lowering
