// Storage for the program's records, and for what lowering itself needs to keep.

#include "codegen/core/lower/lowering.h"
#include "codegen/core/print.h"
#include "runtime/decimal.h"

#include <cstddef>

namespace minicob::core {

using Kind = Storage::Kind;

const Representation *Lowering::intern(const Representation &representation) {
  return &*module.representations.insert(representation).first;
}

const Representation *Lowering::binary(int size, bool isSigned) {
  return intern(
      {.encoding = Encoding::Binary,
       .size = size,
       .digits = std::min(countDigits(Interval::ofBits(size * 8, isSigned).high), maxDigits),
       .isSigned = isSigned,
       .fillsBytes = true});
}

const Representation *Lowering::zoned(int digits, int scale) {
  return intern({.encoding = Encoding::Zoned, .size = digits, .digits = digits, .scale = scale});
}

Place Lowering::newPlace(Kind kind, std::string name, const Representation *representation) {
  Storage &storage = module.storages.emplace_back(Storage{.kind = kind,
                                                          .name = std::move(name),
                                                          .size = representation->size,
                                                          .program = state->program,
                                                          .function = current});
  Place place{
      .storage = &storage, .representation = representation, .length = constant(storage.size)};
  if (representation->isFixedPoint()) {
    place.variable = &module.variables.emplace_back(
        Variable{.name = storage.name, .storage = &storage, .representation = representation});
    storage.variables.push_back(place.variable);
  }
  return place;
}

Place Lowering::newText(int64_t size, const std::string &name) {
  return newPlace(Kind::Temporary, name, intern({.size = size}));
}

Place Lowering::newInteger(const std::string &name) {
  return newPlace(Kind::Temporary, name, binary(8));
}

Place Lowering::newDecimals(int64_t count) {
  Place place = newText(count * sizeof(mc_decimal), "decimal");
  place.storage->holdsDecimals = true;
  return place;
}

Place Lowering::newBuffer(bool outlivesCall) {
  return newBufferHolder("buffer", sizeof(mc_buffer), {0}, outlivesCall);
}

/// A buffer keeps its heap storage from one run of its statement to the next, so it is static. But
/// if the statement can run again before it has finished, each call of the program needs its own.
Place Lowering::newBufferHolder(const std::string &name, int64_t size,
                                std::initializer_list<size_t> bufferOffsets, bool outlivesCall) {
  bool perCall = state->program->reentrant && (outlivesCall || effects->callsFunction);
  Place holder = newPlace(perCall ? Kind::Activation : Kind::Static, name, intern({.size = size}));
  if (perCall)
    for (size_t offset : bufferOffsets)
      state->buffers.push_back(slice(holder, offset, sizeof(mc_buffer)));
  return holder;
}

Place Lowering::textIn(const Place &buffer) {
  ExprPtr data = bind(load(word(buffer, offsetof(mc_buffer, data))));
  return pointedTo(data, bind(asLength(load(word(buffer, offsetof(mc_buffer, length))))));
}

Place Lowering::pointedTo(ExprPtr pointer, ExprPtr length) {
  Storage &storage = module.storages.emplace_back(
      Storage{.kind = Kind::Based, .program = state->program, .address = std::move(pointer)});
  return asText({.storage = &storage, .length = std::move(length)});
}

/// An 8-byte member of one of the runtime's structs.
Place Lowering::word(const Place &record, int64_t offset) {
  return view(record, constant(offset), binary(8));
}

Place Lowering::imported(const std::string &symbol, int64_t size) {
  Storage *&storage = imports[symbol];
  if (!storage)
    storage = &module.storages.emplace_back(
        Storage{.kind = Kind::Imported, .name = symbol, .size = size});
  return asText({.storage = storage, .length = constant(size)});
}

Place Lowering::literal(const std::string &bytes) {
  Storage *&storage = literals[bytes];
  if (!storage)
    storage = &module.storages.emplace_back(Storage{
        .kind = Kind::Constant, .size = static_cast<int64_t>(bytes.size()), .bytes = bytes});
  return asText({.storage = storage, .length = constant(storage->size)});
}

ExprPtr Lowering::cString(const std::string &text) {
  return address(literal(text + '\0'), Access::Read);
}

ExprPtr Lowering::here() { return cString(where(sources, location)); }

/// Each call of a recursive program has its own parameters.
Place Lowering::hiddenCell(const DataItem &item, const std::string &suffix) {
  const Program *owner = programs.at(item.program).program;
  bool perCall = (item.section == sema::Section::Linkage && item.program->recursive) ||
                 (item.section == sema::Section::LocalStorage && owner->reentrant);
  Place cell = newPlace(perCall ? Kind::Activation : Kind::Static, item.name + suffix, binary(8));
  cell.storage->program = owner;
  return cell;
}

Place &Lowering::addressCell(const DataItem &area) {
  Place &cell = addressCells[&area];
  if (!cell)
    cell = hiddenCell(area, ".address");
  return cell;
}

Place &Lowering::lengthCell(const DataItem &item) {
  Place &cell = lengthCells[&item];
  if (!cell)
    cell = hiddenCell(item, ".length");
  return cell;
}

Storage *Lowering::storageOf(const DataItem &area) {
  Storage *&storage = storages[&area];
  if (storage)
    return storage;
  const Program *owner = programs.at(area.program).program;
  storage = &module.storages.emplace_back(Storage{.name = area.name.empty() ? "FILLER" : area.name,
                                                  .size = area.areaSize,
                                                  .record = &area,
                                                  .program = owner});
  bool isExternal = area.external || (area.file && area.file->external);
  if (area.section == sema::Section::Linkage || area.based || isExternal) {
    storage->kind = Kind::Based;
    storage->address = load(addressCell(area));
  } else if (area.section == sema::Section::LocalStorage && owner->reentrant) {
    storage->kind = Kind::Activation;
  } else {
    storage->preloaded = owner->runsOnce;
  }
  return storage;
}

} // namespace minicob::core
