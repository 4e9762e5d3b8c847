// Operands, and the two ways of taking one: as a number, or as text.

#include "codegen/core/edit.h"
#include "codegen/core/encode.h"
#include "codegen/core/lower/lowering.h"
#include "runtime/console.h"
#include "runtime/fault.h"
#include "runtime/process.h"

namespace minicob::core {

using Kind = ast::Expr::Kind;

/// IBM's rule: a floating-point operand or a fractional exponent makes it all floating-point.
static bool needsFloat(const ast::Expr &expr, bool inExponent = false) {
  if (!expr.isArithmetic()) {
    const Representation *held = expr.item ? &expr.item->representation : nullptr;
    return (held && held->isFloat()) || (inExponent && (held ? held->scale : expr.scale) > 0);
  }
  for (size_t i = 0; i < expr.operands.size(); ++i)
    if (needsFloat(*expr.operands[i], inExponent || (expr.kind == Kind::Power && i == 1)))
      return true;
  return inExponent && expr.kind == Kind::Divide;
}

int Lowering::numberFlags() const { return source->decimalComma ? MC_DECIMAL_COMMA : 0; }

Operand Lowering::operand(const ast::Expr &expr) {
  if (auto done = evaluated.find(&expr); done != evaluated.end())
    return done->second;
  switch (expr.kind) {
  case Kind::Number: return {.value = constant(literalValue(expr), expr.scale), .source = &expr};
  case Kind::Text: return {.place = literal(expr.text), .source = &expr};
  case Kind::Repeated:
    return {.place = literal(expr.text.empty() ? std::string(1, '\0') : expr.text),
            .source = &expr,
            .repeats = true};
  case Kind::Reference:
    if (expr.item->special == sema::Register::Switch)
      return {.value = emitCall(RUNTIME(mc_switch_get), {expr.item->switchNumber})};
    return reference(expr, false);
  case Kind::Function: return modify(function(expr), expr);
  case Kind::LengthOf: return {.value = measure(*expr.operands[0]), .source = &expr};
  case Kind::AddressOf: {
    const ast::Expr &of = *expr.operands[0];
    if (!of.item->parent && !of.start && of.operands.empty() &&
        storageOf(*of.item->area)->kind == Storage::Kind::Based)
      return {.value = load(addressCell(*of.item->area)), .source = &expr};
    return {.value = address(locate(of, true).place, Access::Escape), .source = &expr};
  }
  case Kind::EntryOf: return {.value = programAddress(*expr.operands[0]), .source = &expr};
  default: return {.value = arithmetic(expr)};
  }
}

/// The value that a numeric-edited item shows.
ExprPtr Lowering::deedit(const Place &place) {
  const Representation &representation = *place.representation;
  std::vector<int> positions = digitPositions(representation);
  size_t point = representation.picture.find('.');
  int shown = std::ranges::count_if(positions, [&](size_t at) { return at > point; });
  // An inserted 0 is no digit of the value, so it is disguised as another insertion.
  Place edited = place;
  std::string symbols = representation.picture;
  std::erase_if(symbols, [](char symbol) { return symbol == 'V' || symbol == 'P'; });
  if (symbols.find('0') != symbols.npos) {
    edited = newText(representation.size);
    emit(Copy{edited, asText(place)});
  }
  for (size_t at = symbols.find('0'); at != symbols.npos; at = symbols.find('0', at + 1)) {
    // A floating sign may stand there instead.
    emitIf(relation({.place = slice(edited, at, 1)}, Relation::Equal,
                    {.place = literal(dialect.encode("0"))}),
           [&] { emit(Copy{slice(edited, at, 1), literal(dialect.encode("/"))}); });
  }
  Place result = newText(sizeof(Int));
  emitCall(RUNTIME(mc_deedit), {result, edited, edited.length, shown, numberFlags()});
  Representation scaled = *binary(sizeof(Int));
  scaled.scale = representation.scale;
  return load(view(result, constant(0), intern(scaled)));
}

ExprPtr Lowering::number(const Operand &operand) {
  if (operand.isZero())
    return constant(0);
  if (operand.value)
    return operand.value;
  const Place &place = operand.place;
  if (operand.encoding() == Encoding::Edited)
    return deedit(place);
  if (!operand.isNumber())
    return numberFromText(place, *zoned(maxDigits, maxDigits / 2));

  bool isDecimal = operand.encoding() == Encoding::Zoned || operand.encoding() == Encoding::Packed;
  if (options.checks == Checks::All && isDecimal && place.item) {
    Place copy = bytes(operand);
    ExprPtr isValid = make(Op::IsNumeric);
    isValid->place = copy;
    emitIf(negation(isValid), [&] {
      emitCall(RUNTIME(mc_fault_bytes), {here(),
                                         cString("'" + place.item->name +
                                                 "' holds {0}, which is not a valid number "
                                                 "(--check=bounds turns this check off)"),
                                         copy, copy.length});
    });
  }
  return load(place);
}

ExprPtr Lowering::number(const ast::Expr &expr) {
  ExprPtr value = number(operand(expr));
  return effects->callsFunction ? freezeLeaves(value) : value;
}

ExprPtr Lowering::integer(const ast::Expr &expr) {
  ExprPtr value = number(expr);
  return value->op == Op::Load && value->place.representation->isFixedPoint() &&
                 value->place.representation->scale == 0
             ? value
             : settle(rescale(value, 0));
}

ExprPtr Lowering::arithmetic(const ast::Expr &expr, int receiverPlaces) {
  if (!expr.isArithmetic())
    return number(expr);
  if (dialect.computesInFloat && needsFloat(expr))
    return exactArithmetic(expr, true);
  return dialect.intermediateDigits ? limitedArithmetic(expr, receiverPlaces)
                                    : exactArithmetic(expr, false);
}

ExprPtr Lowering::exactArithmetic(const ast::Expr &expr, bool inFloat) {
  if (!expr.isArithmetic() || evaluated.contains(&expr))
    return inFloat ? make(Op::ToFloat, {number(expr)}) : number(expr);
  ExprPtr first = exactArithmetic(*expr.operands[0], inFloat);
  if (expr.kind == Kind::Negate)
    return make(Op::Negate, {first});
  return combine(expr.kind, first, exactArithmetic(*expr.operands[1], inFloat));
}

static bool isFloat(const ExprPtr &value) {
  if (value->op == Op::Load)
    return value->place.representation->isFloat();
  if (value->op == Op::ToFloat || value->op == Op::ToDecimal || value->op == Op::Rescale ||
      value->op == Op::Formula)
    return value->op == Op::ToFloat;
  return value->op != Op::Call && !value->operands.empty() && isFloat(value->operands.back());
}

ExprPtr Lowering::combine(Kind kind, ExprPtr a, ExprPtr b) {
  // GnuCOBOL computes in decimal whatever the operands are; IBM's compilers do not.
  if (isFloat(a) || isFloat(b)) {
    Op conversion = dialect.computesInFloat ? Op::ToFloat : Op::ToDecimal;
    for (ExprPtr *side : {&a, &b})
      if (isFloat(*side) == (conversion == Op::ToDecimal))
        *side = make(conversion, {*side});
  }
  switch (kind) {
  case Kind::Add: return add(a, b);
  case Kind::Subtract: return subtract(a, b);
  case Kind::Multiply: return multiply(a, b);
  case Kind::Divide: return make(Op::Divide, {a, b});
  default: return make(Op::Power, {a, b});
  }
}

/// The bytes of an operand, to read. Those of a number are taken from a copy, which leaves the item
/// itself free to be a native integer.
Place Lowering::bytes(const Operand &operand) {
  if (!operand.place)
    return digits(operand);
  return operand.place.variable ? snapshot(operand.place) : operand.place;
}

/// What a MOVE to an alphanumeric item takes from a number: its digits, with no sign or point.
Place Lowering::digits(const Operand &operand) {
  if (operand.source && operand.source->kind == Kind::Number)
    return literal(dialect.encode(operand.source->text));
  if (!operand.place)
    return spell(operand, true);
  const Representation &held = *operand.place.representation;
  if (held.encoding == Encoding::Zoned && !held.isSigned && held.scale >= 0)
    return asText(bytes(operand));
  if (held.encoding == Encoding::Zoned && held.signSeparate && held.scale >= 0)
    return slice(bytes(operand), held.signLeading, held.digits);
  int count = std::min(held.digits - std::min(held.scale, 0), maxDigits);
  // GnuCOBOL gives BINARY-LONG the PICTURE 9(9), and BINARY-DOUBLE 9(18).
  if (const DataItem *item = operand.place.item; item && item->picture.empty() && held.size >= 4)
    count = std::min(count, held.size == 4 ? 9 : 18);
  Place result = newPlace(Storage::Kind::Temporary, "digits",
                          held.isFloat() ? zoned(18) : zoned(count, std::max(held.scale, 0)));
  assign(result, load(operand.place));
  return asText(result);
}

/// An operand where text is wanted, as in STRING and INSPECT.
Place Lowering::text(const Operand &operand) { return asText(bytes(operand)); }

/// What a MOVE from alphanumeric to numeric takes.
ExprPtr Lowering::numberFromText(const Place &text, const Representation &target) {
  constexpr int floatPlaces = 19;
  int digits = target.isFloat() || target.fillsBytes ? maxDigits : target.digits;
  int scale = target.isFloat() ? floatPlaces : target.scale;
  Representation wide = *binary(sizeof(Int));
  wide.scale = scale;
  Representation exact = *zoned(digits, scale);
  exact.isSigned = true;
  Place result = newPlace(Storage::Kind::Temporary, "number", intern(exact));

  auto convert = [&] {
    Place converted = newText(sizeof(Int));
    emitCall(RUNTIME(mc_text_to_number),
             {converted, text, text.length, digits, scale, numberFlags()});
    assign(result, load(view(converted, constant(0), intern(wide))));
  };
  auto length = constantOf(text.length);
  if (length && *length > 0 && *length <= maxDigits / 2) {
    ExprPtr allDigits = make(Op::IsNumeric);
    allDigits->place = asText(text);
    emitIf(
        allDigits, [&] { assign(result, load(view(text, constant(0), zoned(*length)))); }, convert);
  } else {
    convert();
  }
  return load(result);
}

} // namespace minicob::core
