// CALL and CANCEL. A program is a C function with one pointer for each
// argument. What C cannot say, how many there are and how long, goes through the runtime's mc_call.

#include "codegen/core/encode.h"
#include "codegen/core/lower/lowering.h"
#include "frontend/diagnostics/text.h"
#include "runtime/library.h"
#include "runtime/programs.h"
#include "runtime/text.h"

#include <cstddef>
#include <dlfcn.h>

namespace minicob::core {
namespace {

using Kind = ast::Expr::Kind;
using ast::Passing;

struct LibraryRoutine {
  const Routine *routine;
  std::string_view parameters;
};

const LibraryRoutine *findLibraryRoutine(std::string_view name) {
  static const std::map<std::string_view, LibraryRoutine> routines = {
#define ROUTINE(name, routine, least, most, parameters) {name, {&RUNTIME(routine), parameters}},
#include "frontend/sema/library_routines.def"
  };
  auto found = routines.find(name);
  return found == routines.end() ? nullptr : &found->second;
}

std::string trimmed(const std::string &name) {
  size_t first = name.find_first_not_of(' ');
  return first == std::string::npos ? ""
                                    : name.substr(first, name.find_last_not_of(' ') - first + 1);
}

/// The name as C spells it: see runtime/programs.h.
std::string cName(const std::string &name) {
  std::string result =
      !name.empty() && std::isdigit(static_cast<unsigned char>(name[0])) ? "_" : "";
  for (unsigned char character : name) {
    if (std::isalnum(character) || character == '_')
      result += static_cast<char>(character);
    else if (character == '-')
      result += "__";
    else
      result += {'_', "0123456789ABCDEF"[character >> 4], "0123456789ABCDEF"[character & 15]};
  }
  return result;
}

/// A program named `time` or `main` must not stand in for the C library's function.
bool isTakenInC(const std::string &symbol) {
  static void *mathLibrary = dlopen("libm.so.6", RTLD_LAZY);
  return symbol == "main" || symbol.starts_with("mc_") || dlsym(mathLibrary, symbol.c_str());
}

/// Whether `callee` is one of the contained programs that `caller` may call.
bool isVisible(const sema::Program &callee, const sema::Program &caller) {
  if (callee.parent == &caller)
    return true;
  for (const sema::Program *outer = &caller; callee.common && outer; outer = outer->parent)
    if (outer == &callee || outer->parent == callee.parent)
      return outer != &callee;
  return false;
}

/// Whether a value is sure to be an integer that C can take, going by the items in it.
bool isMachineInteger(const ExprPtr &value) {
  if (value->op == Op::Load) {
    const Representation &held = *value->place.representation;
    return held.isFixedPoint() && held.scale <= 0 &&
           (held.digits - held.scale <= 18 ||
            (held.encoding == Encoding::Binary && held.size <= 8));
  }
  if (value->op == Op::Constant)
    return value->scale <= 0 && absolute(value->value) <= INT64_MAX;
  if (value->op == Op::Call)
    return value->result != CType::Double;
  return isOneOf(value->op, Op::Address, Op::Symbol, Op::Checked, Op::Assume) ||
         (isOneOf(value->op, Op::Bound, Op::Negate, Op::Add, Op::Subtract, Op::Multiply) &&
          std::ranges::all_of(value->operands, isMachineInteger));
}

} // namespace

std::vector<std::string> Lowering::symbolsFor(const std::string &programName) {
  std::string symbol = cName(programName);
  return isTakenInC(symbol) ? std::vector<std::string>{} : std::vector{symbol};
}

Place Lowering::callInfo(int64_t offset) {
  return word(imported("mc_call", sizeof(mc_call)), offset);
}

/// Compares the name, at run time, with those of the contained programs that this one may call.
void Lowering::findContained(const Place &name,
                             const std::function<void(const ProgramState &)> &ifFound,
                             const Action &otherwise) {
  emitScope([&](int done) {
    for (const Program &program : module.programs)
      if (isVisible(*program.source, *source))
        emitIf(relation({.place = name}, Relation::Equal,
                        {.place = literal(dialect.encode(program.name))}),
               [&] {
                 ifFound(programs[program.source]);
                 emit(Leave{done});
               });
    otherwise();
  });
}

/// Where the program is, or 0.
ExprPtr Lowering::programAddress(const ast::Expr &name, const sema::Program *known) {
  if (name.category == Category::Pointer)
    return bind(number(name));
  if (known && !known->isPrototype)
    return symbolOf(programs[known].entry);
  ExprPtr symbol = make(Op::Symbol);
  Place spelled = text(name);
  Place found = newInteger("program");

  if (name.kind == Kind::Text) {
    std::string plain = trimmed(dialect.decode(name.text));
    for (const Program &program : module.programs)
      for (const ProgramState::EntryPoint &entry : programs[program.source].entryPoints)
        if (entry.name == plain && !program.source->isFunction &&
            (!program.source->parent || isVisible(*program.source, *source)))
          symbol->function = entry.function;
    if (const LibraryRoutine *library = findLibraryRoutine(plain); library && !symbol->function)
      symbol->routine = library->routine;
    if (symbol->function || symbol->routine)
      return symbol;
    // The linker finds it, or else the runtime does. A COBOL program comes before the C library.
    symbol->text = cName(plain);
    Place cached = newStatic("program");
    bool isLinkable = !symbol->text.empty() && symbol->text != "main";
    emitIf(compare(load(cached), Relation::Equal, 0), [&] {
      if (isLinkable && !isTakenInC(symbol->text))
        assign(cached, symbol);
      emitIf(compare(load(cached), Relation::Equal, 0),
             [&] { assign(cached, emitCall(RUNTIME(mc_resolve), {spelled, spelled.length})); });
    });
    return bind(load(cached));
  }

  findContained(
      spelled, [&](const ProgramState &contained) { assign(found, symbolOf(contained.entry)); },
      [&] { assign(found, emitCall(RUNTIME(mc_resolve_any), {spelled, spelled.length})); });
  return bind(load(found));
}

/// The argument BY CONTENT: bytes of its own, which the callee may change. A null byte follows
/// text, as C expects.
Place Lowering::copyOf(const Operand &given) {
  const ast::Expr *from = given.source;
  if (!given.place || given.isZero()) {
    // A number with no PICTURE goes as COMP-5, and an address as a pointer.
    bool isPointer = from && from->category == Category::Pointer;
    bool isLiteral = given.value && given.value->op == Op::Constant;
    Representation held =
        *binary(isPointer || (isLiteral && absolute(given.value->value) > INT32_MAX) ? 8 : 4);
    held.bigEndian = !isPointer && dialect.comp5IsBigEndian;
    held.scale = isLiteral ? given.value->scale : 0;
    Place copy = newPlace(Storage::Kind::Temporary, "content", intern(held));
    assign(copy, settle(number(given)));
    return copy;
  }
  Place original = text(given);
  if (auto length = constantOf(original.length)) {
    Place copy = newText(*length + 1, "content");
    emit(Copy{slice(copy, 0, *length), original});
    emit(Fill{slice(copy, *length, 1), literal({'\0'})});
    return slice(copy, 0, *length);
  }
  Place buffer = newBuffer(/*outlivesCall=*/true);
  copyToBuffer(original, buffer);
  return textIn(buffer);
}

void Lowering::copyToBuffer(const Place &text, const Place &buffer) {
  emitCall(RUNTIME(mc_buffer_set), {buffer, text, text.length});
}

/// Keeps the low bytes, as a cast does in C.
ExprPtr Lowering::cutTo(ast::IntegerSize size, const ExprPtr &integer) {
  if (size.bytes == 0)
    return integer;
  Int span = Int(1) << 8 * size.bytes;
  ExprPtr lowest = constant(size.isUnsigned ? 0 : -span / 2);
  return add(make(Op::Modulo, {subtract(integer, lowest), constant(span)}), lowest);
}

/// Passes a copy that has the form of the parameter.
Lowering::PassedArgument Lowering::passAs(const Operand &given, const DataItem &parameter) {
  Place copy = newPlace(Storage::Kind::Temporary, "content", intern(parameter.representation));
  Operand value = given;
  if (!value.place)
    value.value = settle(value.value);
  move(value, {.place = copy, .isGroup = parameter.isGroup()});
  return {address(copy, Access::Escape), copy.length};
}

/// A number goes as an integer, or as a `float` or `double`. A COBOL callee also gets the exact
/// value of one that the integer does not hold.
Lowering::PassedArgument Lowering::passByValue(const Operand &given, ast::IntegerSize size,
                                               const DataItem *parameter) {
  ExprPtr value = freezeLeaves(settle(number(given)));
  ExprPtr length = given.place ? given.place.length : constant(4);
  if (given.isFloat() && (!parameter || parameter->representation.isFloat())) {
    ExprPtr machine = make(Op::ToFloat, {value});
    machine->result = given.place.representation->size == 4 ? CType::Float : CType::Double;
    return {machine, length};
  }
  PassedArgument passed{bind(cutTo(size, rescale(value, 0))), length};
  if (size.bytes == 0 && !isMachineInteger(value)) {
    passed.exact = newDecimals();
    assign(passed.exact, value);
  }
  return passed;
}

/// `parameter` is the callee's, if that is in this source file.
Lowering::PassedArgument Lowering::pass(const ast::Argument &argument,
                                        const ast::Argument *parameter) {
  const ast::Expr &expr = *argument.value;
  Passing passing = argument.passing;
  if (expr.kind == Kind::Omitted || expr.figurative == ast::Figurative::Null)
    return {constant(0), constant(0)};
  if (expr.kind == Kind::AddressOf && passing == Passing::Reference) {
    const DataItem &item = *expr.operands[0]->item;
    if (!item.parent && storageOf(*item.area)->kind == Storage::Kind::Based)
      return {address(addressCell(*item.area), Access::Escape), constant(8)};
  }
  // A LINKAGE item that was itself omitted may be passed on.
  if (expr.kind == Kind::Reference && passing == Passing::Reference) {
    if (options.checks == Checks::All && (expr.item->parent || expr.start))
      requireStorage(*expr.item);
    Place item = locate(expr, false).place;
    return {address(item, Access::Escape), item.length};
  }

  Operand given = operand(expr);
  const DataItem *formal = parameter ? parameter->value->item : nullptr;
  bool isPointer = expr.category == Category::Pointer;
  bool takesNumber = formal && formal->category == Category::Numeric;
  bool isByValue = passing == Passing::Value;
  if (formal && !isPointer && !formal->anyLength && formal->category != Category::Pointer) {
    // BY VALUE is a MOVE. And an expression has no form of its own, so it takes the parameter's.
    bool takesCopy = parameter->passing == Passing::Value
                         ? isByValue && !takesNumber
                         : !isByValue && takesNumber && !given.place && expr.kind != Kind::Number;
    if (takesCopy)
      return passAs(given, *formal);
  }
  if (isByValue && (given.isNumber() || given.isZero() || (takesNumber && expr.kind != Kind::Text)))
    return passByValue(given, isPointer ? ast::IntegerSize{} : argument.size, formal);
  if (isByValue && constantOf(given.place.length) == 1 && expr.kind == Kind::Text &&
      !(formal && formal->anyLength))
    return {constant(*singleByte(given.place)), constant(1)};
  Place copy = copyOf(given);
  return {address(copy, Access::Escape), copy.length};
}

ExprPtr Lowering::invokeProgram(const ExprPtr &callee, const std::vector<PassedArgument> &arguments,
                                CType result, const ExprPtr &hiddenArgument) {
  ExprPtr invocation = make(Op::Invoke, {callee});
  invocation->result = result;
  if (hiddenArgument)
    invocation->operands.push_back(hiddenArgument);
  assign(callInfo(offsetof(mc_call_info, target)), callee);
  assign(callInfo(offsetof(mc_call_info, count)), constant(arguments.size()));
  for (size_t i = 0; i < arguments.size(); ++i) {
    if (i < MC_MAX_ARGUMENTS)
      assign(callInfo(offsetof(mc_call_info, sizes) + i * sizeof(int64_t)), arguments[i].size);
    invocation->operands.push_back(arguments[i].value);
  }
  if (std::ranges::any_of(arguments, [](auto &passed) { return bool(passed.exact); })) {
    Place exact = imported("mc_exact", sizeof(mc_exact));
    assign(word(exact, offsetof(mc_exact_arguments, target)), callee);
    for (size_t i = 0; i < std::min<size_t>(arguments.size(), MC_MAX_ARGUMENTS); ++i)
      assign(word(exact, offsetof(mc_exact_arguments, values) + i * sizeof(void *)),
             arguments[i].exact ? address(arguments[i].exact, Access::Read) : constant(0));
  }
  return bind(invocation);
}

// CALL program [USING arguments] [RETURNING item] [[NOT] ON EXCEPTION statements]
void Lowering::lower(const ast::Call &statement) {
  if (!statement.callee && statement.program->kind == Kind::Text &&
      statement.arguments.size() == 1 && dialect.decode(statement.program->text) == "C$PARAMSIZE")
    return lowerParameterSize(statement);
  ExprPtr callee = programAddress(*statement.program, statement.callee);
  std::string_view letters;
  if (callee->routine)
    letters = findLibraryRoutine(trimmed(dialect.decode(statement.program->text)))->parameters;

  std::span<const ast::Argument> parameters;
  if (callee->function)
    for (const ProgramState::EntryPoint &entry :
         programs[callee->function->program->source].entryPoints)
      if (entry.function == callee->function)
        parameters = *entry.parameters;

  auto makeCall = [&] {
    std::vector<PassedArgument> arguments;
    for (ast::Argument argument : statement.arguments) {
      if (arguments.size() < letters.size() && letters[arguments.size()] == 'i') {
        Operand given = operand(*argument.value);
        arguments.push_back({given.isNumber() || given.isZero()
                                 ? number(given)
                                 : load(view(given.place, constant(0), binary(1, false))),
                             constant(8)});
        continue;
      }
      if (callee->routine && argument.passing == Passing::Value &&
          argument.value->category != Category::Pointer)
        argument.passing = Passing::Content;
      arguments.push_back(pass(argument, arguments.size() < parameters.size()
                                             ? &parameters[arguments.size()]
                                             : nullptr));
    }

    const ast::Expr *returning = statement.returning.get();
    const Representation *held =
        returning && returning->item ? &returning->item->representation : nullptr;
    CType type = CType::Int32;
    if (held && held->isFloat())
      type = held->size == 4 ? CType::Float : CType::Double;
    else if (returning && returning->category == Category::Pointer)
      type = CType::Int64;
    ExprPtr result = invokeProgram(callee, arguments, type);
    if (!returning)
      assign(placeOf(*source->returnCode), result);
    else if (returning->kind != Kind::Omitted)
      receiveResult(callee, result,
                    returning->item ? receiver(*returning)
                                    : Operand{.place = pointerReceiver(*returning)});
    if (statement.exception.notOn)
      lower(*statement.exception.notOn);
  };
  if (callee->op == Op::Symbol)
    return makeCall();
  emitIf(compare(callee, Relation::NotEqual, 0), makeCall, [&] {
    if (statement.exception.on)
      return lower(*statement.exception.on);
    if (statement.program->category == Category::Pointer)
      return emit(Fault{"CALL through a pointer that is NULL"});
    Place name = text(*statement.program);
    emitCall(RUNTIME(mc_missing_program), {name, name.length, here()});
  });
}

// CALL "C$PARAMSIZE" USING n: the size of the nth argument that this program was called with.
void Lowering::lowerParameterSize(const ast::Call &statement) {
  ExprPtr wanted = bind(integer(*statement.arguments[0].value));
  ExprPtr size = constant(0);
  for (size_t i = 0; i < source->parameters.size(); ++i)
    size = select(compare(wanted, Relation::Equal, i + 1),
                  load(lengthCell(*source->parameters[i].value->item)), size);
  assign(statement.returning && statement.returning->item ? receiver(*statement.returning).place
                                                          : placeOf(*source->returnCode),
         size);
}

void Lowering::lower(const ast::Cancel &statement) {
  for (const ast::ExprPtr &name : statement.programs) {
    Place spelled = text(*name);
    findContained(
        spelled, [&](const ProgramState &contained) { invoke(*contained.cancel); },
        [&] { emitCall(RUNTIME(mc_cancel), {spelled, spelled.length}); });
  }
}

} // namespace minicob::core
