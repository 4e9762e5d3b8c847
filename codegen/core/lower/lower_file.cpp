// The statements on files. Each calls the runtime, which returns a status; what the status leads to
// (FILE STATUS, AT END, INVALID KEY, a USE procedure or a fault) is ordinary code.

#include "codegen/core/lower/lowering.h"
#include "runtime/files.h"

namespace minicob::core {
namespace {

using sema::File;
using Organization = File::Organization;

constexpr int atEndClass = 1;
constexpr int invalidKeyClass = 2;

mc_open_mode modeOf(ast::OpenMode mode) {
  switch (mode) {
  case ast::OpenMode::Input: return MC_OPEN_INPUT;
  case ast::OpenMode::Output: return MC_OPEN_OUTPUT;
  case ast::OpenMode::InputOutput: return MC_OPEN_I_O;
  case ast::OpenMode::Extend: break;
  }
  return MC_OPEN_EXTEND;
}

int flagsOf(const File &file, const sema::Dialect &dialect) {
  return (file.optional ? MC_FILE_OPTIONAL : 0) | (file.external ? MC_FILE_EXTERNAL : 0) |
         (file.access == File::Access::Random ? MC_FILE_RANDOM : 0) |
         (file.access == File::Access::Dynamic ? MC_FILE_DYNAMIC : 0) |
         (file.device == File::Device::Keyboard ? MC_FILE_KEYBOARD : 0) |
         (file.device == File::Device::Display ? MC_FILE_DISPLAY : 0) |
         (file.variableLength ? MC_FILE_VARIABLE : 0) |
         (dialect.recordDescriptorWords ? MC_FILE_DESCRIPTOR_WORDS : 0);
}

mc_name_mapping mappingOf(const File &file) {
  return file.assignIsDdName ? MC_MAP_DD_NAME : MC_MAP_ENVIRONMENT;
}

mc_start_relation relationOf(const ast::Start &statement) {
  if (statement.position != ast::Start::Position::Key)
    return statement.position == ast::Start::Position::First ? MC_START_FIRST : MC_START_LAST;
  switch (statement.relation) {
  case Relation::Greater: return MC_START_GREATER;
  case Relation::GreaterOrEqual: return MC_START_NOT_LESS;
  case Relation::Less: return MC_START_LESS;
  case Relation::LessOrEqual: return MC_START_NOT_GREATER;
  case Relation::Equal:
  case Relation::NotEqual: break;
  }
  return MC_START_EQUAL;
}

} // namespace

FileState &Lowering::stateOf(const File &file) {
  FileState &hidden = files[&file];
  if (!hidden.handle)
    hidden.handle = newStatic(file.name + ".file");
  return hidden;
}

/// Any of the file's records may be the longest, so this is no one item.
Place Lowering::recordArea(const File &file) {
  return asText(
      {.storage = storageOf(*file.records.front()->area), .length = constant(file.maximumSize)});
}

void Lowering::declareFile(const File &file) {
  if (file.organization == Organization::Sort)
    return;
  int flags = flagsOf(file, dialect) | (stateOf(file).isPrinted ? MC_FILE_PRINTED : 0);
  std::vector<CallArgument> arguments{cString(file.name), flags, file.minimumSize,
                                      file.maximumSize};
  const Routine *declare = &RUNTIME(mc_file_declare_sequential);
  if (file.organization == Organization::LineSequential) {
    declare = &RUNTIME(mc_file_declare_line_sequential);
  } else if (file.organization == Organization::Indexed) {
    declare = &RUNTIME(mc_file_declare_indexed);
  } else if (file.organization == Organization::Relative) {
    declare = &RUNTIME(mc_file_declare_relative);
    arguments.emplace_back(file.relativeKey ? file.relativeKey->item->representation.digits : 0);
  }
  ExprPtr handle = emitCall(*declare, arguments);
  assign(stateOf(file).handle, handle);
  for (const File::Key &key : file.keys) {
    emitCall(RUNTIME(mc_file_add_key),
             {handle, key.parts[0]->offset, key.parts[0]->size(), key.duplicates});
    for (const DataItem *part : std::span(key.parts).subspan(1))
      emitCall(RUNTIME(mc_file_add_key_part), {handle, part->offset, part->size()});
  }
}

void Lowering::setFileStatus(const File &file, const ExprPtr &status) {
  if (!file.status)
    return;
  Operand item = receiver(*file.status);
  assign(item.isNumber() ? item.place : view(item.place, constant(0), zoned(2)), status);
}

void Lowering::finishIo(const File &file, const ExprPtr &status, const IoPhrases &phrases) {
  setFileStatus(file, status);
  const ast::Handlers *handlers = phrases.handlers;
  auto succeed = [&] {
    if (phrases.onSuccess)
      phrases.onSuccess();
    if (handlers && handlers->notOn)
      lower(*handlers->notOn);
  };
  emitIf(compare(status, Relation::Less, 10), succeed, [&] {
    if (handlers && handlers->on) {
      int lowest = phrases.statusClass * 10;
      emitIf(
          both(compare(status, Relation::GreaterOrEqual, lowest),
               compare(status, Relation::Less, lowest + 10)),
          [&] { lower(*handlers->on); }, [&] { handleFailure(file, status); });
    } else {
      handleFailure(file, status);
    }
    if (phrases.onFailure)
      phrases.onFailure();
  });
}

/// A USE procedure for the file comes before one for its mode, and a program's own before the
/// GLOBAL ones around it.
void Lowering::handleFailure(const File &file, const ExprPtr &status) {
  ExprPtr handle = load(stateOf(file).handle);
  emitScope([&](int handled) {
    for (const sema::Program *owner = source; owner; owner = owner->parent) {
      auto run = [&](const sema::UseProcedure &use) {
        // A procedure that fails on its own file would call itself without end.
        if (owner != source || paragraph < use.first || paragraph > use.last)
          perform(*owner, programs[owner].starts[use.first], programs[owner].sectionEnds[use.last]);
        emit(Leave{handled});
      };
      for (const sema::UseProcedure &use : owner->useProcedures)
        if ((owner == source || use.global) && std::ranges::count(use.files, &file) > 0)
          return run(use);
      for (const sema::UseProcedure &use : owner->useProcedures)
        if ((owner == source || use.global) && use.mode)
          emitIf(compare(emitCall(RUNTIME(mc_file_mode), {handle}), Relation::Equal,
                         modeOf(*use.mode)),
                 [&] { run(use); });
    }
    if (!file.status)
      emitCall(RUNTIME(mc_file_fault), {handle, status, here()});
  });
}

void Lowering::setLinage(const File &file) {
  auto value = [&](const ast::ExprPtr &clause) { return clause ? integer(*clause) : constant(0); };
  if (const auto &linage = file.linage)
    emitCall(RUNTIME(mc_file_set_linage),
             {load(stateOf(file).handle), value(linage->lines), value(linage->footing),
              value(linage->top), value(linage->bottom)});
}

ExprPtr Lowering::relativeKey(const File &file) {
  return file.relativeKey ? integer(*file.relativeKey) : constant(0);
}

/// Makes a call that takes the file's name, and gives its status. An ASSIGN item that has no
/// storage yet is a blank name, for which the runtime gives status 31.
ExprPtr Lowering::withAssignedName(const File &file,
                                   const std::function<ExprPtr(const Place &)> &call) {
  if (!file.assign)
    return call(literal(dialect.encode(file.name)));
  const DataItem *area = file.assign->item ? file.assign->item->area : nullptr;
  if (!area || (!area->based && area->section != sema::Section::Linkage))
    return call(text(*file.assign));
  Place status = newInteger("status");
  emitIf(
      compare(load(addressCell(*area)), Relation::Equal, 0),
      [&] { assign(status, call(literal(dialect.encode(" ")))); },
      [&] { assign(status, call(text(*file.assign))); });
  return bind(load(status));
}

void Lowering::open(const File &file, ast::OpenMode mode, const IoPhrases &phrases) {
  ExprPtr handle = load(stateOf(file).handle);
  setLinage(file);
  ExprPtr status = withAssignedName(file, [&](const Place &name) {
    return emitCall(RUNTIME(mc_file_open),
                    {handle, modeOf(mode), name, name.length, mappingOf(file)});
  });
  if (file.linage)
    assign(placeOf(*file.linage->counter), emitCall(RUNTIME(mc_file_linage_counter), {handle}));
  finishIo(file, status, phrases);
}

void Lowering::lower(const ast::Open &statement) {
  for (const ast::Open::Item &item : statement.files)
    open(*item.file.file, item.mode, {});
}

void Lowering::lower(const ast::Close &statement) {
  using Option = ast::Close::Option;
  for (const ast::Close::Item &item : statement.files) {
    mc_close_option option = item.option == Option::None       ? MC_CLOSE_NORMAL
                             : item.option == Option::Lock     ? MC_CLOSE_LOCK
                             : item.option == Option::NoRewind ? MC_CLOSE_NO_REWIND
                                                               : MC_CLOSE_REEL;
    const File &file = *item.file.file;
    finishIo(file, emitCall(RUNTIME(mc_file_close), {load(stateOf(file).handle), option}), {});
  }
}

/// After a successful READ or RETURN.
void Lowering::deliverRecord(const File &file, const ExprPtr &length, const ast::ExprPtr &into) {
  if (file.sizeDependingOn)
    assign(receiver(*file.sizeDependingOn).place, length);
  if (!into)
    return;
  const DataItem &first = *file.records.front();
  if (file.records.size() == 1 && !first.isGroup() && !file.variableLength)
    move(itemOperand(first), receiver(*into));
  else
    move({.place = slice(recordArea(file), constant(0), length), .isGroup = true}, receiver(*into));
}

void Lowering::lower(const ast::Read &statement) {
  using Direction = ast::Read::Direction;
  const File &file = *statement.file.file;
  if (file.organization == Organization::Sort)
    return lowerReturn(statement);
  ExprPtr handle = load(stateOf(file).handle);
  Place record = recordArea(file);
  bool isKeyed = statement.direction == Direction::Keyed;
  ExprPtr status =
      isKeyed ? emitCall(RUNTIME(mc_file_read_key),
                         {handle, record,
                          file.keys.empty() ? relativeKey(file) : constant(statement.keyIndex)})
              : emitCall(statement.direction == Direction::Next ? RUNTIME(mc_file_read_next)
                                                                : RUNTIME(mc_file_read_previous),
                         {handle, record});
  finishIo(file, status,
           {isKeyed ? &statement.invalidKey : &statement.atEnd,
            isKeyed ? invalidKeyClass : atEndClass, [&] {
              if (file.relativeKey && !isKeyed)
                assign(receiver(*file.relativeKey).place,
                       emitCall(RUNTIME(mc_file_relative_key), {handle}));
              // The rest of a line sequential record is spaces, so its length matters only if it is
              // asked for.
              bool varies =
                  file.sizeDependingOn || (statement.into && file.variableLength &&
                                           file.organization != Organization::LineSequential);
              deliverRecord(
                  file, varies ? emitCall(RUNTIME(mc_file_record_length), {handle}) : record.length,
                  statement.into);
            }});
}

void Lowering::lower(const ast::Write &statement) {
  using Verb = ast::Write::Verb;
  const File &file = *statement.file;
  if (statement.from)
    move(operand(*statement.from), receiver(*statement.record));
  ExprPtr length =
      file.sizeDependingOn ? integer(*file.sizeDependingOn) : lengthOf(*statement.record->item);
  if (statement.verb == Verb::Release)
    return release(file, length);

  ExprPtr handle = load(stateOf(file).handle);
  Place record = recordArea(file);
  setLinage(file);
  ExprPtr status;
  if (const auto &advancing = statement.advancing) {
    stateOf(file).isPrinted = true;
    mc_advancing how = advancing->lines ? (advancing->before ? MC_BEFORE_LINES : MC_AFTER_LINES)
                                        : (advancing->before ? MC_BEFORE_PAGE : MC_AFTER_PAGE);
    status = emitCall(
        RUNTIME(mc_file_write_advancing),
        {handle, record, length, how, advancing->lines ? integer(*advancing->lines) : constant(0)});
  } else {
    status =
        emitCall(statement.verb == Verb::Write ? RUNTIME(mc_file_write) : RUNTIME(mc_file_rewrite),
                 {handle, record, length, relativeKey(file)});
  }
  finishIo(file, status, {&statement.invalidKey, invalidKeyClass, [&] {
                            if (file.relativeKey && statement.verb == Verb::Write &&
                                file.access == File::Access::Sequential)
                              assign(receiver(*file.relativeKey).place,
                                     emitCall(RUNTIME(mc_file_relative_key), {handle}));
                            if (!file.linage)
                              return;
                            assign(placeOf(*file.linage->counter),
                                   emitCall(RUNTIME(mc_file_linage_counter), {handle}));
                            lowerHandlers(compare(emitCall(RUNTIME(mc_file_end_of_page), {handle}),
                                                  Relation::NotEqual, 0),
                                          statement.endOfPage);
                          }});
}

void Lowering::lower(const ast::Delete &statement) {
  for (const ast::FileName &name : statement.files) {
    const File &file = *name.file;
    ExprPtr handle = load(stateOf(file).handle);
    ExprPtr status;
    if (statement.wholeFile) {
      status = withAssignedName(file, [&](const Place &name) {
        return emitCall(RUNTIME(mc_file_delete_file), {handle, name, name.length, mappingOf(file)});
      });
    } else {
      status = emitCall(RUNTIME(mc_file_delete), {handle, recordArea(file), relativeKey(file)});
    }
    finishIo(file, status, {&statement.invalidKey, invalidKeyClass});
  }
}

void Lowering::lower(const ast::Start &statement) {
  const File &file = *statement.file.file;
  bool isIndexed = file.organization == Organization::Indexed;
  ExprPtr key = isIndexed       ? constant(statement.keyIndex)
                : statement.key ? integer(*statement.key)
                                : relativeKey(file);
  bool isPartial = isIndexed && statement.key && statement.key->item &&
                   file.keys[statement.keyIndex].parts.size() == 1;
  ExprPtr status = emitCall(RUNTIME(mc_file_start),
                            {load(stateOf(file).handle), recordArea(file), relationOf(statement),
                             key, isPartial ? receiver(*statement.key).place.length : constant(0)});
  finishIo(file, status, {&statement.invalidKey, invalidKeyClass});
}

void Lowering::lower(const ast::Transaction &statement) {
  using Verb = ast::Transaction::Verb;
  if (const File *file = statement.file.file)
    finishIo(*file, emitCall(RUNTIME(mc_file_unlock), {load(stateOf(*file).handle)}), {});
  else
    emitCall(statement.verb == Verb::Commit ? RUNTIME(mc_commit) : RUNTIME(mc_rollback), {here()});
}

} // namespace minicob::core
