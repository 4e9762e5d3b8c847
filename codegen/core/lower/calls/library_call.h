// CALL of a row of tables/library_routines.def.
#pragma once

#include "codegen/core/lower/calls/arguments.h"

namespace minicob::core::lowering {

/// The row of library_routines.def that a CALL names; null if it names something else.
const sema::LibraryRoutine *libraryRoutineOf(Context &context, const ast::Call &statement);
/// The row's letters say which arguments are numbers. The others go by their address.
std::vector<PassedArgument> passToLibrary(Context &context, const ast::Call &statement,
                                          const sema::LibraryRoutine &library);
/// The result of an INLINE_ROUTINE row.
ExprPtr lowerInlineRoutine(Context &context, const ast::Call &statement,
                           const sema::LibraryRoutine &library);

} // namespace minicob::core::lowering
