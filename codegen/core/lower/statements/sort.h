// SORT, MERGE, RELEASE and RETURN. The runtime sorts by plain bytes. Compiled code turns each
// record's keys, whatever their usage and direction, into bytes that order the same way.
#pragma once

#include "codegen/core/lower/context.h"

namespace minicob::core::lowering {

/// RELEASE of the record area.
void emitRelease(Context &context, const sema::File &file, const ExprPtr &length);
/// RETURN, which is READ of a sort file.
void lowerReturn(Context &context, const ast::Read &statement);
void lower(Context &context, const ast::Sort &statement);

} // namespace minicob::core::lowering
