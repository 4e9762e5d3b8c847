// STRING and UNSTRING. Both move a position along one item, and overflow if it runs off.

#include "codegen/core/lower/lowering.h"
#include "runtime/text.h"

#include <cstddef>

namespace minicob::core {

/// Hands `scan` the position, from 0, and the overflow flag; unless the POINTER starts outside.
void Lowering::scanWithPointer(const ast::ExprPtr &pointer, const ExprPtr &length,
                               const ast::Handlers &handlers,
                               const std::function<void(const Place &, const Place &)> &scan) {
  Place position = newInteger("position");
  Place overflow = newInteger("overflow");
  assign(overflow, constant(0));
  if (pointer) {
    Operand given = receiver(*pointer);
    assign(position, subtract(number(given), constant(1)));
    emitIf(
        either(compare(load(position), Relation::Less, 0),
               compare(load(position), Relation::GreaterOrEqual, length)),
        [&] { assign(overflow, constant(1)); },
        [&] {
          scan(position, overflow);
          assign(given.place, add(assume(load(position), 0, length), constant(1)));
        });
  } else {
    assign(position, constant(0));
    scan(position, overflow);
  }
  lowerHandlers(compare(load(overflow), Relation::NotEqual, 0), handlers);
}

// STRING {sources DELIMITED BY {delimiter | SIZE}}... INTO target [WITH POINTER p]
void Lowering::lower(const ast::String &statement) {
  Place target = asText(receiver(*statement.target).place);
  scanWithPointer(statement.pointer, target.length, statement.overflow,
                  [&](const Place &position, const Place &overflow) {
                    emitScope([&](int done) {
                      for (const ast::String::Source &part : statement.sources) {
                        Place from = text(*part.value);
                        if (part.delimiter)
                          from = slice(from, constant(0), find(from, text(*part.delimiter)));
                        ExprPtr start = bind(assume(load(position), 0, target.length));
                        ExprPtr end = bind(add(start, from.length));
                        emitIf(compare(end, Relation::Greater, target.length), [&] {
                          emitCall(RUNTIME(mc_string_append),
                                   {target, target.length, start, from, from.length});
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

  scanWithPointer(statement.pointer, from.length, statement.overflow,
                  [&](const Place &position, const Place &overflow) {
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
