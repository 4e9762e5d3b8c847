// A function's outline, and the statements that steer control within it.

#include "codegen/llvm/function_emitter.h"
#include "runtime/fault.h"
#include "runtime/process.h"
#include "runtime/stack.h"

#include <llvm/Transforms/Utils/BasicBlockUtils.h>

namespace minicob::codegen {

using llvm::BasicBlock;
using llvm::Value;
using Kind = core::Function::Kind;

/// A larger frame comes from the heap.
constexpr int64_t maxStackFrame = 256;

FunctionEmitter::FunctionEmitter(ModuleEmitter &module, const core::Function &source)
    : module(module), source(source), function(module.functionFor(source)), builder(module.context),
      allocas(BasicBlock::Create(module.context, "entry", function)) {}

void FunctionEmitter::emit() {
  builder.SetInsertPoint(allocas);
  if (module.debugInfo)
    builder.SetCurrentDebugLocation(module.debugInfo->describe(*function, source));
  BasicBlock *start = builder.newBlock("start");
  if (source.resumable)
    resumption = builder.CreateSwitch(function->getArg(0), start);
  else
    builder.CreateBr(start);
  builder.SetInsertPoint(start);
  if (source.kind == Kind::Entry)
    enterFrame();

  emit(source.body);
  if (function->getReturnType()->isVoidTy())
    builder.CreateRetVoid();
  else
    builder.CreateRet(llvm::ConstantInt::get(function->getReturnType(), next::fallThrough));
  llvm::EliminateUnreachableBlocks(*function);
  llvm::MergeBlockIntoPredecessor(start);
}

void FunctionEmitter::emit(const core::Block &block) {
  const core::Statement *outer = statement;
  auto moveTo = [&](const core::Statement *current) {
    statement = current;
    builder.favorsSpeed = module.optimize && source.hot && current && current->repeated;
    if (module.debugInfo && current && current->location.isValid())
      builder.SetCurrentDebugLocation(module.debugInfo->at(*function, current->location));
  };
  recent.enterBlock();
  for (const core::Statement &current : block) {
    moveTo(&current);
    decimalsInUse = 0;
    std::visit([&](const auto &node) { emit(node); }, current.node);
  }
  recent.leaveBlock();
  moveTo(outer);
}

void FunctionEmitter::startDeadBlock() { builder.SetInsertPoint(builder.newBlock("dead")); }

void FunctionEmitter::emit(const core::Let &let) {
  const Expr &expr = *let.value;
  Value *value = nullptr;
  if (expr.op == Expr::Op::Call || expr.op == Expr::Op::Invoke) {
    value = emitRaw(expr);
  } else if (expr.shape.kind == core::Shape::Kind::Boolean) {
    value = emitCondition(expr);
  } else if (expr.shape.kind == core::Shape::Kind::Float) {
    value = emitFloat(expr);
  } else if (expr.shape.kind == core::Shape::Kind::Exact && !expr.shape.mayOverflow) {
    value = valueOrZero(emitScaled(expr, expr.shape.scale, core::Rounding::Truncation)).value;
  } else {
    Value *failed = nullptr;
    Value *decimal = emitDecimal(expr, failed);
    value = newDecimal();
    decimals.erase(decimals.begin() + --decimalsInUse);
    copyDecimal(value, decimal);
  }
  bound[&expr] = value;
}

void FunctionEmitter::emit(const core::If &branch) {
  Value *condition = emitCondition(*branch.condition);
  BasicBlock *thenBlock = builder.newBlock("if.then");
  BasicBlock *end = builder.newBlock("if.end");
  BasicBlock *elseBlock = branch.elseBlock.empty() ? end : builder.newBlock("if.else");
  builder.CreateCondBr(condition, thenBlock, elseBlock);
  for (auto [start, body] :
       {std::pair(thenBlock, &branch.thenBlock), std::pair(elseBlock, &branch.elseBlock)}) {
    if (start == end)
      continue;
    start->moveAfter(&function->back());
    builder.SetInsertPoint(start);
    emit(*body);
    builder.CreateBr(end);
  }
  end->moveAfter(&function->back());
  builder.SetInsertPoint(end);
}

void FunctionEmitter::emit(const core::Scope &scope) {
  BasicBlock *top = nullptr;
  if (scope.repeats) {
    recent.forgetAll();
    top = builder.newBlock("loop");
    builder.CreateBr(top);
    builder.SetInsertPoint(top);
  }
  emit(scope.body);
  BasicBlock *end = scopeEnds[scope.label];
  if (!top && !end)
    return;
  builder.CreateBr(top ? top : end);
  if (!end)
    return startDeadBlock();
  end->moveAfter(&function->back());
  builder.SetInsertPoint(end);
}

void FunctionEmitter::emit(const core::Leave &leave) {
  BasicBlock *&end = scopeEnds[leave.label];
  if (!end)
    end = builder.newBlock("done");
  builder.CreateBr(end);
  startDeadBlock();
}

void FunctionEmitter::emit(const core::Perform &perform) {
  recent.forgetAll();
  const core::Range &range = *perform.range;
  bool isOwn = range.program == source.program;
  if (range.isFunction) {
    Value *answer =
        traced("in " + range.program->paragraphs[range.first].name + ", performed", [&] {
          llvm::CallInst *performed = builder.CreateCall(module.functionFor(range));
          module.planCall(performed, range.inlined && statement->repeated);
          return performed;
        });
    if (range.returns && isOwn) {
      BasicBlock *leave = builder.newBlock("leave");
      builder.branchIfRare(builder.CreateIsNotNull(answer), leave, "performed");
      llvm::ReturnInst::Create(module.context, builder.getInt32(next::leaveProgram), leave);
    }
    return;
  }
  int site = module.siteNumbers.at(statement);
  if (!isOwn) {
    builder.CreateCall(module.mainPath(*range.program),
                       {builder.getInt32(range.first), builder.getInt32(site)});
    return;
  }
  builder.CreateRet(builder.getInt32(next::perform(site)));
  builder.SetInsertPoint(builder.newBlock("resume"));
  resumption->addCase(builder.getInt32(site), builder.GetInsertBlock());
}

void FunctionEmitter::emit(const core::GoTo &jump) {
  builder.CreateRet(builder.getInt32(next::goTo(jump.paragraph)));
  startDeadBlock();
}

void FunctionEmitter::emit(const core::Run &run) {
  recent.forgetAll();
  builder.CreateCall(module.mainPath(*source.program),
                     {builder.getInt32(run.paragraph), builder.getInt32(0)});
}

void FunctionEmitter::emit(const core::Return &exit) {
  Value *value = source.kind == Kind::Paragraph ? builder.getInt32(next::leaveProgram)
                                                : emitAs(*exit.value, function->getReturnType());
  leaveFrame();
  builder.CreateRet(value);
  startDeadBlock();
}

void FunctionEmitter::emit(const core::Stop &stop) {
  call(RUNTIME(mc_stop_run), emitAs(*stop.status, builder.getInt32Ty()));
  builder.CreateUnreachable();
  startDeadBlock();
}

void FunctionEmitter::emit(const core::Fault &fault) {
  llvm::SmallVector<Value *> values;
  for (const core::ExprPtr &value : fault.values)
    values.push_back(emitInt64(*value));
  emitFault(fault.message, values);
  startDeadBlock();
}

void FunctionEmitter::emitFault(const std::string &message, llvm::ArrayRef<Value *> values) {
  // Where only one PERFORM leads here, the chain is known without keeping a trace.
  int longestChain = module.source.tracesCalls ? 0 : 8;
  std::string text = message;
  const core::Function *paragraph = &source;
  for (int i = 0; i < longestChain && paragraph->onlyPerform; ++i) {
    text += "\n  in " + paragraph->name + ", performed at " +
            module.where(paragraph->onlyPerform->location);
    paragraph = paragraph->onlyPerformer;
  }
  llvm::SmallVector<Value *> arguments{module.cString(module.where(statement->location)),
                                       module.cString(text)};
  llvm::append_range(arguments, values);
  arguments.resize(5, builder.getInt64(0));
  call(RUNTIME(mc_fault), arguments);
  builder.CreateUnreachable();
}

/// Paragraphs find a reentrant program's storage through globals. Each call points them at its own,
/// and puts back its caller's when it returns.
void FunctionEmitter::enterFrame() {
  if (!module.frames.contains(source.program))
    return;
  const Frame &frame = module.frames[source.program];
  auto save = [&](llvm::GlobalVariable *global) {
    llvm::LoadInst *value = builder.CreateLoad(global->getValueType(), global, "caller");
    module.tag(value, Memory::Native);
    callerState.emplace_back(global, value);
  };
  save(frame.pointer);
  for (const core::Variable *variable : frame.natives)
    save(module.globalFor(*variable));
  ownFrame = frame.size <= maxStackFrame
                 ? allocate(llvm::ArrayType::get(builder.getInt8Ty(), frame.size), "frame")
                 : call(RUNTIME(mc_frame_allocate), builder.getInt64(frame.size));
  module.tag(builder.CreateStore(ownFrame, frame.pointer), Memory::Native);
}

void FunctionEmitter::leaveFrame() {
  for (auto [global, value] : callerState)
    module.tag(builder.CreateStore(value, global), Memory::Native);
  if (ownFrame && !llvm::isa<llvm::AllocaInst>(ownFrame))
    call(RUNTIME(mc_frame_free), ownFrame);
}

} // namespace minicob::codegen
