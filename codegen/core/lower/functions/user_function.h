// User-defined functions. A function is a program whose first parameter, before the ones it names,
// is where its result goes. Within a source file that is an item like its RETURNING item. Another
// source file cannot know that item, and calls a wrapper that fills in an mc_function_result.
#pragma once

#include "codegen/core/lower/context.h"

namespace minicob::core::lowering {

/// FUNCTION name (arguments), for a function that the user wrote.
Operand lowerUserFunction(Context &context, const ast::Expr &expr);
/// Copies a function's result to its caller, and gives its length.
ExprPtr deliverResult(Context &context, const DataItem &result);
/// Builds the wrapper through which other source files call the current function, and the function
/// with which they DISPLAY its result.
void exportFunction(Context &context);

} // namespace minicob::core::lowering
