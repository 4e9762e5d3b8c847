// Visits everything in a block, in the order it runs. An analysis overrides the hooks it needs.
#pragma once

#include "codegen/core/core.h"

#include <llvm/ADT/STLFunctionalExtras.h>
#include <llvm/ADT/SmallVector.h>

namespace minicob::core {

template <typename... Lambdas>
struct Overloaded : Lambdas... {
  using Lambdas::operator()...;
};
template <typename... Lambdas>
Overloaded(Lambdas...) -> Overloaded<Lambdas...>;

/// The expressions directly below one, in the order they are evaluated. A Bound has one.
llvm::SmallVector<ExprPtr, 3> operandsOf(const Expr &expr);
/// A copy of the node, with each operand replaced by what `change` makes of it.
ExprPtr mapOperands(const Expr &expr, llvm::function_ref<ExprPtr(const ExprPtr &)> change);
/// The places that the node itself reads, or takes the address of.
llvm::SmallVector<const Place *, 2> placesOf(const Expr &expr);

/// The visitor pattern, over statements and expressions.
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
