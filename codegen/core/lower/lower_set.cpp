// SET, and the two statements that set pointers: ALLOCATE and FREE.

#include "codegen/core/lower/lowering.h"
#include "runtime/process.h"

namespace minicob::core {

using SetAction = ast::Set::Action;

/// A pointer item, or ADDRESS OF a record that can be moved.
Place Lowering::pointerReceiver(const ast::Expr &target) {
  if (target.kind == ast::Expr::Kind::AddressOf)
    return addressCell(*target.operands[0]->item->area);
  return receiver(target).place;
}

void Lowering::lower(const ast::Set &statement) {
  for (const ast::Set::Clause &clause : statement.clauses) {
    if (clause.action == SetAction::Environment) {
      Place name = text(*clause.targets.front());
      Place value = text(*clause.value);
      emitCall(RUNTIME(mc_environment_set), {name, name.length, value, value.length});
      continue;
    }
    Operand value = clause.value ? operand(*clause.value) : Operand{};
    if (clause.value && clause.targets.size() > 1)
      value = freeze(value);
    for (const ast::ExprPtr &target : clause.targets) {
      if (const sema::ConditionName *name = target->condition) {
        Operand chosen = operand(clause.action == SetAction::True ? *name->values.front().low
                                                                  : *name->falseValue);
        move(chosen, conditionVariable(*target, true));
      } else if (target->item && target->item->special == sema::Register::Switch) {
        emitCall(RUNTIME(mc_switch_set), {target->item->switchNumber, number(value)});
      } else if (clause.action == SetAction::Assign) {
        move(value, {.place = pointerReceiver(*target)});
      } else {
        ExprPtr amount = number(value);
        increase(pointerReceiver(*target),
                 clause.action == SetAction::Up ? amount : make(Op::Negate, {amount}));
      }
    }
  }
}

void Lowering::lower(const ast::Allocate &statement) {
  const DataItem *based = statement.based ? statement.based->item->area : nullptr;
  ExprPtr size = based ? constant(based->areaSize) : bind(integer(*statement.size));
  ExprPtr pointer = emitCall(RUNTIME(mc_allocate), {size});
  if (based)
    assign(addressCell(*based), pointer);
  if (statement.returning)
    assign(pointerReceiver(*statement.returning), pointer);
  if (statement.fill || (based && statement.initialized))
    emitIf(compare(pointer, Relation::NotEqual, 0), [&] {
      if (statement.fill)
        move(operand(*statement.fill), {.place = pointedTo(pointer, size), .isGroup = true});
      else
        emit(Reset{storageOf(*based)});
    });
}

void Lowering::lower(const ast::Free &statement) {
  for (const ast::ExprPtr &target : statement.targets) {
    bool isRecord = target->item && (target->category != Category::Pointer || target->item->based);
    Place pointer = isRecord ? addressCell(*target->item->area) : pointerReceiver(*target);
    emitIf(compare(emitCall(RUNTIME(mc_free), {load(pointer)}), Relation::NotEqual, 0),
           [&] { assign(pointer, constant(0)); });
  }
}

} // namespace minicob::core
