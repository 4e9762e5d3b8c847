#include "codegen/core/print.h"

#include "codegen/core/build.h"
#include "codegen/core/walk.h"

#include <map>

namespace minicob::core {
namespace {

using Home = Variable::Home;
using Line = Listing::Line;

std::string quote(std::string_view bytes) {
  constexpr size_t longest = 64;
  std::string text = "\"";
  for (unsigned char byte : bytes.substr(0, longest)) {
    if (byte < ' ' || byte > '~' || byte == '"' || byte == '\\')
      text += {'\\', "0123456789ABCDEF"[byte >> 4], "0123456789ABCDEF"[byte & 15]};
    else
      text += static_cast<char>(byte);
  }
  return text + (bytes.size() > longest ? "\"..." : "\"");
}

const char *spelling(Relation relation) {
  return std::array{" = ", " <> ", " < ", " <= ", " > ", " >= "}[static_cast<int>(relation)];
}

const char *spelling(Rounding rounding) {
  return std::array{"cut",
                    "rounded",
                    "away-from-zero",
                    "nearest-even",
                    "nearest-toward-zero",
                    "toward-greater",
                    "toward-lesser",
                    "exactly"}[static_cast<int>(rounding)];
}

std::string nameOf(const Range &range) {
  const std::deque<Function> &paragraphs = range.program->paragraphs;
  return paragraphs[range.first].name +
         (range.first == range.last ? "" : " thru " + paragraphs[range.last].name);
}

class Printer {
public:
  std::vector<Line> lines;

  void printProgram(const Module &module, const Program &source) {
    program = &source;
    add("program " + source.name, source.source->location);
    ++depth;
    for (const Variable &variable : module.variables)
      if (variable.item && variable.storage->program == program)
        printVariable(variable);
    for (const Range &range : source.ranges)
      add("range " + nameOf(range) +
              (range.isFunction ? ": a function" : ": general path, as " + range.reason),
          source.paragraphs[range.first].location);
    for (const auto *functions : {&source.paragraphs, &source.functions})
      for (const Function &function : *functions)
        printFunction(function);
    --depth;
  }

  std::string text(const ExprPtr &expr) { return text(*expr); }

  std::string text(const Expr &expr) {
    switch (expr.op) {
    case Op::Constant: return toString(expr.value, expr.scale);
    case Op::Load: return text(expr.place);
    case Op::Bound:
      return bindings.contains(expr.operands[0].get()) ? bindings[expr.operands[0].get()]
                                                       : text(expr.operands[0]);
    case Op::Argument: return "argument" + toString(expr.value);
    case Op::Negate: return "-" + text(expr.operands[0]);
    case Op::Absolute: return "abs" + list(expr);
    case Op::Add: return list(expr, " + ");
    case Op::Subtract: return list(expr, " - ");
    case Op::Multiply: return list(expr, " * ");
    case Op::Divide: return list(expr, " / ");
    case Op::Power: return list(expr, " ** ");
    case Op::Remainder: return list(expr, " rem ");
    case Op::Modulo: return list(expr, " mod ");
    case Op::Rescale:
      return spelling(expr.rounding) + ("(" + text(expr.operands[0])) + ", scale " +
             std::to_string(expr.scale) + ")";
    case Op::Select: return "select" + list(expr);
    case Op::Provided: return "provided" + list(expr);
    case Op::Checked:
      return "checked(" + text(expr.operands[0]) + " in " + toString(expr.value) + ".." +
             text(expr.operands[1]) + ")";
    case Op::Assume: return text(expr.operands[0]);
    case Op::ToFloat: return "float" + list(expr);
    case Op::ToDecimal: return "decimal" + list(expr);
    case Op::Address: return "&" + text(expr.place);
    case Op::Symbol:
      return "@" + (expr.function  ? expr.function->name
                    : expr.routine ? std::string(expr.routine->name)
                                   : expr.text);
    case Op::Formula:
    case Op::Call: return std::string(expr.routine->name) + list(expr);
    case Op::Invoke: return "invoke" + list(expr);
    case Op::Compare: return list(expr, spelling(expr.relation));
    case Op::CompareText:
      return "text(" + text(expr.place) + spelling(expr.relation) + (expr.value ? "all " : "") +
             text(expr.other) + (expr.table ? ", collated)" : ")");
    case Op::IsNumeric: return "numeric(" + text(expr.place) + ")";
    case Op::InClass: return "in-class(" + text(expr.place) + ")";
    case Op::Not: return "not " + text(expr.operands[0]);
    case Op::And: return list(expr, " and ");
    case Op::Or: return list(expr, " or ");
    case Op::Sequence: break;
    }
    Printer inner{.program = program, .bindings = std::move(bindings)};
    inner.printBlock(expr.block);
    bindings = std::move(inner.bindings);
    std::string result = "{";
    for (const Line &line : inner.lines)
      result += line.text.substr(line.text.find_first_not_of(' ')) + "; ";
    return result + text(expr.operands[0]) + "}";
  }

  std::string list(const Expr &expr, const char *separator = ", ") {
    std::string result;
    for (const ExprPtr &operand : expr.operands)
      result += (result.empty() ? "" : separator) + text(operand);
    return "(" + result + ")";
  }

  std::string text(const Place &place) {
    const Storage &storage = *place.storage;
    std::string result = place.item ? (place.item->name.empty() ? "FILLER" : place.item->name)
                         : storage.kind == Storage::Kind::Constant ? quote(storage.bytes)
                         : storage.record                          ? storage.name
                         : storage.address                         ? "*" + text(storage.address)
                                                                   : "$" + storage.name;
    for (const Subscript &subscript : place.subscripts)
      result += "[" + text(subscript.index) + "]";
    int64_t offset = place.offset - (place.item ? place.item->offset : 0);
    if (place.skip || offset != 0 ||
        constantOf(place.length) != (place.item ? place.item->size() : storage.size))
      result += "{" + text(core::add(place.skip ? place.skip : constant(0), constant(offset))) +
                ", " + text(place.length) + "}";
    return result;
  }

  void add(const std::string &text, Location location) {
    lines.push_back({std::string(depth * 2, ' ') + text, location});
  }

  void printVariable(const Variable &variable) {
    int scale = variable.representation->scale;
    std::string home = variable.home == Home::Native     ? "native"
                       : variable.home == Home::Mirrored ? "native and bytes, as " + variable.reason
                                                         : "bytes, as " + variable.reason;
    add("item " + variable.name + ": " + print(*variable.representation) + ", " +
            toString(variable.range.low, scale) + ".." + toString(variable.range.high, scale) +
            ", " + home,
        variable.item->location);
  }

  void printFunction(const Function &function) {
    add("", {});
    lines.back().text.clear();
    add((function.kind == Function::Kind::Paragraph ? "paragraph " : "function ") + function.name +
            (!function.reachable ? " (never runs)"
             : function.hot      ? " (hot)"
                                 : ""),
        function.location);
    bindings.clear();
    if (function.reachable)
      printNested(function.body);
  }

  void printNested(const Block &block) {
    ++depth;
    printBlock(block);
    --depth;
  }

  void printStore(const Store &store, Location at) {
    std::string rule =
        store.rounding == Rounding::Truncation ? "" : std::string(" ") + spelling(store.rounding);
    if (store.overflow == Store::Overflow::Keep ||
        store.overflow == Store::Overflow::KeepPastPicture)
      rule += " if it fits";
    std::string value = text(store.value);
    add(text(store.place) + " := " + value + (store.verbatim ? " verbatim" : rule) +
            (store.value->operands.empty() ? "" : "  ; " + print(store.value->shape)),
        at);
    if (store.onSizeError.empty())
      return;
    add("on size error", at);
    printNested(store.onSizeError);
  }

  void printBlock(const Block &block) {
    for (const Statement &statement : block) {
      Location at = statement.location;
      std::visit(Overloaded{
                     [&](const Store &store) { printStore(store, at); },
                     [&](const Copy &copy) {
                       add("copy " + text(copy.source) + " to " + text(copy.target) +
                               (copy.justified ? " justified" : ""),
                           at);
                     },
                     [&](const Fill &fill) {
                       add("fill " + text(fill.target) + " with " + text(fill.pattern), at);
                     },
                     [&](const Reset &reset) { add("reset " + reset.storage->name, at); },
                     [&](const Let &let) {
                       std::string value = text(let.value);
                       if (let.value->result != CType::Void) {
                         std::string name = "%" + std::to_string(bindings.size() + 1);
                         bindings[let.value.get()] = name;
                         value.insert(0, name + " = ");
                       }
                       add(value, at);
                     },
                     [&](const If &branch) {
                       add("if " + text(branch.condition), at);
                       printNested(branch.thenBlock);
                       if (!branch.elseBlock.empty())
                         add("else", at);
                       printNested(branch.elseBlock);
                     },
                     [&](const Scope &scope) {
                       add((scope.repeats ? "loop L" : "scope L") + std::to_string(scope.label),
                           at);
                       printNested(scope.body);
                     },
                     [&](const Leave &leave) { add("leave L" + std::to_string(leave.label), at); },
                     [&](const Perform &perform) { add("perform " + nameOf(*perform.range), at); },
                     [&](const GoTo &jump) {
                       add("go to " + program->paragraphs[jump.paragraph].name, at);
                     },
                     [&](const Run &run) {
                       add("run from paragraph " + std::to_string(run.paragraph + 1), at);
                     },
                     [&](const Return &exit) {
                       add(exit.value ? "return " + text(exit.value) : "return", at);
                     },
                     [&](const Stop &stop) { add("stop " + text(stop.status), at); },
                     [&](const Fault &fault) { add("fault " + quote(fault.message), at); },
                 },
                 statement.node);
    }
  }

  const Program *program = nullptr;
  std::map<const Expr *, std::string> bindings;
  int depth = 0;
};

} // namespace

Listing print(const Module &module) {
  Printer printer;
  for (const Program &program : module.programs)
    printer.printProgram(module, program);
  return {std::move(printer.lines)};
}

std::string print(const Expr &expr) { return Printer().text(expr); }

std::string print(const Shape &shape) {
  switch (shape.kind) {
  case Shape::Kind::Wide: return "long decimal";
  case Shape::Kind::Float: return "double";
  case Shape::Kind::Boolean: return "i1";
  default: break;
  }
  auto integer = [](Interval range) {
    return "i" + std::to_string(range.width()) +
           (range.isSaturated()
                ? " checked"
                : " of " + std::to_string(std::max(countDigits(range.magnitude()), 1)) + " digits");
  };
  return integer(shape.range) +
         (shape.kind == Shape::Kind::Ratio ? " over " + integer(shape.denominator) : "") +
         ", scale " + std::to_string(shape.scale);
}

std::string print(const Representation &representation) {
  const char *encoding =
      std::array{"text",   "edited text", "edited", "zoned",
                 "packed", "binary",      "float",  "hexadecimal float"}[static_cast<int>(
          representation.encoding)];
  if (!representation.isFixedPoint())
    return encoding;
  return encoding + std::string(representation.isSigned ? " s" : " u") +
         std::to_string(representation.digits) +
         (representation.scale == 0 ? "" : " scale " + std::to_string(representation.scale));
}

Listing remarks(const Module &module) {
  std::vector<Line> lines;
  for (const Variable &variable : module.variables)
    if (variable.item && variable.item->location.isValid() && variable.home != Home::Native)
      lines.push_back({"'" + variable.name +
                           (variable.home == Home::Bytes ? "' stays in its bytes: "
                                                         : "' keeps its bytes up to date: ") +
                           variable.reason,
                       variable.item->location});
  for (const Program &program : module.programs)
    for (const Function &paragraph : program.paragraphs)
      for (const Statement *perform : paragraph.performs)
        if (const Range &range = *std::get<Perform>(perform->node).range; !range.isFunction)
          lines.push_back({"PERFORM " + nameOf(range) + " takes the general path: " + range.reason,
                           perform->location});
  std::ranges::sort(lines, {}, [](const Line &line) {
    return std::tie(line.location.file, line.location.line, line.location.column);
  });
  return {std::move(lines)};
}

std::string where(const SourceManager &sources, Location location) {
  return sources.path(location.file) + ":" + std::to_string(location.line);
}

} // namespace minicob::core
