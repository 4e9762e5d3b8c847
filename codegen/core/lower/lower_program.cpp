// A program as a whole: its paragraphs, its entry points, and its life from first CALL to CANCEL.

#include "codegen/core/lower/lowering.h"
#include "runtime/files.h"
#include "runtime/process.h"
#include "runtime/programs.h"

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
  if (parameter.passing != ast::Passing::Value || held.encoding == Encoding::Text)
    return CType::Pointer;
  if (held.isFloat())
    return held.size == 4 ? CType::Float : CType::Double;
  return sizeOf(parameter).bytes > 4 ? CType::Int64 : CType::Int32;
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
  state->program->runsOnce = isFirst && options.role == Role::Main && !program.recursive;
  state->isActive = newStatic("active");
  state->isReady = newStatic("ready");
  if (isFirst && options.role != Role::Subprogram)
    state->isMain = newStatic("is.main");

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
    // ENTRY starts a paragraph of its own, so that a run can begin there.
    for (const ast::Block &sentence : own.sentences)
      for (const ast::Statement &statement : sentence)
        if (const auto *entry = std::get_if<ast::Entry>(&statement.node))
          state->entryPoints.push_back(
              {entry->name, &entry->parameters, addParagraph(entry->name, statement.location)});
    state->ends.push_back(static_cast<int>(paragraphs.size()) - 1);

    if (own.startsSection)
      sectionStart = i;
    if (i + 1 == program.paragraphs.size() || program.paragraphs[i + 1].startsSection) {
      // EXIT SECTION needs somewhere to go, unless it is already in the last paragraph.
      const ast::Paragraph &head = program.paragraphs[sectionStart];
      int end = head.startsSection && i > sectionStart ? addParagraph(head.name.text + ".end", {})
                                                       : state->ends.back();
      state->sectionEnds.resize(i + 1, end);
    }
  }

  static const std::vector<ast::Argument> none;
  state->entryPoints.insert(state->entryPoints.begin(),
                            {program.name, program.chaining ? &none : &program.parameters,
                             start < 0 ? static_cast<int>(paragraphs.size()) : start});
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

void Lowering::lower(std::span<const ast::Statement> statements) {
  Location outer = location;
  for (const ast::Statement &statement : statements) {
    location = statement.location;
    std::visit([&](const auto &node) { lower(node); }, statement.node);
  }
  location = outer;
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

    // The sentences, cut at each ENTRY.
    std::vector<std::vector<std::span<const ast::Statement>>> parts(1);
    for (const ast::Block &sentence : own.sentences) {
      auto begin = sentence.begin();
      for (auto at = begin; at != sentence.end(); ++at)
        if (std::holds_alternative<ast::Entry>(at->node)) {
          parts.back().emplace_back(std::exchange(begin, at), at);
          parts.emplace_back();
        }
      parts.back().emplace_back(begin, sentence.end());
    }
    for (const auto &sentences : parts)
      appendTo(paragraphs[index++], [&] { lowerSentences(sentences); });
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
  if (!source->recursive)
    emitIf(compare(load(state->isActive), Relation::NotEqual, 0), [&] {
      emit(Fault{"'" + source->name + "' was called while it is running, but it is not RECURSIVE"});
    });
  increase(state->isActive, constant(1));
  emitIf(compare(load(state->isReady), Relation::Equal, 0), [&] { invoke(initialize); });

  // These are named before the loop below, so that they have storage by then.
  const DataItem *result = source->returning ? source->returning->item : nullptr;
  placeOf(result ? *result : *source->returnCode);
  Block binding = capture([&] { bindParameters(entry); });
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

  ExprPtr value =
      source->isFunction
          ? deliverResult(*result)
          : bind(rescale(number(itemOperand(result ? *result : *source->returnCode)), 0));
  increase(state->isActive, constant(-1));
  if (source->initial && state->cancel)
    invoke(*state->cancel);
  emit(Return{value});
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

  // A LINKAGE item that no caller supplies gets its storage here.
  auto supply = [&](const DataItem &item) {
    if (item.section != sema::Section::Linkage)
      return;
    Place own = newText(item.area->areaSize, item.name);
    if (source->recursive)
      own.storage->kind = Storage::Kind::Activation;
    assign(addressCell(*item.area), address(own, Access::Escape));
  };
  for (size_t i = 0; i < parameters.size(); ++i) {
    const DataItem &item = *parameters[i].value->item;
    CType type = typeOf(parameters[i]);
    ExprPtr passed = argument(i + source->isFunction, type);
    if (type != CType::Pointer) {
      supply(item);
      assign(placeOf(item),
             item.representation.isFloat() ? passed : cutTo(sizeOf(parameters[i]), passed));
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
