#include "codegen/core/lower/statements/control.h"

#include "codegen/core/lower/operands/condition.h"
#include "codegen/core/lower/operands/evaluation.h"
#include "codegen/core/lower/operands/operand.h"
#include "codegen/core/lower/statements/statement.h"

namespace minicob::core::lowering {
namespace {

using ExitKind = ast::Exit::Kind;

void leaveExitScope(Context &context, int label) {
  context.exits.taken.insert(label);
  context.builder.emit(Leave{label});
}

/// `truth` is the subject's value if it is a condition. Gives null for ANY.
ExprPtr lowerWhenObject(Context &context, const ast::Expr &subject, const ExprPtr &truth,
                        const ast::Evaluate::Object &object) {
  if (object.value->kind == ast::Expr::Kind::All)
    return nullptr;
  ExprPtr result;
  if (object.partial) {
    result = lowerCondition(context, *object.value);
  } else if (subject.kind == ast::Expr::Kind::Truth) {
    result = subject.negative ? logicalNot(lowerCondition(context, *object.value))
                              : lowerCondition(context, *object.value);
  } else if (truth) {
    result = lowerLazily(context, [&] {
      ExprPtr holds = context.builder.bind(lowerCondition(context, *object.value));
      return logicalOr(logicalAnd(truth, holds), logicalAnd(logicalNot(truth), logicalNot(holds)));
    });
  } else {
    result =
        matchesValueOrRange(context, lowerOperand(context, subject), *object.value, object.thru);
  }
  return object.negated ? logicalNot(result) : result;
}

void emitGoTo(Context &context, int target) {
  enterSegment(context, target);
  context.builder.emit(GoTo{context.state->starts[target]});
}

} // namespace

void emitExitScope(Context &context, int &label, const Action &body) {
  Builder &builder = context.builder;
  int outer = std::exchange(label, builder.newLabel());
  Block statements = builder.capture(body);
  if (context.exits.taken.contains(label))
    builder.emit(Scope{.label = label, .repeats = false, .body = std::move(statements)});
  else
    builder.append(std::move(statements));
  label = outer;
}

void lowerPart(Context &context, const ParagraphPart &part) {
  emitExitScope(context, context.exits.paragraph, [&] {
    for (const ParagraphPart::Sentence &sentence : part.sentences) {
      context.exits.nextSentence =
          sentence.next < 0 ? -1 : context.state->starts[context.paragraph] + sentence.next;
      emitExitScope(context, context.exits.sentence, [&] { lower(context, sentence.statements); });
    }
  });
}

void lower(Context &context, const ast::If &statement) {
  context.builder.emitIf(
      lowerCondition(context, *statement.condition), [&] { lower(context, statement.thenBlock); },
      [&] { lower(context, statement.elseBlock); });
}

// EVALUATE subjects {WHEN objects statements}... [WHEN OTHER statements]
// Each subject gets its value once. Until a WHEN is chosen only a user-defined function can store
// anything, so an item seldom has to be copied for that.
void lower(Context &context, const ast::Evaluate &statement) {
  Builder &builder = context.builder;
  std::vector<ExprPtr> truths;
  for (const ast::ExprPtr &subject : statement.subjects) {
    bool isCondition =
        subject->category == Category::Condition || subject->kind == ast::Expr::Kind::Truth;
    truths.push_back(isCondition && subject->kind != ast::Expr::Kind::Truth
                         ? builder.bind(lowerCondition(context, *subject))
                         : nullptr);
    if (!isCondition) {
      Operand value = lowerOperand(context, *subject);
      context.evaluated[subject.get()] =
          context.effects->callsFunction ? freeze(context, value) : value;
    }
  }
  builder.emitScope([&](int done) {
    for (const ast::Evaluate::When &when : statement.whens) {
      builder.location = when.location.isValid() ? when.location : builder.location;
      ExprPtr chosen;
      for (const auto &objects : when.alternatives) {
        ExprPtr all;
        for (size_t i = 0; i < objects.size(); ++i)
          if (ExprPtr match =
                  lowerWhenObject(context, *statement.subjects[i], truths[i], objects[i]))
            all = logicalAnd(std::move(all), match);
        chosen = logicalOr(std::move(chosen), all ? all : truth(true));
      }
      builder.emitIf(chosen, [&] {
        lower(context, when.body);
        builder.location = {};
        builder.emit(Leave{done});
      });
    }
    lower(context, statement.other);
  });
  for (const ast::ExprPtr &subject : statement.subjects)
    context.evaluated.erase(subject.get());
}

void enterSegment(Context &context, int target) {
  int segment = context.source->paragraphs[target].segment;
  if (segment < firstIndependentSegment ||
      segment == context.source->paragraphs[context.paragraph].segment)
    return;
  Function *&reset = context.state->segmentResets[segment];
  if (!reset)
    reset = &context.builder.newFunction(Function::Kind::Internal,
                                         "segment." + std::to_string(segment));
  context.builder.invoke(*reset);
}

void lower(Context &context, const ast::GoTo &statement) {
  if (!statement.dependingOn) {
    if (!statement.targets.empty())
      emitGoTo(context, statement.targets.front().first);
    return;
  }
  ExprPtr choice = context.builder.bind(integerOf(context, *statement.dependingOn));
  for (size_t i = 0; i < statement.targets.size(); ++i)
    context.builder.emitIf(compare(choice, Relation::Equal, i + 1),
                           [&] { emitGoTo(context, statement.targets[i].first); });
}

// ALTER paragraph TO PROCEED TO target
// The paragraph becomes a GO TO DEPENDING ON a hidden item, over every target that it is given.
void lower(Context &context, const ast::Alter &statement) {
  for (const ast::Alter::Change &change : statement.changes) {
    ProgramState::Altered &altered = context.state->altered[change.paragraph.first];
    if (!altered.choice)
      altered.choice = context.builder.newStatic(change.paragraph.name.front().text + ".target");
    altered.targets.push_back(change.target.first);
    context.builder.assign(altered.choice, constant(altered.targets.size()));
  }
}

void finishAlteredParagraphs(Context &context) {
  Builder &builder = context.builder;
  for (const auto &entry : context.state->altered) {
    const ProgramState::Altered &altered = entry.second;
    context.paragraph = entry.first;
    Function &own = context.state->program->paragraphs[context.state->starts[context.paragraph]];
    builder.location = own.location;
    Block original = std::exchange(own.body, {});
    builder.appendTo(own, [&] {
      for (size_t i = 0; i < altered.targets.size(); ++i)
        builder.emitIf(compare(load(altered.choice), Relation::Equal, i + 1),
                       [&] { emitGoTo(context, altered.targets[i]); });
    });
    std::ranges::move(original, std::back_inserter(own.body));
  }
  for (const auto &entry : context.state->altered)
    if (auto reset =
            context.state->segmentResets.find(context.source->paragraphs[entry.first].segment);
        reset != context.state->segmentResets.end())
      builder.appendTo(*reset->second, [&] { builder.assign(entry.second.choice, constant(0)); });
}

void lower(Context &context, const ast::Exit &statement) {
  Builder &builder = context.builder;
  auto goBack = [&] {
    if (statement.status)
      builder.assign(context.storage.placeOf(*context.source->returnCode),
                     numberOf(context, *statement.status));
    builder.emit(Return{});
  };
  // Control reaches the end of a paragraph of core by leaving it, or else by going to an empty one.
  auto goToEndOf = [&](int end) {
    if (builder.function == &context.state->program->paragraphs[end])
      leaveExitScope(context, context.exits.paragraph);
    else
      builder.emit(GoTo{end});
  };
  switch (statement.kind) {
  case ExitKind::Continue: return;
  case ExitKind::Fault: return builder.emit(Fault{statement.message});
  case ExitKind::NextSentence:
    return context.exits.nextSentence < 0 ? leaveExitScope(context, context.exits.sentence)
                                          : builder.emit(GoTo{context.exits.nextSentence});
  case ExitKind::Perform: return leaveExitScope(context, context.exits.perform);
  case ExitKind::PerformCycle: return leaveExitScope(context, context.exits.cycle);
  case ExitKind::Paragraph: return goToEndOf(context.state->ends[context.paragraph]);
  case ExitKind::Section: return goToEndOf(context.state->sectionEnds[context.paragraph]);
  case ExitKind::Goback: return goBack();
  case ExitKind::Program:
    // In the main program it does nothing, unless that has been called by itself.
    if (!context.state->isMain)
      return goBack();
    if (!context.state->program->runsOnce)
      builder.emitIf(
          compare(load(context.state->activeCalls), Relation::Greater, load(context.state->isMain)),
          goBack);
    return;
  case ExitKind::StopRun: break;
  }
  builder.emit(Stop{statement.status ? integerOf(context, *statement.status)
                                     : load(context.storage.placeOf(*context.source->returnCode))});
}

} // namespace minicob::core::lowering
