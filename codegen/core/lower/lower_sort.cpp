// SORT, MERGE, RELEASE and RETURN. The runtime sorts by plain bytes. Compiled code turns each
// record's keys, whatever their usage and direction, into bytes that order the same way.

#include "codegen/core/encode.h"
#include "codegen/core/lower/lowering.h"
#include "runtime/files.h"
#include "runtime/sort.h"
#include "runtime/text.h"

#include <numeric>

namespace minicob::core {
namespace {

using sema::File;

/// SORT-RETURN after a SORT or MERGE one of whose files failed, as on IBM's systems.
constexpr int sortFailed = 16;

/// A number that stands in a key, and the integers it can be at its scale.
struct KeyNumber {
  ExprPtr value;
  Interval range;
  int scale;
};

int bytesFor(Interval range) {
  int size = 1;
  while (Interval::ofBits(size * 8, false).high < range.high - range.low)
    ++size;
  return size;
}

} // namespace

Place Lowering::buildKey(const ast::Sort &statement, const std::vector<ExprPtr> &indexes) {
  Place key = newText(0, "key");
  int64_t &size = key.storage->size;

  // A number is its distance from one end of its range, most significant byte first.
  auto addNumber = [&](const KeyNumber &number, bool descending) {
    Representation held = *binary(bytesFor(number.range), false);
    held.bigEndian = true;
    held.scale = number.scale;
    assign(view(key, constant(size), intern(held)),
           descending ? subtract(constant(number.range.high, number.scale), number.value)
                      : subtract(number.value, constant(number.range.low, number.scale)));
    size += held.size;
  };
  auto addText = [&](const Place &item, bool descending) {
    Place part = slice(key, size, item.representation->size);
    emit(Copy{part, slice(item, 0, item.representation->size)});
    size += item.representation->size;
    if (!descending && !statement.alphabet)
      return;
    std::string weights(256, '\0');
    for (int byte = 0; byte < 256; ++byte) {
      int weight = statement.alphabet ? statement.alphabet->weights[byte] : byte;
      weights[byte] = static_cast<char>(descending ? 255 - weight : weight);
    }
    emitCall(RUNTIME(mc_convert_table), {part, part.length, literal(weights)});
  };

  for (const ast::Sort::Key &part : statement.keys) {
    Place item = placeOf(*part.item->item, indexes);
    const Representation &held = *item.representation;
    if (held.isFloat()) {
      // Read as a sign and a magnitude, the bits of a float order as it does.
      Representation bits = *binary(held.size);
      bits.bigEndian = held.encoding == Encoding::HexFloat;
      Interval range = byteRange(bits);
      ExprPtr value = bind(load(view(item, constant(0), intern(bits))));
      addNumber(
          {select(compare(value, Relation::Less, 0), subtract(constant(range.low), value), value),
           range, 0},
          part.descending);
    } else if (!held.isFixedPoint()) {
      addText(item, part.descending);
    } else if (Interval range = byteRange(held); range.high < powerOfTen(maxDigits - 2)) {
      addNumber({load(item), range, held.scale}, part.descending);
    } else {
      // The distance would not fit 128 bits, so the two halves go one after the other.
      constexpr int half = maxDigits / 2;
      Interval halves{-powerOfTen(half + 1), powerOfTen(half + 1)};
      addNumber({rescale(load(item), held.scale - half), halves, held.scale - half},
                part.descending);
      addNumber({remainder(load(item), constant(1, held.scale - half)), halves, held.scale},
                part.descending);
    }
  }
  return slice(key, 0, size);
}

/// A RELEASE does not know which SORT it serves, so it calls a function to which each adds its
/// keys.
Function &Lowering::releaseFunction(const File &file) {
  FileState &hidden = stateOf(file);
  if (!hidden.release) {
    hidden.activeSort = newStatic(file.name + ".sort");
    hidden.release = &newFunction(Function::Kind::Internal, file.name + ".release");
    hidden.release->parameters = {CType::Int64};
    hidden.release->hot = true;
  }
  return *hidden.release;
}

void Lowering::release(const File &file, const ExprPtr &length) {
  Function &function = releaseFunction(file);
  emitIf(compare(load(stateOf(file).activeSort), Relation::Equal, 0),
         [&] { emit(Fault{"RELEASE to '" + file.name + "' outside an INPUT PROCEDURE"}); });
  invoke(function,
         {checked(length, 0, constant(file.maximumSize),
                  "the record of '" + file.name + "' has length {0}, but at most {1} fit")});
  setFileStatus(file, constant(0));
}

void Lowering::lowerReturn(const ast::Read &statement) {
  const File &file = *statement.file.file;
  Place record = recordArea(file);
  ExprPtr length = emitCall(RUNTIME(mc_sort_return), {load(stateOf(file).handle), record});
  ExprPtr atEnd = compare(length, Relation::Less, 0);
  setFileStatus(file, select(atEnd, constant(10), constant(0)));
  emitIf(negation(atEnd), [&] {
    deliverRecord(file, file.variableLength ? length : record.length, statement.into);
  });
  lowerHandlers(atEnd, statement.atEnd);
}

/// The register is in the outermost program, and only if some statement names it.
void Lowering::setSortReturn(int value) {
  const sema::Program *outermost = source;
  while (outermost->parent)
    outermost = outermost->parent;
  for (const DataItem &item : outermost->items)
    if (item.isImplicit && item.name == "SORT-RETURN")
      assign(placeOf(item), constant(value));
}

/// What a failure of a USING or GIVING file leads to, once the program has handled it.
Lowering::IoPhrases Lowering::failingSort(int label) {
  return {.onFailure = [this, label] {
    setSortReturn(sortFailed);
    emit(Leave{label});
  }};
}

/// The status of a failed READ or WRITE would be lost if a successful CLOSE replaced it.
void Lowering::closeAfterSort(const File &file) {
  ExprPtr status = emitCall(RUNTIME(mc_file_close), {load(stateOf(file).handle), MC_CLOSE_NORMAL});
  emitIf(compare(status, Relation::NotEqual, 0),
         [&] { finishIo(file, status, {.onFailure = [&] { setSortReturn(sortFailed); }}); });
}

void Lowering::sortUsing(const File &work, const File &input) {
  ExprPtr handle = load(stateOf(input).handle);
  emitScope([&](int skipped) {
    open(input, ast::OpenMode::Input, failingSort(skipped));
    emitLoop([&](int done) {
      ExprPtr status = emitCall(RUNTIME(mc_file_read_next), {handle, recordArea(input)});
      leaveIf(compare(status, Relation::Equal, 10), done);
      finishIo(input, status, failingSort(done));
      Place record = recordArea(input);
      if (input.variableLength)
        record.length = emitCall(RUNTIME(mc_file_record_length), {handle});
      Place target = recordArea(work);
      emit(Copy{target, record});
      release(work, work.variableLength ? minimum(record.length, target.length) : target.length);
    });
    closeAfterSort(input);
  });
}

void Lowering::sortGiving(const File &work, const std::vector<ast::FileName> &outputs) {
  emitScope([&](int failed) {
    for (const ast::FileName &output : outputs)
      open(*output.file, ast::OpenMode::Output, failingSort(failed));
    Place length = newInteger("length");
    Place count = newInteger("count");
    assign(count, constant(0));
    emitLoop([&](int done) {
      assign(length,
             emitCall(RUNTIME(mc_sort_return), {load(stateOf(work).handle), recordArea(work)}));
      leaveIf(compare(load(length), Relation::Less, 0), done);
      increase(count, constant(1));
      for (const ast::FileName &output : outputs) {
        const File &file = *output.file;
        Place record = recordArea(file);
        ExprPtr used = work.variableLength ? load(length) : constant(work.maximumSize);
        emit(Copy{record, slice(recordArea(work), constant(0), used)});
        ExprPtr shortest = constant(file.minimumSize);
        ExprPtr written =
            select(compare(used, Relation::Less, shortest), shortest, minimum(used, record.length));
        finishIo(file,
                 emitCall(RUNTIME(mc_file_write),
                          {load(stateOf(file).handle), record, written, load(count)}),
                 failingSort(done));
      }
    });
    for (const ast::FileName &output : outputs)
      closeAfterSort(*output.file);
  });
}

// SORT file keys {USING files | INPUT PROCEDURE range} {GIVING files | OUTPUT PROCEDURE range}
// The sort is stable, so a MERGE is one too.
void Lowering::lower(const ast::Sort &statement) {
  if (!statement.file)
    return sortTable(statement);
  const File &work = *statement.file;
  Function &function = releaseFunction(work);
  FileState &hidden = stateOf(work);
  int number = ++hidden.sorts;
  Place key;
  appendTo(function, [&] {
    emitIf(compare(load(hidden.activeSort), Relation::Equal, number), [&] {
      key = buildKey(statement, {});
      ExprPtr length = argument(0, CType::Int64);
      emitCall(RUNTIME(mc_sort_release),
               {load(hidden.handle), key, recordArea(work),
                work.variableLength ? length : constant(work.maximumSize)});
    });
  });

  assign(hidden.handle, emitCall(RUNTIME(mc_sort_begin), {key.length, work.maximumSize, here()}));
  assign(hidden.activeSort, constant(number));
  setSortReturn(0);
  setFileStatus(work, constant(0));
  for (const ast::FileName &input : statement.usingFiles)
    sortUsing(work, *input.file);
  if (statement.inputProcedure)
    perform(*statement.inputProcedure);
  assign(hidden.activeSort, constant(0));
  if (statement.outputProcedure)
    perform(*statement.outputProcedure);
  else
    sortGiving(work, statement.givingFiles);
  emitCall(RUNTIME(mc_sort_end), {load(hidden.handle)});
  assign(hidden.handle, constant(0));
  setFileStatus(work, constant(0));
}

// SORT table [keys]
void Lowering::sortTable(const ast::Sort &statement) {
  const DataItem &table = *statement.subject->item;
  std::vector<ExprPtr> indexes = subscriptsOf(table, statement.subject->operands);
  indexes.resize(tablesAround(table).size());
  ExprPtr count = occurrences(table);
  Place sort = newInteger("sort");
  Place key;
  Block releasing = capture([&] {
    emitCountedLoop(count, [&](const ExprPtr &index) {
      indexes.back() = index;
      key = buildKey(statement, indexes);
      emitCall(RUNTIME(mc_sort_release), {load(sort), key, placeOf(table, indexes), table.size()});
    });
  });
  assign(sort, emitCall(RUNTIME(mc_sort_begin), {key.length, table.size(), here()}));
  std::ranges::move(releasing, std::back_inserter(*block));
  emitCountedLoop(count, [&](const ExprPtr &index) {
    indexes.back() = index;
    emitCall(RUNTIME(mc_sort_return), {load(sort), placeOf(table, indexes)});
  });
  emitCall(RUNTIME(mc_sort_end), {load(sort)});
}

} // namespace minicob::core
