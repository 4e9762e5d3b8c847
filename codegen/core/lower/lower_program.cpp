// A program as a whole: its paragraphs, its entry points, and its life from first CALL to CANCEL.

#include "codegen/core/lower/lowering.h"
#include "runtime/files.h"
#include "runtime/process.h"
#include "runtime/programs.h"
#include "runtime/text.h"

#include <cstddef>

namespace minicob::core {
namespace {

using FunctionKind = Function::Kind;

/// The C integer that a BY VALUE parameter arrives in: an `int`, unless the item holds more.
ast::IntegerSize sizeOf(const ast::Argument &parameter) {
  const Representation &held = parameter.value->item->representation;
  if (parameter.size.bytes > 0 && parameter.value->item->category != Category::Pointer)
    return parameter.size;
  if (held.encoding != Encoding::Binary)
    return {held.digits - held.scale > 9 ? 8 : 4};
  return {held.size > 4 ? 8 : 4, !held.isSigned && held.size >= 4};
}

CType typeOf(const ast::Argument &parameter) {
  const Representation &held = parameter.value->item->representation;
  if (parameter.passing != ast::Passing::Value || !(held.isFixedPoint() || held.isFloat()))
    return CType::Pointer;
  if (held.isFloat())
    return held.size == 4 ? CType::Float : CType::Double;
  return sizeOf(parameter).bytes > 4 ? CType::Int64 : CType::Int32;
}

bool isEntry(const ast::Statement &statement) {
  return std::holds_alternative<ast::Entry>(statement.node);
}

bool hasEntry(const ast::Paragraph &paragraph) {
  return std::ranges::any_of(paragraph.sentences, [](const ast::Block &sentence) {
    return std::ranges::any_of(sentence, isEntry);
  });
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

std::unique_ptr<Module> lower(const sema::Unit &unit, const SourceManager &sources,
                              const LowerOptions &options) {
  auto module = std::make_unique<Module>();
  module->dialect = unit.dialect;
  module->checksBounds = options.checks != Checks::None;
  module->tracesCalls = options.checks == Checks::All;
  module->isExecutable = options.role == Role::Main;
  Lowering(unit, sources, options, *module).run();
  return module;
}

void Lowering::run() {
  for (const sema::Program &program : unit.programs)
    if (!program.isPrototype)
      declareProgram(program);
  for (const Program &program : module.programs) {
    enterProgram(*program.source);
    lowerParagraphs();
  }
  // Only now is it known which records are used, since a contained program may use GLOBAL ones.
  for (const Program &program : module.programs) {
    enterProgram(*program.source);
    buildLifeCycle();
  }
  buildStartUp();
}

void Lowering::enterProgram(const sema::Program &program) {
  source = &program;
  state = &programs[source];
  location = program.location;
}

/// Makes the empty functions, so that any statement can refer to any of them.
void Lowering::declareProgram(const sema::Program &program) {
  bool isFirst = !program.isFunction &&
                 std::ranges::all_of(module.programs,
                                     [](const Program &other) { return other.source->isFunction; });
  enterProgram(program);
  state->program = &module.programs.emplace_back();
  state->program->name = program.name;
  state->program->source = &program;
  state->program->reentrant =
      program.recursive || std::ranges::any_of(program.paragraphs, hasEntry);
  state->program->runsOnce = isFirst && options.role == Role::Main && !state->program->reentrant;
  if (program.parent)
    programs[program.parent].program->containsPrograms = true;
  state->isActive = newStatic("active");
  state->isReady = newStatic("ready");
  if (isFirst && options.role != Role::Subprogram)
    state->isMain = newStatic("is.main");

  declareParagraphs();
  for (ProgramState::EntryPoint &entry : state->entryPoints) {
    entry.function = &newFunction(FunctionKind::Entry, entry.name + ".entry");
    entry.function->hot = !state->program->runsOnce;
    if (!program.parent && !program.isFunction)
      entry.function->symbols = symbolsFor(entry.name);
    if (program.isFunction)
      entry.function->parameters.push_back(CType::Pointer);
    for (const ast::Argument &parameter : *entry.parameters)
      entry.function->parameters.push_back(typeOf(parameter));
    state->program->entries.push_back(entry.paragraph);
  }
  state->entry = state->entryPoints.front().function;
  if (!state->program->runsOnce)
    state->cancel = &newFunction(FunctionKind::Internal, "cancel");
}

/// Numbers the paragraphs of core, and notes where a run can begin.
void Lowering::declareParagraphs() {
  const sema::Program &program = *source;
  std::deque<Function> &paragraphs = state->program->paragraphs;
  auto addParagraph = [&](const std::string &name, Location at) {
    newFunction(FunctionKind::Paragraph, name).location = at;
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
    state->starts.push_back(addParagraph(name, own.name ? own.name.location : program.location));
    std::vector<ParagraphPart> parts = cutAtEntries(own);
    for (const ParagraphPart &part : std::span(parts).subspan(1)) {
      if (!part.entry) {
        addParagraph(name + ".rest", {});
        continue;
      }
      const auto &entry = std::get<ast::Entry>(part.entry->node);
      state->entryPoints.push_back(
          {entry.name, &entry.parameters, addParagraph(entry.name, part.entry->location)});
    }
    state->ends.push_back(static_cast<int>(paragraphs.size()) - 1);

    // Paragraphs with no section header before them count as a section too.
    const ast::Paragraph *next =
        i + 1 < program.paragraphs.size() ? &program.paragraphs[i + 1] : nullptr;
    if (next && !next->startsSection && next->declarative == own.declarative)
      continue;
    // EXIT SECTION needs somewhere to go, unless it is already in the last paragraph.
    const ast::Paragraph &head = program.paragraphs[sectionStart];
    int end = i > sectionStart ? addParagraph(head.name.text + ".end", {}) : state->ends.back();
    state->sectionEnds.resize(i + 1, end);
    sectionStart = i + 1;
  }

  static const std::vector<ast::Argument> none;
  state->entryPoints.insert(state->entryPoints.begin(),
                            {program.name, program.chaining ? &none : &program.parameters,
                             start < 0 ? static_cast<int>(paragraphs.size()) : start});
}

void Lowering::lower(std::span<const ast::Statement> statements) {
  Location outer = location;
  const ast::Effects *outerEffects = effects;
  for (const ast::Statement &statement : statements) {
    location = statement.location;
    effects = &statement.effects;
    std::visit([&](const auto &node) { lower(node); }, statement.node);
  }
  location = outer;
  effects = outerEffects;
}

void Lowering::lowerParagraphs() {
  std::deque<Function> &paragraphs = state->program->paragraphs;
  for (size_t i = 0; i < source->paragraphs.size(); ++i) {
    const ast::Paragraph &own = source->paragraphs[i];
    int index = state->starts[i];
    if (own.startsSection && own.segment >= firstIndependentSegment && i > 0) {
      paragraph = i - 1;
      appendTo(paragraphs[index - 1], [&] { enterSegment(i); });
    }
    paragraph = i;
    for (const ParagraphPart &part : cutAtEntries(own))
      appendTo(paragraphs[index++], [&] { lowerPart(part); });
  }
  finishAlteredParagraphs();
}

void Lowering::buildLifeCycle() {
  if (options.keepsAllData)
    for (const DataItem *record : source->records)
      storageOf(*record->area);
  Function &initialize = newFunction(FunctionKind::Internal, "initialize");
  initialize.hot = source->initial && !state->program->runsOnce;
  for (const ProgramState::EntryPoint &entry : state->entryPoints)
    appendTo(*entry.function, [&] { buildEntry(entry, initialize); });
  appendTo(initialize, [&] { initializeData(); });
  if (source->isFunction)
    exportFunction();
  if (!state->cancel)
    return;

  appendTo(*state->cancel, [&] {
    emitIf(compare(load(state->isActive), Relation::NotEqual, 0),
           [&] { emit(Fault{"CANCEL of '" + source->name + "', which is still running"}); });
    assign(state->isReady, constant(0));
    for (const sema::File &file : source->files)
      if (file.organization != sema::File::Organization::Sort) {
        emitCall(RUNTIME(mc_file_release), {load(stateOf(file).handle)});
        assign(stateOf(file).handle, constant(0));
      }
    for (const Program &other : module.programs)
      if (other.source->parent == source)
        invoke(*programs[other.source].cancel);
  });
}

void Lowering::initializeData() {
  assign(state->isReady, constant(1));
  for (const sema::File &file : source->files)
    declareFile(file);
  for (const auto &[index, altered] : state->altered)
    assign(altered.choice, constant(0));
  for (const DataItem *record : source->records) {
    if (!storages.contains(record) || record->section == sema::Section::LocalStorage)
      continue;
    Storage *storage = storages[record];
    if (record->external || (record->file && record->file->external)) {
      std::string name = record->file ? record->file->name + ".record" : record->externalName;
      assign(addressCell(*record),
             emitCall(RUNTIME(mc_external), {cString(name), storage->size, here()}));
      emitIf(compare(emitCall(RUNTIME(mc_external_is_new)), Relation::NotEqual, 0),
             [&] { emit(Reset{storage}); });
    } else if (storage->kind == Storage::Kind::Static) {
      emit(Reset{storage});
    } else if (record->based && record->section != sema::Section::Linkage) {
      assign(addressCell(*record), constant(0));
    }
  }
}

void Lowering::buildEntry(const ProgramState::EntryPoint &entry, const Function &initialize) {
  // An ENTRY may be called while its program is running, as when it is handed to qsort.
  bool isCallback = entry.function != state->entry;
  if (!source->recursive && !isCallback)
    emitIf(compare(load(state->isActive), Relation::NotEqual, 0), [&] {
      emit(Fault{"'" + source->name + "' was called while it is running, but it is not RECURSIVE"});
    });
  increase(state->isActive, constant(1));
  emitIf(compare(load(state->isReady), Relation::Equal, 0), [&] { invoke(initialize); });
  for (const Place &buffer : state->buffers)
    emit(Fill{buffer, literal({'\0'})});

  // These are named before the loop below, so that they have storage by then.
  const DataItem *result = source->returning ? source->returning->item : nullptr;
  placeOf(result ? *result : *source->returnCode);
  Block binding = capture([&] { bindParameters(entry); });
  // The call that was interrupted gets its own parameters back afterwards.
  std::vector<std::pair<Place, ExprPtr>> interrupted;
  for (const DataItem *record : source->records)
    for (auto *cells : {&addressCells, &lengthCells})
      if (isCallback && !source->recursive && cells->contains(record) &&
          (record == result || std::ranges::any_of(*entry.parameters, [&](auto &parameter) {
             return parameter.value->item->area == record;
           })))
        interrupted.emplace_back(cells->at(record), bind(load(cells->at(record))));
  for (const DataItem *record : source->records) {
    bool isLocal = record->section == sema::Section::LocalStorage;
    if (addressCells.contains(record) &&
        (isLocal || addressCells[record].storage->kind == Storage::Kind::Activation))
      assign(addressCell(*record), constant(0));
    else if (isLocal && storages.contains(record))
      emit(Reset{storages[record]});
  }
  std::ranges::move(binding, std::back_inserter(*block));

  emit(Run{entry.paragraph});

  if (result)
    requireStorage(*result);
  Operand returned = itemOperand(result ? *result : *source->returnCode);
  ExprPtr value = source->isFunction ? deliverResult(*result) : bind(rescale(number(returned), 0));
  if (result && !source->isFunction)
    publishResult(entry, returned);
  for (const Place &buffer : state->buffers)
    emitIf(compare(load(word(buffer, offsetof(mc_buffer, data))), Relation::NotEqual, 0),
           [&] { emitCall(RUNTIME(mc_buffer_release), {buffer}); });
  increase(state->isActive, constant(-1));
  auto resume = [&] {
    for (const auto &[cell, before] : interrupted)
      assign(cell, before);
  };
  auto finish = [&] {
    if (source->initial && state->cancel)
      invoke(*state->cancel);
  };
  if (state->program->reentrant)
    emitIf(compare(load(state->isActive), Relation::NotEqual, 0), resume, finish);
  else
    finish();
  emit(Return{value});
}

/// A number BY VALUE arrives as C passes it, and from a COBOL caller perhaps exactly as well.
void Lowering::bindNumber(const ast::Argument &parameter, size_t index, const ExprPtr &passed,
                          const ExprPtr &hasExactValues) {
  Place item = placeOf(*parameter.value->item);
  if (item.representation->isFloat())
    emit(Store{.place = item, .value = passed, .overflow = Store::Overflow::Infinity});
  else
    assign(item, cutTo(sizeOf(parameter), passed));
  if (index >= MC_MAX_ARGUMENTS || parameter.size.bytes > 0)
    return;
  ExprPtr exact = load(word(imported("mc_exact", sizeof(mc_exact)),
                            offsetof(mc_exact_arguments, values) + index * sizeof(void *)));
  emitIf(both(hasExactValues, compare(exact, Relation::NotEqual, 0)), [&] {
    Place decimal = pointedTo(exact, constant(sizeof(mc_decimal)));
    decimal.storage->holdsDecimals = true;
    assign(item, load(decimal));
  });
}

void Lowering::bindParameters(const ProgramState::EntryPoint &entry) {
  const std::vector<ast::Argument> &parameters = *entry.parameters;
  // A caller written in C says nothing of its arguments, and is trusted to pass them all.
  ExprPtr described = bind(compare(load(callInfo(offsetof(mc_call_info, target))), Relation::Equal,
                                   symbolOf(entry.function)));
  ExprPtr count = bind(select(described, asLength(load(callInfo(offsetof(mc_call_info, count)))),
                              constant(parameters.size())));
  assign(callInfo(offsetof(mc_call_info, target)), constant(0));
  for (const DataItem *record : source->records)
    if (record->special == sema::Register::NumberOfCallParameters && storages.contains(record))
      assign(placeOf(*record), count);

  ExprPtr hasExactValues;
  if (std::ranges::count(parameters, ast::Passing::Value, &ast::Argument::passing) > 0) {
    Place target =
        word(imported("mc_exact", sizeof(mc_exact)), offsetof(mc_exact_arguments, target));
    hasExactValues = bind(compare(load(target), Relation::Equal, symbolOf(entry.function)));
    assign(target, constant(0));
  }

  // A LINKAGE item that no caller supplies gets its storage here.
  auto supply = [&](const DataItem &item) {
    if (item.section != sema::Section::Linkage)
      return;
    Place own = newText(item.area->areaSize, item.name);
    if (state->program->reentrant)
      own.storage->kind = Storage::Kind::Activation;
    assign(addressCell(*item.area), address(own, Access::Escape));
  };
  for (size_t i = 0; i < parameters.size(); ++i) {
    const DataItem &item = *parameters[i].value->item;
    CType type = typeOf(parameters[i]);
    ExprPtr passed = argument(i + source->isFunction, type);
    if (type != CType::Pointer) {
      supply(item);
      bindNumber(parameters[i], i, passed,
                 both(hasExactValues, compare(count, Relation::Greater, i)));
      continue;
    }
    assign(addressCell(*item.area),
           select(compare(count, Relation::Greater, i), passed, constant(0)));
    if (item.anyLength || lengthCells.contains(&item))
      assign(lengthCell(item),
             select(described, load(callInfo(offsetof(mc_call_info, sizes) + i * sizeof(int64_t))),
                    constant(item.size())));
  }

  if (const DataItem *result = source->returning ? source->returning->item : nullptr;
      result && result->section == sema::Section::Linkage &&
      std::ranges::none_of(parameters, [&](auto &given) { return given.value->item == result; })) {
    supply(*result);
    emit(Reset{storageOf(*result->area)});
  }
  for (size_t i = 0; source->chaining && i < source->parameters.size(); ++i) {
    Place item = placeOf(*source->parameters[i].value->item);
    emitCall(RUNTIME(mc_chain_argument), {static_cast<int64_t>(i + 1), item, item.length});
  }
}

/// What runs before `main`, and `main` itself.
void Lowering::buildStartUp() {
  if (module.programs.empty())
    return;
  enterProgram(*module.programs.front().source);
  appendTo(newFunction(FunctionKind::Constructor, "register"), [&] {
    emitCall(RUNTIME(mc_admit_programs),
             {cString(source->name), MC_RUNTIME_VERSION, dialect.codePage});
    if (dialect.codePage != 0)
      emitCall(RUNTIME(mc_set_code_page), {dialect.codePage});
    for (const Program &program : module.programs)
      for (const ProgramState::EntryPoint &entry : programs[program.source].entryPoints)
        if (!program.source->parent)
          emitCall(RUNTIME(mc_register_program),
                   {cString(entry.name),
                    symbolOf(program.source->isFunction ? programs[program.source].exported
                                                        : entry.function),
                    symbolOf(programs[program.source].cancel)});
  });

  for (const Program &program : module.programs) {
    enterProgram(*program.source);
    if (!state->isMain)
      continue;
    Function &main = newFunction(FunctionKind::Main, "main");
    main.parameters = {CType::Int32, CType::Pointer};
    appendTo(main, [&] {
      emitCall(RUNTIME(mc_start), {argument(0, CType::Int32), argument(1, CType::Pointer)});
      assign(state->isMain, constant(1));
      emit(Stop{invoke(*state->entry)});
    });
  }
}

} // namespace minicob::core
