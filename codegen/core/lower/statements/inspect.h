// INSPECT. One phrase, or phrases that cannot meet, each become a scan made for the purpose; the
// general case is one scan that tries every phrase at each position.
#pragma once

#include "codegen/core/lower/context.h"

namespace minicob::core::lowering {

void lower(Context &context, const ast::Inspect &statement);
/// The byte, if the text is a literal of one.
std::optional<int> singleByte(const Place &text);
/// Where the pattern first is; the length of the text if it is nowhere.
ExprPtr findPattern(Context &context, const Place &text, const Place &pattern);

} // namespace minicob::core::lowering
