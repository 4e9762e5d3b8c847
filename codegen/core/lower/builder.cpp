#include "codegen/core/lower/builder.h"

#include "runtime/decimal.h"

#include <cstddef>

namespace minicob::core::lowering {

Function &Builder::newFunction(Function::Kind kind, std::string name) {
  auto &list = kind == Function::Kind::Paragraph ? program->paragraphs : program->functions;
  return list.emplace_back(Function{.kind = kind, .name = std::move(name), .program = program});
}

void Builder::appendTo(Function &target, const Action &action) {
  Function *outer = std::exchange(function, &target);
  std::ranges::move(capture(action), std::back_inserter(target.body));
  function = outer;
}

Block Builder::capture(const Action &action) {
  Block captured;
  Block *outer = std::exchange(block, &captured);
  Location outerLocation = location;
  if (action)
    action();
  block = outer;
  location = outerLocation;
  return captured;
}

void Builder::append(Block statements) {
  std::ranges::move(statements, std::back_inserter(*block));
}

void Builder::assign(const Place &place, ExprPtr value) {
  emit(Store{.place = place, .value = std::move(value)});
}

void Builder::increase(const Place &place, ExprPtr amount) {
  assign(place, add(load(place), std::move(amount)));
}

ExprPtr Builder::bind(ExprPtr value) {
  if (value->is<Constant, Bound>())
    return value;
  // A Let is known by its node, so it gets one that nothing else shares.
  value = std::make_shared<Expr>(*value);
  emit(Let{value});
  return make(Bound{value});
}

ExprPtr Builder::emitCall(const Routine &routine, const std::vector<CallArgument> &arguments) {
  return bind(call(routine, arguments));
}

ExprPtr Builder::invoke(const Function &target, std::vector<ExprPtr> arguments) {
  return bind(make(Invoke{symbolOf(&target), std::move(arguments),
                          target.kind == Function::Kind::Entry ? CType::Int32 : CType::Void}));
}

void Builder::emitIf(ExprPtr condition, const Action &then, const Action &otherwise) {
  Block thenBlock = capture(then);
  Block elseBlock = capture(otherwise);
  emit(If{std::move(condition), std::move(thenBlock), std::move(elseBlock)});
}

void Builder::emitScope(const std::function<void(int)> &body) {
  int label = newLabel();
  emit(Scope{.label = label, .repeats = false, .body = capture([&] { body(label); })});
}

void Builder::emitLoop(const std::function<void(int)> &body) {
  emitScope(body);
  std::get<Scope>(block->back().node).repeats = true;
}

void Builder::leaveIf(ExprPtr condition, int label) {
  emitIf(std::move(condition), [&] { emit(Leave{label}); });
}

void Builder::emitCountedLoop(const ExprPtr &count,
                              const std::function<void(const ExprPtr &)> &body) {
  Place counter = newInteger("counter");
  assign(counter, constant(1));
  emitLoop([&](int done) {
    leaveIf(compare(load(counter), Relation::Greater, count), done);
    ExprPtr index = assume(load(counter), 1, count);
    body(index);
    assign(counter, add(index, constant(1)));
  });
}

Place Builder::newPlace(Storage::Kind kind, std::string name,
                        const Representation *representation) {
  return addStorage(
      module, {.kind = kind, .name = std::move(name), .program = program, .function = function},
      representation);
}

Place Builder::newStatic(const std::string &name) {
  return newPlace(Storage::Kind::Static, name, signedBinary(8));
}

Place Builder::newInteger(const std::string &name) {
  return newPlace(Storage::Kind::Temporary, name, signedBinary(8));
}

Place Builder::newText(int64_t size, const std::string &name) {
  return newPlace(Storage::Kind::Temporary, name, intern({.size = size}));
}

Place Builder::newDecimals(int64_t count) {
  Place place = newText(count * sizeof(mc_decimal), "decimal");
  place.storage->holdsDecimals = true;
  return place;
}

Place Builder::pointedTo(ExprPtr pointer, ExprPtr length) {
  Storage &storage = module.storages.emplace_back(
      Storage{.kind = Storage::Kind::Based, .program = program, .address = std::move(pointer)});
  return asText({.storage = &storage, .length = std::move(length)});
}

Place Builder::textIn(const Place &buffer) {
  ExprPtr data = bind(load(memberAt(buffer, offsetof(mc_buffer, data))));
  return pointedTo(data, bind(asLength(load(memberAt(buffer, offsetof(mc_buffer, length))))));
}

} // namespace minicob::core::lowering
