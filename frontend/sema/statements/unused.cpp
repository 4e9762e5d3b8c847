// The -Wall warnings about data that nothing names, and statements that nothing reaches.
#include "frontend/sema/statements/statements.h"

#include <algorithm>

namespace minicob::sema {
namespace {

/// Whether control never goes on to the next statement.
bool leaves(const ast::Statement &statement) {
  if (const auto *jump = std::get_if<ast::GoTo>(&statement.node))
    return !jump->dependingOn && !jump->targets.empty();
  const auto *exit = std::get_if<ast::Exit>(&statement.node);
  return exit && isOneOf(exit->kind, ast::Exit::Kind::Goback, ast::Exit::Kind::StopRun);
}

/// Whether the statement is there only for form's sake, as EXIT and a last STOP RUN often are.
bool isFormality(const ast::Statement &statement) {
  return std::holds_alternative<ast::Exit>(statement.node);
}

/// Warns of a statement after one that leaves, and returns whether the paragraph's end is reached.
bool checkParagraph(Context &context, const ast::Paragraph &paragraph) {
  const ast::Statement *leaver = nullptr;
  for (const ast::Block &sentence : paragraph.sentences) {
    for (const ast::Statement &statement : sentence) {
      if (std::holds_alternative<ast::Entry>(statement.node)) {
        leaver = nullptr;
      } else if (leaver && !isFormality(statement)) {
        context.report(Diag::Unreachable, statement.location, "this statement can never run")
            .note(leaver->location, "control leaves here");
        return false;
      } else if (!leaver && leaves(statement)) {
        leaver = &statement;
      }
    }
  }
  return !leaver;
}

} // namespace

// A copybook serves many programs, so what it declares need not be used in this one.
void warnOfUnusedData(Context &context) {
  std::set<const DataItem *> usedAreas;
  for (const Symbol &symbol : context.scope.all())
    for (const DataItem *item : {static_cast<const DataItem *>(symbol.item), symbol.parent})
      if (symbol.used && item)
        usedAreas.insert(item->area);
  for (const Symbol &symbol : context.scope.all()) {
    const DataItem *item = symbol.item;
    if (item && symbol.name && !item->parent && !item->isImplicit && !item->external &&
        !symbol.isType && symbol.name.location.file == 0 &&
        isOneOf(item->section, Section::WorkingStorage, Section::LocalStorage) &&
        !usedAreas.contains(item->area))
      context.report(Diag::UnusedName, item->location, "{} is never used", quoted(*item));
  }
}

// A paragraph is reached by falling into it, by a jump, or as part of a PERFORM's range.
void warnOfUnreachableCode(Context &context) {
  const std::vector<ast::Paragraph> &paragraphs = context.program.paragraphs;
  std::vector<bool> jumpedTo(paragraphs.size());
  std::vector<int> performedThrough(paragraphs.size(), -1);
  for (int target : context.jumpTargets)
    jumpedTo[target] = true;
  for (auto [first, last] : context.performed) {
    performedThrough[first] = std::max(performedThrough[first], last);
    jumpedTo[first] = jumpedTo[first] || last < first;
  }

  bool fallsIn = true;
  int rangeEnd = -1;
  for (int index = 0; index < int(paragraphs.size()); ++index) {
    const ast::Paragraph &paragraph = paragraphs[index];
    if (paragraph.declarative)
      continue;
    fallsIn |= jumpedTo[index];
    rangeEnd = std::max(rangeEnd, performedThrough[index]);
    bool doesWork = std::ranges::any_of(paragraph.sentences, [](const ast::Block &sentence) {
      return !std::ranges::all_of(sentence, isFormality);
    });
    if (fallsIn || index <= rangeEnd)
      fallsIn &= checkParagraph(context, paragraph);
    else if (doesWork && paragraph.name.location.file == 0)
      context.report(Diag::Unreachable, paragraph.name.location,
                     "nothing performs '{}', goes to it or falls into it", paragraph.name.text);
  }
}

} // namespace minicob::sema
