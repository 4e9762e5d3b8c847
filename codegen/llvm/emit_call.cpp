// Calls of the runtime, of COBOL programs and of C, and the machine values that they pass.

#include "codegen/llvm/function_emitter.h"
#include "runtime/fault.h"

namespace minicob::codegen {

using llvm::Value;
using Op = Expr::Op;

llvm::CallInst *FunctionEmitter::call(const core::Routine &routine,
                                      llvm::ArrayRef<Value *> arguments) {
  return builder.CreateCall(module.routine(routine), arguments);
}

/// Puts an mc_trace on the runtime's list for as long as the call lasts.
Value *FunctionEmitter::traced(const std::string &what, llvm::function_ref<Value *()> makeCall) {
  if (!module.source.tracesCalls)
    return makeCall();
  Value *head = module.module.getOrInsertGlobal("mc_trace_head", builder.getPtrTy());
  Value *trace = allocate(llvm::ArrayType::get(builder.getInt8Ty(), sizeof(mc_trace)), "trace");
  Value *caller = builder.CreateLoad(builder.getPtrTy(), head, "caller");
  builder.storeBytes(caller, trace, offsetof(mc_trace, caller));
  builder.storeBytes(module.cString(what + " at " + module.where(statement->location)), trace,
                     offsetof(mc_trace, note));
  builder.CreateStore(trace, head);
  Value *result = makeCall();
  builder.CreateStore(caller, head);
  return result;
}

Value *FunctionEmitter::emitPointer(const Expr &expr) {
  switch (expr.op) {
  case Op::Address:
  case Op::Symbol:
  case Op::Argument:
  case Op::Bound:
  case Op::Call:
  case Op::Invoke: {
    Value *value = emitRaw(expr);
    if (value->getType()->isPointerTy())
      return value;
    return builder.CreateIntToPtr(builder.resize({value, expr.shape.range}, 64),
                                  builder.getPtrTy());
  }
  default: return builder.CreateIntToPtr(emitInt64(expr), builder.getPtrTy());
  }
}

Value *FunctionEmitter::emitAs(const Expr &expr, llvm::Type *type) {
  if (type->isPointerTy())
    return emitPointer(expr);
  if (type->isFloatingPointTy())
    return builder.CreateFPTrunc(emitFloat(expr), type);
  return builder.resize(emitInteger(expr), type->getIntegerBitWidth());
}

/// The value of an expression that is not arithmetic, in whatever type it comes.
Value *FunctionEmitter::emitRaw(const Expr &expr) {
  switch (expr.op) {
  case Op::Bound: return bound.at(expr.operands[0].get());
  case Op::Argument: return function->getArg(expr.value);
  case Op::Address: return addressOf(expr.place);
  case Op::Symbol: return emitSymbol(expr);
  case Op::Invoke: {
    auto invoke = [&] { return emitInvoke(expr); };
    bool isTraced =
        source.kind == core::Function::Kind::Paragraph && expr.result != core::CType::Void;
    Value *result = isTraced ? traced("called from " + source.program->name, invoke) : invoke();
    recent.forgetAll();
    return result;
  }
  default: break;
  }
  llvm::SmallVector<Value *> arguments;
  for (size_t i = 0; i < expr.operands.size(); ++i)
    arguments.push_back(emitAs(*expr.operands[i], module.typeOf(expr.routine->parameters[i])));
  recent.forgetAll();
  return call(*expr.routine, arguments);
}

Value *FunctionEmitter::emitSymbol(const Expr &expr) {
  if (expr.function)
    return module.functionFor(*expr.function);
  if (expr.routine)
    return module.routine(*expr.routine);
  if (Value *known = module.module.getNamedValue(expr.text))
    return known;
  // A weak symbol is null if nothing defines it, so a program that is missing still links.
  return llvm::Function::Create(llvm::FunctionType::get(builder.getVoidTy(), true),
                                llvm::GlobalValue::ExternalWeakLinkage, expr.text, module.module);
}

Value *FunctionEmitter::emitInvoke(const Expr &expr) {
  Value *callee = emitPointer(*expr.operands[0]);
  auto operands = llvm::ArrayRef(expr.operands).drop_front();
  llvm::SmallVector<Value *> arguments;
  llvm::Type *result = module.typeOf(expr.result);

  if (const Expr &symbol = *expr.operands[0]; symbol.function || symbol.routine) {
    auto *known = llvm::cast<llvm::Function>(callee);
    for (const llvm::Argument &parameter : known->args())
      arguments.push_back(parameter.getArgNo() < operands.size()
                              ? emitAs(*operands[parameter.getArgNo()], parameter.getType())
                              : llvm::Constant::getNullValue(parameter.getType()));
    llvm::CallInst *value = builder.CreateCall(known, arguments);
    if (!builder.favorsSpeed)
      module.planCall(value, false);
    if (result->isVoidTy())
      return value;
    if (result->isFloatingPointTy())
      return builder.CreateSIToFP(value, result);
    return result->isPointerTy() ? builder.CreateIntToPtr(value, result)
                                 : builder.CreateSExtOrTrunc(value, result);
  }

  llvm::SmallVector<llvm::Type *> types;
  for (const core::ExprPtr &operand : operands) {
    types.push_back(operand->op == Op::ToFloat   ? module.typeOf(operand->result)
                    : operand->op == Op::Address ? builder.getPtrTy()
                                                 : static_cast<llvm::Type *>(builder.getInt64Ty()));
    arguments.push_back(emitAs(*operand, types.back()));
  }
  // The callee may be like printf, and on x86-64 calling it so suits any other too.
  return builder.CreateCall(llvm::FunctionType::get(result, types, true), callee, arguments);
}

} // namespace minicob::codegen
