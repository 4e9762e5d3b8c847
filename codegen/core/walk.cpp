#include "codegen/core/walk.h"

namespace minicob::core {

void Walker::walk(Module &module) {
  for (Program &program : module.programs)
    for (auto *functions : {&program.functions, &program.paragraphs})
      for (Function &function : *functions)
        if (function.reachable)
          walk(function.body);
}

void Walker::walk(Block &block) {
  for (Statement &statement : block) {
    enter(statement);
    std::visit(Overloaded{
                   [&](Store &store) {
                     walk(store.value);
                     walk(store.place);
                     walk(store.onSizeError);
                   },
                   [&](Copy &copy) {
                     walk(copy.source);
                     walk(copy.target);
                   },
                   [&](Fill &fill) {
                     walk(fill.pattern);
                     walk(fill.target);
                   },
                   [&](Reset &reset) { walk(reset.storage->address); },
                   [&](Let &let) { walk(let.value); },
                   [&](If &branch) {
                     walk(branch.condition);
                     walk(branch.thenBlock);
                     walk(branch.elseBlock);
                   },
                   [&](Scope &scope) { walk(scope.body); },
                   [&](Return &exit) { walk(exit.value); },
                   [&](Stop &stop) { walk(stop.status); },
                   [&](Fault &fault) {
                     for (const ExprPtr &value : fault.values)
                       walk(value);
                   },
                   [](auto &) {},
               },
               statement.node);
    leave(statement);
  }
}

void Walker::walk(const ExprPtr &expr) {
  if (!expr)
    return;
  walk(expr->block);
  walk(expr->place);
  walk(expr->other);
  if (expr->op != Expr::Op::Bound)
    for (const ExprPtr &operand : expr->operands)
      walk(operand);
  visit(*expr);
}

void Walker::walk(const Place &place) {
  if (!place)
    return;
  walk(place.storage->address);
  for (const Subscript &subscript : place.subscripts)
    walk(subscript.index);
  walk(place.skip);
  walk(place.length);
}

} // namespace minicob::core
