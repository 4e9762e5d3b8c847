// STRING and UNSTRING. Both move a position along one item, and overflow if it runs off.

#include "codegen/core/lower/lowering.h"
#include "runtime/text.h"

#include <cstddef>

namespace minicob::core {

/// Hands `scan` the position, from 0. If the POINTER starts outside, that is an overflow instead.
void Lowering::scanWithPointer(const ast::ExprPtr &pointer, const ExprPtr &length,
                               const Place &overflow,
                               const std::function<void(const Place &)> &scan) {
  Place position = newInteger("position");
  assign(overflow, constant(0));
  if (!pointer) {
    assign(position, constant(0));
    return scan(position);
  }
  Operand given = receiver(*pointer);
  assign(position, subtract(number(given), constant(1)));
  emitIf(
      either(compare(load(position), Relation::Less, 0),
             compare(load(position), Relation::GreaterOrEqual, length)),
      [&] { assign(overflow, constant(1)); },
      [&] {
        scan(position);
        assign(given.place, add(assume(load(position), 0, length), constant(1)));
      });
}

// STRING {sources DELIMITED BY {delimiter | SIZE}}... INTO target [WITH POINTER p]
void Lowering::lower(const ast::String &statement) {
  ast::ExprList operands;
  for (const ast::String::Source &part : statement.sources)
    operands.insert(operands.end(), {part.value, part.delimiter});
  operands.insert(operands.end(), {statement.target, statement.pointer});
  Place overflow = newInteger("overflow");
  withOperandsIdentified(operands, [&] { concatenate(statement, overflow); });
  lowerHandlers(compare(load(overflow), Relation::NotEqual, 0), statement.overflow);
}

void Lowering::concatenate(const ast::String &statement, const Place &overflow) {
  Place target = asText(receiver(*statement.target).place);
  scanWithPointer(statement.pointer, target.length, overflow, [&](const Place &position) {
    emitScope([&](int done) {
      for (const ast::String::Source &part : statement.sources) {
        Place from = text(*part.value);
        if (part.delimiter)
          from = slice(from, constant(0), find(from, text(*part.delimiter)));
        ExprPtr start = bind(assume(load(position), 0, target.length));
        ExprPtr end = bind(add(start, from.length));
        emitIf(compare(end, Relation::Greater, target.length), [&] {
          emitCall(RUNTIME(mc_string_append), {target, target.length, start, from, from.length});
          assign(position, target.length);
          assign(overflow, constant(1));
          emit(Leave{done});
        });
        emit(Copy{slice(target, start, from.length), from});
        assign(position, assume(end, 0, target.length));
      }
    });
  });
}

// UNSTRING source [DELIMITED BY [ALL] d OR ...] INTO {field [DELIMITER IN x] [COUNT IN n]}...
void Lowering::lower(const ast::Unstring &statement) {
  ast::ExprList operands{statement.source};
  for (const ast::Unstring::Delimiter &delimiter : statement.delimiters)
    operands.push_back(delimiter.value);
  for (const ast::Unstring::Field &field : statement.fields)
    operands.insert(operands.end(), {field.target, field.delimiterIn, field.countIn});
  operands.insert(operands.end(), {statement.pointer, statement.tallying});
  Place overflow = newInteger("overflow");
  withOperandsIdentified(operands, [&] { split(statement, overflow); });
  lowerHandlers(compare(load(overflow), Relation::NotEqual, 0), statement.overflow);
}

void Lowering::split(const ast::Unstring &statement, const Place &overflow) {
  Place from = text(*statement.source);
  size_t count = statement.delimiters.size();
  Place delimiters = count == 1 ? text(*statement.delimiters[0].value) : Place{};
  if (count > 1) {
    delimiters = newText(count * sizeof(mc_delimiter), "delimiters");
    for (size_t i = 0; i < count; ++i) {
      Place entry = slice(delimiters, i * sizeof(mc_delimiter), sizeof(mc_delimiter));
      Place delimiter = text(*statement.delimiters[i].value);
      assign(word(entry, offsetof(mc_delimiter, text)), address(delimiter, Access::Read));
      assign(word(entry, offsetof(mc_delimiter, length)), delimiter.length);
      assign(word(entry, offsetof(mc_delimiter, all)), constant(statement.delimiters[i].all));
    }
  }

  struct Found {
    ExprPtr end;
    ExprPtr next;
    ExprPtr delimiterLength;
  };
  auto findField = [&](const ExprPtr &start, const Place &target) -> Found {
    if (count == 0) {
      ExprPtr room = subtract(target.length, constant(target.representation->signSeparate));
      ExprPtr end = bind(minimum(add(start, room), from.length));
      return {end, end, constant(0)};
    }
    if (count == 1 && !statement.delimiters[0].all) {
      ExprPtr end =
          bind(add(start, find(slice(from, start, subtract(from.length, start)), delimiters)));
      ExprPtr found =
          bind(select(compare(end, Relation::Less, from.length), delimiters.length, constant(0)));
      return {end, add(end, found), found};
    }
    Place match = newText(sizeof(mc_delimiter_match), "match");
    ExprPtr end =
        count == 1
            ? emitCall(RUNTIME(mc_unstring_next),
                       {match, from, from.length, start, delimiters, delimiters.length, 1})
            : emitCall(RUNTIME(mc_unstring_next_of),
                       {match, from, from.length, start, delimiters, static_cast<int64_t>(count)});
    return {end, load(word(match, offsetof(mc_delimiter_match, next))),
            load(word(match, offsetof(mc_delimiter_match, found)))};
  };

  scanWithPointer(statement.pointer, from.length, overflow, [&](const Place &position) {
    emitScope([&](int done) {
      for (const ast::Unstring::Field &field : statement.fields) {
        ExprPtr start = bind(assume(load(position), 0, from.length));
        leaveIf(compare(start, Relation::GreaterOrEqual, from.length), done);
        Operand target = receiver(*field.target);
        Found found = findField(start, target.place);
        ExprPtr length = bind(assume(subtract(found.end, start), 0, from.length));
        move({.place = slice(from, start, length)}, target);
        if (field.delimiterIn)
          move({.place = slice(from, found.end, found.delimiterLength)},
               receiver(*field.delimiterIn));
        if (field.countIn)
          assign(receiver(*field.countIn).place, length);
        if (statement.tallying)
          increase(counter(*statement.tallying).place, constant(1));
        assign(position, assume(found.next, 0, from.length));
      }
      emitIf(compare(load(position), Relation::Less, from.length),
             [&] { assign(overflow, constant(1)); });
    });
  });
}

} // namespace minicob::core
