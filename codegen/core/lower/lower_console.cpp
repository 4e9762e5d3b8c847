// DISPLAY and ACCEPT.

#include "codegen/core/encode.h"
#include "codegen/core/lower/lowering.h"
#include "runtime/console.h"
#include "runtime/process.h"

namespace minicob::core {

using ast::Device;
using Kind = ast::Expr::Kind;

void Lowering::lower(const ast::Display &statement) {
  if (statement.device != Device::Console && statement.device != Device::StandardError)
    return displayToEnvironment(statement);
  ExprPtr stream = constant(statement.device == Device::Console ? MC_STDOUT : MC_STDERR);
  // A function among the operands may DISPLAY too, and does so first.
  std::vector<Operand> values;
  values.reserve(statement.values.size());
  for (const ast::ExprPtr &value : statement.values)
    values.push_back(operand(*value));
  for (const Operand &value : values)
    display(stream, value);
  emitCall(RUNTIME(mc_display_end), {stream, statement.advancing});
  lowerHandlers(truth(false), statement.exception);
}

void Lowering::display(const ExprPtr &stream, const Operand &shown) {
  auto showText = [&](const Place &text) {
    emitCall(RUNTIME(mc_display_text), {stream, text, text.length});
  };
  const ast::Expr *from = shown.source;
  const DataItem *item = shown.place.item;
  if (shown.described) {
    displayDescribed(stream, shown.described);
  } else if (shown.isNumber() && (from   ? from->category
                                  : item ? item->category
                                         : Category::Numeric) == Category::Pointer) {
    emitCall(RUNTIME(mc_display_pointer), {stream, number(shown)});
  } else if (from && from->kind == Kind::Number) {
    std::string text = from->text + std::string(std::max(-from->scale, 0), '0');
    if (from->scale > 0) {
      text.insert(0, std::max<int>(from->scale - text.size(), 0), '0');
      text.insert(text.size() - from->scale, source->decimalComma ? "," : ".");
    }
    showText(literal(dialect.encode((from->negative ? "-" : from->hasSign ? "+" : "") + text)));
  } else if (!shown.place) {
    displayResult(stream, shown);
  } else if (shown.isFloat()) {
    emitCall(shown.place.representation->size == 4 ? RUNTIME(mc_display_float)
                                                   : RUNTIME(mc_display_double),
             {stream, load(shown.place)});
  } else if (const Representation &held = *shown.place.representation;
             !shown.isNumber() ||
             (held.encoding == Encoding::Zoned &&
              (dialect.displaysOverpunch || (!held.isSigned && held.scale == 0)))) {
    showText(text(shown));
  } else {
    displayNumber(stream, load(shown.place), held, item && (item->isIndex || item->isImplicit));
  }
}

/// ABS, MAX, MIN and MEDIAN show their result as they would show the argument it came from.
void Lowering::displayResult(const ExprPtr &stream, const Operand &result) {
  const ast::Expr *call = result.source;
  if (call && call->kind == Kind::LengthOf && !constantOf(result.value))
    return displayNumber(stream, result.value, source->returnCode->representation, true);
  if (call && call->function &&
      (call->function->result == sema::Function::Result::Argument ||
       (call->function->name == "MEDIAN" && call->operands.size() % 2 == 1))) {
    emitScope([&](int done) {
      for (const ast::ExprPtr &argument : call->operands) {
        const Representation *held = argument->item ? &argument->item->representation : nullptr;
        bool isPlain = held ? held->isFixedPoint() && argument->operands.empty()
                            : argument->kind == Kind::Number;
        if (call->function->name == "ABS" && held && held->isFixedPoint()) {
          displayNumber(stream, result.value, *held, argument->item->isIndex);
          return emit(Leave{done});
        }
        if (isPlain)
          emitIf(compare(number(*argument), Relation::Equal, result.value), [&] {
            display(stream, operand(*argument));
            emit(Leave{done});
          });
      }
      display(stream, {.place = spell(result, false)});
    });
    return;
  }
  display(stream, {.place = spell(result, false)});
}

void Lowering::displayNumber(const ExprPtr &stream, const ExprPtr &number,
                             const Representation &held, bool usesPicture) {
  ExprPtr value = bind(number);
  int digits = held.digits;
  int scale = held.scale;
  // An item that fills its bytes shows every digit they can hold, and no point. COMP-X does not.
  bool showsBytes =
      held.fillsBytes && !usesPicture && (!held.bigEndian || dialect.comp5IsBigEndian);
  if (showsBytes)
    digits = std::min(countDigits(Interval::ofBits(held.size * 8, false).high), maxDigits);
  Place text = newPlace(Storage::Kind::Temporary, "digits", zoned(digits, scale));
  assign(text, value);

  ExprPtr negative = compare(value, Relation::Less, 0);
  if (dialect.displaysOverpunch) {
    Representation punched = *text.representation;
    punched.isSigned = true;
    emitIf(negative, [&] { assign(view(text, constant(0), intern(punched)), value); });
    emitCall(RUNTIME(mc_display_text), {stream, text, digits});
    return;
  }
  int flags = numberFlags() | (held.isSigned ? MC_SIGNED : 0) |
              (held.signSeparate && !held.signLeading ? MC_SIGN_TRAILING : 0);
  emitCall(RUNTIME(mc_display_zoned),
           {stream, text, digits, showsBytes ? 0 : scale,
            select(negative, constant(flags | MC_NEGATIVE), constant(flags))});
}

void Lowering::displayToEnvironment(const ast::Display &statement) {
  const ast::Expr &value = *statement.values.front();
  ExprPtr succeeded = constant(1);
  if (statement.device == Device::ArgumentNumber) {
    succeeded = emitCall(RUNTIME(mc_display_argument_number), {integer(value)});
  } else {
    Place characters = text(value);
    if (statement.device == Device::EnvironmentValue)
      succeeded = emitCall(RUNTIME(mc_display_environment_value), {characters, characters.length});
    else
      emitCall(statement.device == Device::CommandLine ? RUNTIME(mc_display_command_line)
                                                       : RUNTIME(mc_display_environment_name),
               {characters, characters.length});
  }
  lowerHandlers(compare(succeeded, Relation::Equal, 0), statement.exception);
}

/// Fills the buffer, and gives whether there was anything to fill it with.
ExprPtr Lowering::acceptText(const ast::Accept &statement, const Place &buffer) {
  switch (statement.device) {
  case Device::CommandLine: emitCall(RUNTIME(mc_accept_command_line), {buffer}); return constant(1);
  case Device::UserName: emitCall(RUNTIME(mc_accept_user_name), {buffer}); return constant(1);
  case Device::ArgumentValue: return emitCall(RUNTIME(mc_accept_argument_value), {buffer});
  case Device::EnvironmentValue: return emitCall(RUNTIME(mc_accept_environment_value), {buffer});
  case Device::Environment: {
    Place name = text(*statement.variable);
    return emitCall(RUNTIME(mc_environment_get), {buffer, name, name.length});
  }
  default: return emitCall(RUNTIME(mc_accept_line), {buffer});
  }
}

void Lowering::lower(const ast::Accept &statement) {
  struct NumericSource {
    const Routine *routine;
    int digits;
  };
  static const std::map<Device, NumericSource> numericSources = {
      {Device::Date, {&RUNTIME(mc_accept_date), 6}},
      {Device::DateYyyymmdd, {&RUNTIME(mc_accept_date), 8}},
      {Device::Day, {&RUNTIME(mc_accept_day), 5}},
      {Device::DayYyyyddd, {&RUNTIME(mc_accept_day), 7}},
      {Device::DayOfWeek, {&RUNTIME(mc_accept_day_of_week), 1}},
      {Device::Time, {&RUNTIME(mc_accept_time), 8}},
      {Device::ArgumentNumber, {&RUNTIME(mc_accept_argument_number), 9}},
      {Device::ExceptionStatus, {&RUNTIME(mc_accept_exception_status), 9}},
  };
  ExprPtr succeeded = constant(1);
  if (auto numeric = numericSources.find(statement.device); numeric != numericSources.end()) {
    Place value = newPlace(Storage::Kind::Temporary, "accepted", zoned(numeric->second.digits));
    assign(value, emitCall(*numeric->second.routine));
    move({.place = value}, receiver(*statement.target));
  } else {
    Place buffer = newBuffer();
    succeeded = acceptText(statement, buffer);
    auto deliver = [&] {
      Place line = textIn(buffer);
      Operand target = receiver(*statement.target);
      // What is typed past the end of a zoned item is dropped before it is read as a number.
      if (statement.device == Device::Console && target.encoding() == Encoding::Zoned)
        line.length = bind(minimum(line.length, target.place.length));
      move({.place = line}, target);
    };
    if (statement.device == Device::ArgumentValue)
      emitIf(compare(succeeded, Relation::NotEqual, 0), deliver);
    else if (statement.target)
      deliver();
  }
  lowerHandlers(compare(succeeded, Relation::Equal, 0), statement.exception);
}

} // namespace minicob::core
