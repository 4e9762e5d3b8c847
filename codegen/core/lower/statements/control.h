// IF, EVALUATE, GO TO, ALTER, and the statements that leave something.
#pragma once

#include "codegen/core/lower/programs/paragraphs.h"

namespace minicob::core::lowering {

/// Makes `label` name the end of the body. It gets a Scope only if something leaves it.
void emitExitScope(Context &context, int &label, const Action &body);
/// Lowers the sentences of one paragraph of core.
void lowerPart(Context &context, const ParagraphPart &part);
void lower(Context &context, const ast::If &statement);
void lower(Context &context, const ast::Evaluate &statement);
/// An independent segment starts afresh whenever control comes to it from another.
void enterSegment(Context &context, int target);
void lower(Context &context, const ast::GoTo &statement);
void lower(Context &context, const ast::Alter &statement);
/// Once every ALTER has been seen, gives each altered paragraph its choice of targets.
void finishAlteredParagraphs(Context &context);
void lower(Context &context, const ast::Exit &statement);

} // namespace minicob::core::lowering
