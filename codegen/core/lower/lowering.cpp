// The building blocks that the rest of lowering is written with.

#include "codegen/core/lower/lowering.h"

namespace minicob::core {

Block Lowering::capture(const Action &action) {
  Block captured;
  Block *outer = std::exchange(block, &captured);
  Location outerLocation = location;
  if (action)
    action();
  block = outer;
  location = outerLocation;
  return captured;
}

void Lowering::emitIf(ExprPtr condition, const Action &then, const Action &otherwise) {
  Block thenBlock = capture(then);
  Block elseBlock = capture(otherwise);
  emit(If{std::move(condition), std::move(thenBlock), std::move(elseBlock)});
}

void Lowering::emitScope(const std::function<void(int)> &body, bool repeats) {
  int label = ++labels;
  emit(Scope{label, repeats, capture([&] { body(label); })});
}

void Lowering::leaveIf(ExprPtr condition, int label) {
  emitIf(std::move(condition), [&] { emit(Leave{label}); });
}

void Lowering::emitCountedLoop(const ExprPtr &count,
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

ExprPtr Lowering::bind(ExprPtr value) {
  if (value->op == Op::Constant || value->op == Op::Bound)
    return value;
  // A Let is known by its node, so it gets one that nothing else shares.
  value = std::make_shared<Expr>(*value);
  emit(Let{value});
  return make(Op::Bound, {value});
}

ExprPtr Lowering::emitCall(const Routine &routine, const std::vector<CallArgument> &arguments) {
  return bind(call(routine, arguments));
}

void Lowering::assign(const Place &place, ExprPtr value) {
  emit(Store{.place = place, .value = std::move(value)});
}

void Lowering::increase(const Place &place, ExprPtr amount) {
  assign(place, add(load(place), std::move(amount)));
}

void Lowering::lowerHandlers(const ExprPtr &raised, const ast::Handlers &handlers) {
  auto run = [&](const std::optional<ast::Block> &statements) -> Action {
    return [&] {
      if (statements)
        lower(*statements);
    };
  };
  if (handlers.on || handlers.notOn)
    emitIf(raised, run(handlers.on), run(handlers.notOn));
}

Function &Lowering::newFunction(Function::Kind kind, std::string name) {
  auto &list =
      kind == Function::Kind::Paragraph ? state->program->paragraphs : state->program->functions;
  return list.emplace_back(
      Function{.kind = kind, .name = std::move(name), .program = state->program});
}

void Lowering::appendTo(Function &target, const Action &action) {
  Function *outer = std::exchange(current, &target);
  std::ranges::move(capture(action), std::back_inserter(target.body));
  current = outer;
}

ExprPtr Lowering::invoke(const Function &target, std::vector<ExprPtr> arguments) {
  arguments.insert(arguments.begin(), symbolOf(&target));
  ExprPtr result = make(Op::Invoke, std::move(arguments));
  result->result = target.kind == Function::Kind::Entry ? CType::Int32 : CType::Void;
  return bind(result);
}

} // namespace minicob::core
