// MOVE. What it does depends on the categories of both sides.

#include "codegen/core/lower/lowering.h"
#include "frontend/diagnostics/text.h"

namespace minicob::core {

void Lowering::lower(const ast::Move &statement) {
  if (statement.corresponding) {
    ast::ExprList groups{statement.source};
    groups.insert(groups.end(), statement.targets.begin(), statement.targets.end());
    return withOperandsIdentified(groups, [&] {
      for (const auto &[from, to] : statement.pairs) {
        Operand value = operand(*from);
        move(value, receiver(*to));
      }
    });
  }
  // A move reads what it sends before it overwrites it, so the last receiver endangers nothing.
  ast::Effects earlier{.callsFunction = effects->callsFunction};
  for (const ast::ExprPtr &target :
       std::span(statement.targets).first(statement.targets.size() - 1))
    earlier.receivers.push_back(target->item);
  const ast::Effects *all = std::exchange(effects, &earlier);
  Operand value = operand(*statement.source);
  if (statement.targets.size() > 1 || effects->callsFunction)
    value = freeze(value);
  effects = all;
  for (const ast::ExprPtr &target : statement.targets)
    move(value, receiver(*target));
}

void Lowering::move(const Operand &from, const Operand &to) {
  const Place &target = to.place;
  bool wantsNumber = to.isNumber() || to.encoding() == Encoding::Edited;
  bool justified = target.representation->justified;

  if (from.repeats && !(wantsNumber && from.isZero())) {
    const std::string &pattern = from.place.storage->bytes;
    bool isDigits = dialect.decode(pattern).find_first_not_of("0123456789") == std::string::npos;
    if (wantsNumber && isDigits && !to.isFloat()) {
      // ALL "12" fills the digits, wherever the point is.
      const Representation &held = *target.representation;
      assign(target, load(view(literal(repeated(pattern, held.digits)), constant(0),
                               zoned(held.digits, held.scale))));
    } else if (to.encoding() == Encoding::EditedText) {
      moveToEditedText(literal(repeated(pattern, target.representation->size)), target);
    } else {
      emit(Fill{asText(target), from.place});
    }
  } else if (from.isGroup || to.isGroup) {
    // A group move is bytes, whatever the other side is.
    emit(Copy{asText(target), text(from), justified});
  } else if (wantsNumber) {
    moveToNumber(from, target);
  } else {
    Place characters = from.isNumber() ? digits(from) : asText(from.place);
    if (to.encoding() == Encoding::EditedText)
      moveToEditedText(characters, target);
    else
      emit(Copy{asText(target), characters, justified});
  }
}

void Lowering::moveToNumber(const Operand &from, const Place &target) {
  const Representation &held = *target.representation;
  bool isAlike = from.place && !from.value && from.place.representation == &held;
  if (isAlike && held.isFloat())
    return emit(Copy{asText(target), asText(from.place)});
  Store store{.place = target};
  if (isAlike && held.isFixedPoint()) {
    store.value = load(from.place);
    store.verbatim = true;
  } else if (from.isNumber() || from.value || from.isZero() ||
             from.encoding() == Encoding::Edited) {
    store.value = number(from);
  } else {
    store.value = numberFromText(from.place, held);
  }
  if (held.fillsBytes && dialect.moveStoresComplement)
    store.overflow = Store::Overflow::Complement;
  if (held.isFloat() && from.isFloat() && !from.value)
    store.overflow = Store::Overflow::Infinity;
  if (dialect.roundsFloatMoves && held.isFloat())
    store.value = make(Op::ToFloat, {store.value});
  else if (dialect.roundsFloatMoves && from.isFloat())
    store.rounding = Rounding::NearestAwayFromZero;
  emit(std::move(store));
}

/// The PICTURE becomes one copy for each run of character positions, and one for each insertion.
void Lowering::moveToEditedText(const Place &from, const Place &target) {
  const std::string &picture = target.representation->picture;
  auto isInsertion = [](char symbol) { return symbol == 'B' || symbol == '0' || symbol == '/'; };
  Place padded = newText(picture.size() - std::ranges::count_if(picture, isInsertion));
  emit(Copy{padded, from});
  int64_t taken = 0;
  for (size_t start = 0, end = 0; start < picture.size(); start = end) {
    while (end < picture.size() && isInsertion(picture[end]) == isInsertion(picture[start]))
      ++end;
    Place run = slice(target, start, end - start);
    if (isInsertion(picture[start])) {
      std::string inserted = picture.substr(start, end - start);
      std::ranges::replace(inserted, 'B', ' ');
      emit(Copy{run, literal(dialect.encode(inserted))});
    } else {
      emit(Copy{run, slice(padded, taken, end - start)});
      taken += end - start;
    }
  }
}

} // namespace minicob::core
