// How a result reaches a caller that may not know its PICTURE. A program returns an integer, as C
// expects, and leaves its whole RETURNING item in mc_returned. If the caller's item has another
// form, the callee describes the result in every form that it may want: see runtime/programs.h.
#pragma once

#include "codegen/core/lower/calls/arguments.h"

namespace minicob::core::lowering {

/// Calls a function in another source file.
Operand describedResult(Context &context, const ExprPtr &entry,
                        const std::vector<PassedArgument> &arguments);
/// Fills in the mc_function_result that the current function's first argument points to.
void describeResult(Context &context, const Operand &result);
/// Leaves a program's RETURNING item where a COBOL caller looks for it.
void publishResult(Context &context, const ProgramState::EntryPoint &entry, const Operand &result);
/// CALL ... RETURNING: moves the callee's RETURNING item to `target`, or if it has none, or is
/// written in C, the value that it `returned`.
void receiveResult(Context &context, const ExprPtr &callee, const ExprPtr &returned,
                   const Operand &target);
/// Has the function that made a result DISPLAY it, as only it knows the PICTURE.
void displayDescribed(Context &context, const ExprPtr &stream, const Place &described);

} // namespace minicob::core::lowering
