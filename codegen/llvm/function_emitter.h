// Turns one core function into LLVM IR. Its methods are in the emit_*.cpp files, by topic.
#pragma once

#include "codegen/llvm/backend.h"
#include "codegen/llvm/module_emitter.h"
#include "codegen/llvm/recent_stores.h"

namespace minicob::codegen {

using core::Expr;
using core::Place;

/// numerator / denominator / 10^scale. The denominator is positive, and 1 for an Exact value.
struct Rational {
  Number numerator;
  Number denominator;
  int scale = 0;
};

/// A value brought to a scale. The two conditions are null when they cannot hold.
struct Outcome {
  Number value;
  llvm::Value *failed = nullptr; ///< There is no value, as after a division by zero.
  llvm::Value *huge = nullptr;   ///< The value has more than 38 digits, and these are its last.
};

class FunctionEmitter {
public:
  FunctionEmitter(ModuleEmitter &module, const core::Function &source);
  void emit();

private:
  /// One attempt to evaluate an expression with integers.
  struct Attempt {
    llvm::Value *failed = nullptr;
    llvm::BasicBlock *giveUp = nullptr; ///< Starts over with the runtime's long decimals.
    std::vector<Rational> quotients;    ///< Those that the language would have cut short.
  };

  // emit_statement.cpp
  void emit(const core::Block &block);
  void emit(const core::Let &let);
  void emit(const core::If &branch);
  void emit(const core::Scope &scope);
  void emit(const core::Leave &leave);
  void emit(const core::Perform &perform);
  void emit(const core::GoTo &jump);
  void emit(const core::Run &run);
  void emit(const core::Return &exit);
  void emit(const core::Stop &stop);
  void emit(const core::Fault &fault);
  void emitFault(const std::string &message, llvm::ArrayRef<llvm::Value *> values);
  /// After a jump, what follows goes into a block that nothing reaches.
  void startDeadBlock();
  void enterFrame();
  void leaveFrame();

  // emit_place.cpp
  llvm::Value *allocate(llvm::Type *type, const llvm::Twine &name);
  llvm::Value *addressOf(const core::Storage &storage);
  llvm::Value *addressOf(const Place &place);
  llvm::Value *nativeAddress(const Place &place);
  llvm::Value *lengthOf(const Place &place) { return emitInt64(*place.length); }
  Field fieldAt(const Place &place);
  Number load(const Place &place);
  void storeNative(const Place &place, Number value);
  void store(const Place &place, Number value);
  void emit(const core::Reset &reset);
  void resetNative(const core::Variable &variable);

  // emit_store.cpp
  void emit(const core::Store &store);
  void emitPackedAddition(const core::Store &store);
  std::optional<Number> emitRounded(const core::Store &store);
  void emitVerbatim(const core::Store &store);
  void emitFloatStore(const core::Store &store);
  Number dropHighOrder(Number value, const sema::Representation &representation);
  void storeUnless(llvm::Value *sizeError, const core::Store &store,
                   llvm::function_ref<void()> body);

  // emit_arithmetic.cpp
  Outcome emitScaled(const Expr &expr, int scale, core::Rounding rounding);
  Number emitInteger(const Expr &expr);
  Number valueOrZero(const Outcome &outcome);
  llvm::Value *emitInt64(const Expr &expr) { return builder.resize(emitInteger(expr), 64); }
  llvm::Value *emitNumericComparison(const Expr &comparison);
  void tryIntegers(llvm::function_ref<std::vector<llvm::Value *>(Attempt &)> quick,
                   llvm::function_ref<std::vector<llvm::Value *>()> slow,
                   std::vector<llvm::Value *> &results);
  Rational emitRational(const Expr &expr, Attempt &attempt);
  Number emitLeaf(const Expr &expr, Attempt &attempt);
  Rational sum(const Rational &a, const Rational &b, bool subtracts);
  Rational product(const Rational &a, const Rational &b);
  Rational quotient(const Expr &expr, Attempt &attempt);
  Rational remainder(const Expr &expr, Attempt &attempt);
  Number nonzeroMagnitude(Number divisor, Attempt &attempt);
  Number round(const Rational &value, const core::Shape &shape, int scale, core::Rounding rounding,
               Attempt &attempt);
  void giveUpIfCut(llvm::Value *onEdge, Attempt &attempt);
  Number emitChecked(const Expr &expr);

  // emit_decimal.cpp
  llvm::Value *newDecimal();
  llvm::Value *emitDecimal(const Expr &expr, llvm::Value *&failed);
  llvm::Value *decimalOf(Number value, int scale);
  llvm::Value *emitDecimalOperation(const Expr &expr, llvm::Value *&failed);
  llvm::Value *isInvalid(llvm::Value *decimal);
  llvm::Value *decimalSign(llvm::Value *decimal);
  Outcome scaleDecimal(const Expr &expr, int scale, core::Rounding rounding);
  void copyDecimal(llvm::Value *target, llvm::Value *decimal);

  // emit_float.cpp
  llvm::Value *emitFloat(const Expr &expr);
  llvm::Value *emitDecimalAsDouble(const Expr &expr);
  llvm::Value *floatPower(llvm::Value *base, llvm::Value *exponent);
  llvm::Value *isNotFinite(llvm::Value *value);
  llvm::Value *nanIf(llvm::Value *failed, llvm::Value *value);
  llvm::Value *loadFloat(const Place &place);
  void storeFloat(const Place &place, llvm::Value *value);
  llvm::Value *compareFloats(llvm::Value *a, core::Relation relation, llvm::Value *b);

  // emit_estimate.cpp
  llvm::Value *estimateOf(const Outcome &integer, int scale);
  llvm::Value *emitEstimate(const Expr &expr);
  Outcome scaleEstimate(const Expr &expr, int scale, core::Rounding rounding);
  llvm::Value *emitCutToDouble(const Expr &expr, llvm::function_ref<llvm::Value *()> exactly);
  llvm::Value *emitEstimatedComparison(const Expr &comparison,
                                       llvm::function_ref<llvm::Value *()> exactly);

  // emit_condition.cpp
  llvm::Value *emitCondition(const Expr &condition);
  llvm::Value *emitShortCircuit(const Expr &condition);
  llvm::Value *holds(core::Relation relation, llvm::Value *order);
  llvm::Value *emitNumericClass(const Place &place);

  // emit_text.cpp
  void emit(const core::Copy &copy);
  void emit(const core::Fill &fill);
  void fill(llvm::Value *target, llvm::Value *length, std::string_view pattern);
  llvm::Value *emitTextComparison(const Expr &comparison);
  llvm::Value *emitInClass(const Expr &test);

  // emit_call.cpp
  llvm::Value *emitPointer(const Expr &expr);
  llvm::Value *emitAs(const Expr &expr, llvm::Type *type);
  llvm::Value *emitRaw(const Expr &expr);
  llvm::Value *emitSymbol(const Expr &expr);
  llvm::Value *emitInvoke(const Expr &expr);
  llvm::Value *traced(const std::string &what, llvm::function_ref<llvm::Value *()> makeCall);
  llvm::CallInst *call(const core::Routine &routine, llvm::ArrayRef<llvm::Value *> arguments);

  ModuleEmitter &module;
  const core::Function &source;
  llvm::Function *function;
  Builder builder;
  const core::Statement *statement = nullptr; ///< The one being emitted.

  llvm::BasicBlock *allocas;
  llvm::SwitchInst *resumption = nullptr;
  std::map<const void *, llvm::Value *> locals; ///< By temporary storage or variable.
  std::map<const Expr *, llvm::Value *> bound;
  std::map<int, llvm::BasicBlock *> scopeEnds;
  std::vector<llvm::Value *> decimals; ///< Scratch, reused by each statement.
  size_t decimalsInUse = 0;
  RecentStores recent;

  llvm::Value *ownFrame = nullptr;
  std::vector<std::pair<llvm::GlobalVariable *, llvm::Value *>> callerState;
};

} // namespace minicob::codegen
