// Appends statements of core to a block, as LLVM's IRBuilder appends instructions. It knows nothing
// of COBOL. A nested block is built by a lambda, so that the C++ has the shape of the code it
// makes:
//
//     builder.emitLoop([&](int done) {
//       builder.leaveIf(compare(load(count), Relation::Equal, 0), done);
//       builder.increase(count, constant(-1));
//     });
#pragma once

#include "codegen/core/build.h"

#include <functional>

namespace minicob::core::lowering {

using Action = std::function<void()>;

class Builder {
public:
  explicit Builder(Module &module) : module(module) {}

  Program *program = nullptr; ///< New functions and storage belong to it.
  Function *function = nullptr;
  Location location; ///< What new statements get.

  // Blocks and functions.
  Function &newFunction(Function::Kind kind, std::string name);
  /// Adds to a function's body the statements that `action` emits.
  void appendTo(Function &target, const Action &action);
  /// Gives the statements that `action` emits, rather than appending them.
  Block capture(const Action &action);
  void append(Block statements);

  // Statements.
  template <typename Node>
  void emit(Node node) {
    block->push_back({location, std::move(node)});
  }
  void assign(const Place &place, ExprPtr value);
  void increase(const Place &place, ExprPtr amount);
  /// Evaluates the value now, and gives an expression that stands for the result.
  ExprPtr bind(ExprPtr value);
  /// These two call now, and give the result.
  ExprPtr emitCall(const Routine &routine, const std::vector<CallArgument> &arguments = {});
  ExprPtr invoke(const Function &target, std::vector<ExprPtr> arguments = {});

  // Control.
  void emitIf(ExprPtr condition, const Action &then, const Action &otherwise = {});
  int newLabel() { return ++labels; }
  /// These two hand their body the label that Leave takes.
  void emitScope(const std::function<void(int)> &body);
  void emitLoop(const std::function<void(int)> &body);
  void leaveIf(ExprPtr condition, int label);
  /// Runs the body for each integer from 1 to `count`.
  void emitCountedLoop(const ExprPtr &count, const std::function<void(const ExprPtr &)> &body);

  // Storage that the program did not declare. newPlace takes its kind, newStatic is static, and the
  // rest are temporaries.
  Place newPlace(Storage::Kind kind, std::string name, const Representation *representation);
  Place newStatic(const std::string &name);
  Place newInteger(const std::string &name);
  Place newText(int64_t size, const std::string &name = "text");
  Place newDecimals(int64_t count = 1);

  // Views of other storage.
  /// The text at an address.
  Place pointedTo(ExprPtr pointer, ExprPtr length);
  /// The text that an mc_buffer holds now.
  Place textIn(const Place &buffer);

private:
  Module &module;
  Block *block = nullptr;
  int labels = 0;
};

} // namespace minicob::core::lowering
