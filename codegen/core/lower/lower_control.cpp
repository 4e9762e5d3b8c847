// IF, EVALUATE, GO TO, ALTER, and the statements that leave something.

#include "codegen/core/lower/lowering.h"

namespace minicob::core {

using ExitKind = ast::Exit::Kind;

/// Makes `label` name the end of the body. It gets a Scope only if something leaves it.
void Lowering::emitExitScope(int &label, const Action &body) {
  int outer = std::exchange(label, ++labels);
  Block statements = capture(body);
  if (labelsLeft.contains(label))
    emit(Scope{label, false, std::move(statements)});
  else
    std::ranges::move(statements, std::back_inserter(*block));
  label = outer;
}

void Lowering::leave(int label) {
  labelsLeft.insert(label);
  emit(Leave{label});
}

void Lowering::lowerPart(const ParagraphPart &part) {
  emitExitScope(paragraphLabel, [&] {
    for (const ParagraphPart::Sentence &sentence : part.sentences) {
      nextSentence = sentence.next < 0 ? -1 : state->starts[paragraph] + sentence.next;
      emitExitScope(sentenceLabel, [&] { lower(sentence.statements); });
    }
  });
}

void Lowering::lower(const ast::If &statement) {
  emitIf(
      condition(*statement.condition), [&] { lower(statement.thenBlock); },
      [&] { lower(statement.elseBlock); });
}

/// `truth` is the subject's value if it is a condition. Gives null for ANY.
ExprPtr Lowering::matches(const ast::Expr &subject, const ExprPtr &truth,
                          const ast::Evaluate::Object &object) {
  if (object.value->kind == ast::Expr::Kind::All)
    return nullptr;
  ExprPtr result;
  if (object.partial) {
    result = condition(*object.value);
  } else if (subject.kind == ast::Expr::Kind::Truth) {
    result = subject.negative ? negation(condition(*object.value)) : condition(*object.value);
  } else if (truth) {
    result = guarded([&] {
      ExprPtr holds = bind(condition(*object.value));
      return either(both(truth, holds), both(negation(truth), negation(holds)));
    });
  } else {
    result = inRange(operand(subject), *object.value, object.thru);
  }
  return object.negated ? negation(result) : result;
}

// EVALUATE subjects {WHEN objects statements}... [WHEN OTHER statements]
// Each subject gets its value once. Until a WHEN is chosen only a user-defined function can store
// anything, so an item seldom has to be copied for that.
void Lowering::lower(const ast::Evaluate &statement) {
  std::vector<ExprPtr> truths;
  for (const ast::ExprPtr &subject : statement.subjects) {
    bool isCondition =
        subject->category == Category::Condition || subject->kind == ast::Expr::Kind::Truth;
    truths.push_back(isCondition && subject->kind != ast::Expr::Kind::Truth
                         ? bind(condition(*subject))
                         : nullptr);
    if (!isCondition) {
      Operand value = operand(*subject);
      evaluated[subject.get()] = effects->callsFunction ? freeze(value) : value;
    }
  }
  emitScope([&](int done) {
    for (const ast::Evaluate::When &when : statement.whens) {
      location = when.location.isValid() ? when.location : location;
      ExprPtr chosen;
      for (const auto &objects : when.alternatives) {
        ExprPtr all;
        for (size_t i = 0; i < objects.size(); ++i)
          if (ExprPtr match = matches(*statement.subjects[i], truths[i], objects[i]))
            all = both(std::move(all), match);
        chosen = either(std::move(chosen), all ? all : truth(true));
      }
      emitIf(chosen, [&] {
        lower(when.body);
        location = {};
        emit(Leave{done});
      });
    }
    lower(statement.other);
  });
  for (const ast::ExprPtr &subject : statement.subjects)
    evaluated.erase(subject.get());
}

/// An independent segment starts afresh whenever control comes to it from another.
void Lowering::enterSegment(int target) {
  int segment = source->paragraphs[target].segment;
  if (segment < firstIndependentSegment || segment == source->paragraphs[paragraph].segment)
    return;
  Function *&reset = state->segmentResets[segment];
  if (!reset)
    reset = &newFunction(Function::Kind::Internal, "segment." + std::to_string(segment));
  invoke(*reset);
}

void Lowering::goTo(int target) {
  enterSegment(target);
  emit(GoTo{state->starts[target]});
}

void Lowering::lower(const ast::GoTo &statement) {
  if (!statement.dependingOn) {
    if (!statement.targets.empty())
      goTo(statement.targets.front().first);
    return;
  }
  ExprPtr choice = bind(integer(*statement.dependingOn));
  for (size_t i = 0; i < statement.targets.size(); ++i)
    emitIf(compare(choice, Relation::Equal, i + 1), [&] { goTo(statement.targets[i].first); });
}

// ALTER paragraph TO PROCEED TO target
// The paragraph becomes a GO TO DEPENDING ON a hidden item, over every target that it is given.
void Lowering::lower(const ast::Alter &statement) {
  for (const ast::Alter::Change &change : statement.changes) {
    ProgramState::Altered &altered = state->altered[change.paragraph.first];
    if (!altered.choice)
      altered.choice = newStatic(change.paragraph.name.front().text + ".target");
    altered.targets.push_back(change.target.first);
    assign(altered.choice, constant(altered.targets.size()));
  }
}

void Lowering::finishAlteredParagraphs() {
  for (const auto &entry : state->altered) {
    const ProgramState::Altered &altered = entry.second;
    paragraph = entry.first;
    Function &own = state->program->paragraphs[state->starts[paragraph]];
    location = own.location;
    Block original = std::exchange(own.body, {});
    appendTo(own, [&] {
      for (size_t i = 0; i < altered.targets.size(); ++i)
        emitIf(compare(load(altered.choice), Relation::Equal, i + 1),
               [&] { goTo(altered.targets[i]); });
    });
    std::ranges::move(original, std::back_inserter(own.body));
  }
  for (const auto &entry : state->altered)
    if (auto reset = state->segmentResets.find(source->paragraphs[entry.first].segment);
        reset != state->segmentResets.end())
      appendTo(*reset->second, [&] { assign(entry.second.choice, constant(0)); });
}

void Lowering::lower(const ast::Exit &statement) {
  auto goBack = [&] {
    if (statement.status)
      assign(placeOf(*source->returnCode), number(*statement.status));
    emit(Return{});
  };
  // Control reaches the end of a paragraph of core by leaving it, or else by going to an empty one.
  auto goToEndOf = [&](int end) {
    if (current == &state->program->paragraphs[end])
      leave(paragraphLabel);
    else
      emit(GoTo{end});
  };
  switch (statement.kind) {
  case ExitKind::Continue: return;
  case ExitKind::Fault: return emit(Fault{statement.message});
  case ExitKind::NextSentence:
    return nextSentence < 0 ? leave(sentenceLabel) : emit(GoTo{nextSentence});
  case ExitKind::Perform: return leave(performLabel);
  case ExitKind::PerformCycle: return leave(cycleLabel);
  case ExitKind::Paragraph: return goToEndOf(state->ends[paragraph]);
  case ExitKind::Section: return goToEndOf(state->sectionEnds[paragraph]);
  case ExitKind::Goback: return goBack();
  case ExitKind::Program:
    // In the main program it does nothing, unless that has been called by itself.
    if (!state->isMain)
      return goBack();
    if (!state->program->runsOnce)
      emitIf(compare(load(state->isActive), Relation::Greater, load(state->isMain)), goBack);
    return;
  case ExitKind::StopRun: break;
  }
  emit(Stop{statement.status ? integer(*statement.status) : load(placeOf(*source->returnCode))});
}

} // namespace minicob::core
