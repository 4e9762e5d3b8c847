// Turns a program's sections and paragraphs into the paragraphs of core.
#pragma once

#include "codegen/core/lower/context.h"

namespace minicob::core::lowering {

/// A run can begin at an ENTRY, so a source paragraph that has one is cut into several paragraphs
/// of core. This is one of them.
struct ParagraphPart {
  struct Sentence {
    std::span<const ast::Statement> statements;
    int next = -1; ///< If the sentence was cut, the part at which the next sentence starts.
  };
  const ast::Statement *entry = nullptr; ///< The ENTRY that starts it, if one does.
  std::vector<Sentence> sentences;
};

/// Whether the paragraph holds an ENTRY statement.
bool hasEntry(const ast::Paragraph &paragraph);
/// Numbers the paragraphs of core, and notes where a run can begin.
void declareParagraphs(Context &context);
/// Fills in the paragraphs that declareParagraphs made.
void lowerParagraphs(Context &context);
void lower(Context &context, const ast::Entry &statement);

} // namespace minicob::core::lowering
