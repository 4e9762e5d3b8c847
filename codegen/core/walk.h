// Visits everything in a block, in the order it runs. An analysis overrides the hooks it needs.
#pragma once

#include "codegen/core/core.h"

namespace minicob::core {

template <typename... Lambdas>
struct Overloaded : Lambdas... {
  using Lambdas::operator()...;
};
template <typename... Lambdas>
Overloaded(Lambdas...) -> Overloaded<Lambdas...>;

class Walker {
public:
  virtual ~Walker() = default;
  void walk(Module &module);
  void walk(Block &block);
  void walk(const ExprPtr &expr);
  /// Visits the expressions that give its address and length.
  void walk(const Place &place);

protected:
  virtual void enter(Statement & /*statement*/) {}
  virtual void leave(Statement & /*statement*/) {}
  /// Called after the operands. The operand of a Bound is visited at its Let only.
  virtual void visit(Expr & /*expr*/) {}
};

} // namespace minicob::core
