#include "codegen/core/lower/programs/paragraphs.h"

#include "codegen/core/lower/statements/control.h"

namespace minicob::core::lowering {
namespace {

using FunctionKind = Function::Kind;

bool isEntry(const ast::Statement &statement) {
  return std::holds_alternative<ast::Entry>(statement.node);
}

/// Cuts a paragraph at each ENTRY. NEXT SENTENCE and EXIT PARAGRAPH may have to jump past one, so
/// a part also starts after a sentence that was cut, and the last part is empty.
std::vector<ParagraphPart> cutAtEntries(const ast::Paragraph &paragraph) {
  std::vector<ParagraphPart> parts(1);
  for (const ast::Block &sentence : paragraph.sentences) {
    int entries = std::ranges::count_if(sentence, isEntry);
    int next = entries == 0 ? -1 : static_cast<int>(parts.size()) + entries;
    auto begin = sentence.begin();
    for (auto at = begin; at != sentence.end(); ++at)
      if (isEntry(*at)) {
        parts.back().sentences.push_back({{std::exchange(begin, at), at}, next});
        parts.push_back({&*at});
      }
    parts.back().sentences.push_back({{begin, sentence.end()}});
    if (entries > 0)
      parts.emplace_back();
  }
  if (parts.size() > 1 && !parts.back().sentences.empty())
    parts.emplace_back();
  return parts;
}

} // namespace

bool hasEntry(const ast::Paragraph &paragraph) {
  return std::ranges::any_of(paragraph.sentences, [](const ast::Block &sentence) {
    return std::ranges::any_of(sentence, isEntry);
  });
}

void declareParagraphs(Context &context) {
  const sema::Program &program = *context.source;
  std::deque<Function> &paragraphs = context.state->program->paragraphs;
  auto addParagraph = [&](const std::string &name, Location at) {
    context.builder.newFunction(FunctionKind::Paragraph, name).location = at;
    return static_cast<int>(paragraphs.size()) - 1;
  };
  size_t sectionStart = 0;
  int start = -1;
  for (size_t i = 0; i < program.paragraphs.size(); ++i) {
    const ast::Paragraph &own = program.paragraphs[i];
    std::string name = own.name ? own.name.text : program.name;
    if (start < 0 && !own.declarative)
      start = paragraphs.size();
    if (own.startsSection && own.segment >= firstIndependentSegment)
      addParagraph(name + ".falling.in", {});
    context.state->starts.push_back(
        addParagraph(name, own.name ? own.name.location : program.location));
    std::vector<ParagraphPart> parts = cutAtEntries(own);
    for (const ParagraphPart &part : std::span(parts).subspan(1)) {
      if (!part.entry) {
        addParagraph(name + ".rest", {});
        continue;
      }
      const auto &entry = std::get<ast::Entry>(part.entry->node);
      context.state->entryPoints.push_back(
          {entry.name, &entry.parameters, addParagraph(entry.name, part.entry->location)});
    }
    context.state->ends.push_back(static_cast<int>(paragraphs.size()) - 1);

    // Paragraphs with no section header before them count as a section too.
    const ast::Paragraph *next =
        i + 1 < program.paragraphs.size() ? &program.paragraphs[i + 1] : nullptr;
    if (next && !next->startsSection && next->declarative == own.declarative)
      continue;
    // EXIT SECTION needs somewhere to go, unless it is already in the last paragraph.
    const ast::Paragraph &head = program.paragraphs[sectionStart];
    int end =
        i > sectionStart ? addParagraph(head.name.text + ".end", {}) : context.state->ends.back();
    context.state->sectionEnds.resize(i + 1, end);
    sectionStart = i + 1;
  }

  static const std::vector<ast::Argument> none;
  context.state->entryPoints.insert(context.state->entryPoints.begin(),
                                    {program.name, program.chaining ? &none : &program.parameters,
                                     start < 0 ? static_cast<int>(paragraphs.size()) : start});
}

void lowerParagraphs(Context &context) {
  std::deque<Function> &paragraphs = context.state->program->paragraphs;
  for (size_t i = 0; i < context.source->paragraphs.size(); ++i) {
    const ast::Paragraph &own = context.source->paragraphs[i];
    int index = context.state->starts[i];
    if (own.startsSection && own.segment >= firstIndependentSegment && i > 0) {
      context.paragraph = i - 1;
      context.builder.appendTo(paragraphs[index - 1], [&] { enterSegment(context, i); });
    }
    context.paragraph = i;
    for (const ParagraphPart &part : cutAtEntries(own))
      context.builder.appendTo(paragraphs[index++], [&] { lowerPart(context, part); });
  }
  finishAlteredParagraphs(context);
}

void lower(Context & /*context*/, const ast::Entry & /*statement*/) {}

} // namespace minicob::core::lowering
