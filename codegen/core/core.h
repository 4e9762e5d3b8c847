// Core: the small language that COBOL's forty verbs are lowered to.
//
// Data is storage, seen through places. Numbers are exact decimals, whatever their usage: a Load
// gives the value and a Store rounds it and makes it fit. How many bits that takes, and whether an
// item needs its bytes at all, is left to the analyses, which fill in the members marked so.
//
// When an operand is evaluated. An expression is evaluated each time that a statement which holds
// it runs, and reads its items then; a Let evaluates one once, for the Bound expressions after it.
// Lowering uses these to give every COBOL statement the same order of events:
//
//  1. It identifies each operand once, from left to right: subscripts, reference modification and
//     DEPENDING counts are evaluated, and functions are called. This comes before its first store,
//     except that a receiver which is stored in turn (as by MOVE, ADD or SET) is identified in
//     turn.
//  2. A function's result is a value, and so is what MOVE, SET, INITIALIZE or an arithmetic verb
//     sends: no store changes it. Such a value may share an item's bytes only if the statement
//     cannot store into them.
//
// How long a temporary lives. It belongs to one statement in one call of a program, and holds its
// value until that statement has finished with it, even if the statement calls the program again.
// A temporary made inside a loop is reused by the next turn.
#pragma once

#include "codegen/core/interval.h"
#include "codegen/core/routine.h"
#include "frontend/sema/program.h"

#include <deque>
#include <set>
#include <utility>

namespace minicob::core {

using ast::Relation;
using ast::Rounding;
using sema::Encoding;
using sema::Representation;

struct Expr;
struct Function;
struct Program;
struct Range;
struct Statement;
struct Variable;
using ExprPtr = std::shared_ptr<Expr>;
using Block = std::vector<Statement>;

//===--- Data ---===//

/// A run of bytes that overlaps no other, unless it is Based.
struct Storage {
  enum class Kind {
    Static,
    Activation, ///< One for each call of a reentrant program.
    Temporary,  ///< Lives while `function` runs.
    Constant,   ///< `bytes`
    Based,      ///< Wherever `address` points.
    Imported,   ///< The runtime's variable `name`.
  };
  Kind kind = Kind::Static;
  std::string name;
  int64_t size = 0;
  const sema::DataItem *record = nullptr; ///< The COBOL area, if it is one.
  const Program *program = nullptr;
  const Function *function = nullptr;
  std::string bytes;
  ExprPtr address;
  bool holdsDecimals = false; ///< The runtime's long decimals, which Load and Store accept too.
  bool preloaded = false;     ///< Initialized once only, so the executable can hold its image.
  std::vector<Variable *> variables;
};

/// An elementary fixed-point item, with all its occurrences.
struct Variable {
  enum class Home {
    Bytes,    ///< In its declared representation.
    Mirrored, ///< A native integer; each store also writes the bytes, which something reads.
    Native,   ///< A native integer only.
  };
  std::string name;
  Storage *storage = nullptr;
  const sema::DataItem *item = nullptr; ///< Null for one that lowering made.
  const Representation *representation = nullptr;
  int64_t occurrences = 1;
  Int initialValue = 0;

  // analysis
  Home home = Home::Bytes;
  std::string reason;   ///< Why it is not Native.
  bool trusted = false; ///< Only numeric stores write it, so `range` follows from them.
  bool valid = false;   ///< Its bytes always hold a number in the form that a store writes.
  Interval range;
};

struct Subscript {
  ExprPtr index; ///< From 1.
  int64_t stride;
  int64_t count;
};

/// Some bytes of a storage, and how to read them.
struct Place {
  Storage *storage = nullptr;
  const sema::DataItem *item = nullptr; ///< The item that it is, or is a part of.
  Variable *variable = nullptr;         ///< Set when it is one whole occurrence of a variable.
  const Representation *representation = nullptr;
  int64_t offset = 0;
  std::vector<Subscript> subscripts;
  ExprPtr skip; ///< More bytes of offset, known at run time; may be null.
  ExprPtr length;

  explicit operator bool() const { return storage != nullptr; }
};

/// What may happen to bytes whose address is taken.
enum class Access { Read, Write, Escape };

//===--- Expressions ---===//

/// What is known at compile time about a value.
struct Shape {
  enum class Kind {
    Exact, ///< An integer in `range`, over 10^scale.
    Ratio, ///< That, over another integer in `denominator`: a division not yet carried out.
    Wide,  ///< Only the runtime's long decimals can hold it.
    Float,
    Boolean,
  };
  Kind kind = Kind::Exact;
  Interval range;
  int scale = 0;
  Interval denominator = Interval::exactly(1);
  /// Some step may outgrow 128 bits, and then the runtime has to start over.
  bool mayOverflow = false;
  /// How far a Ratio can lie from the result of cutting each quotient after 38 decimal places,
  /// which is what the language defines.
  long double error = 0;
  /// The error comes from one quotient, to which only exact values were added.
  bool singleQuotient = false;
};

struct Expr {
  enum class Op {
    Constant, ///< `value` / 10^scale
    Load,     ///< `place`
    Bound,    ///< The value that operands[0] had at its Let.
    Argument, ///< Parameter number `value` of this function.

    Negate,
    Absolute,
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
    Remainder, ///< What is left when the quotient is cut to `scale`.
    Modulo,    ///< A remainder with the sign of the divisor.
    Rescale,   ///< To `scale`, by `rounding`.
    Select,    ///< operands[0] ? operands[1] : operands[2]; both are evaluated.
    Provided,  ///< operands[1], which has no value (as if divided by zero) unless operands[0].
    Checked,   ///< operands[0], after a fault with `text` unless it is from `value` to operands[1].
    Assume,    ///< operands[0], which by construction is from `value` to operands[1].
    ToFloat,
    ToDecimal,
    Formula, ///< `routine` (operands) in long decimals, which `estimate` approximates.

    Address, ///< Of `place`. Pointers are 64-bit signed integers.
    Symbol,  ///< The address of `function`, of `routine`, or of the symbol `text` (0 if missing).
    Call,    ///< `routine` (operands)
    Invoke,  ///< The program at operands[0], with the other operands; gives `result`.

    Compare,     ///< Numbers, by `relation`.
    CompareText, ///< `place` and `other` (repeated if `value` is 1), padded; weights in `table`.
    IsNumeric,   ///< `place` holds valid digits and a valid sign.
    InClass,     ///< The 256 bytes of `table` are nonzero for every byte of `place`.
    Not,
    And,
    Or,
    Sequence, ///< Runs `block`, then gives operands[0].
  };

  Op op = Op::Constant;
  std::vector<ExprPtr> operands;
  Int value = 0;
  int scale = 0;
  Rounding rounding = Rounding::Truncation;
  Relation relation = Relation::Equal;
  Access access = Access::Read;
  CType result = CType::Int32;
  Place place;
  Place other;
  Storage *table = nullptr;
  std::string text;
  const Routine *routine = nullptr;
  const Routine *estimate = nullptr;
  const Function *function = nullptr;
  Block block;

  Shape shape; // analysis
};

//===--- Statements ---===//

/// place := value, rounded and made to fit.
struct Store {
  enum class Overflow {
    Truncate,   ///< Drop the high-order digits, or bits if the item fills its bytes.
    Complement, ///< The same, but an unsigned binary item takes the two's complement of a negative.
    Keep,       ///< Leave the receiver as it is.
    KeepPastPicture, ///< The same, and the PICTURE limits an item that fills its bytes too.
    Infinity,        ///< A floating-point receiver takes infinity and NaN, as C's assignment does.
  };
  Place place;
  ExprPtr value;
  Rounding rounding = Rounding::Truncation;
  Overflow overflow = Overflow::Truncate;
  /// A MOVE between items of one representation, which carries invalid bytes along.
  bool verbatim = false;
  /// Runs on overflow, or when there is no value (a zero divisor) and so no store.
  Block onSizeError;
};

/// Copies text, cut or padded with spaces: on the right, or on the left if `justified`.
struct Copy {
  Place target;
  Place source;
  bool justified = false;
};

/// Repeats the pattern over the target.
struct Fill {
  Place target;
  Place pattern;
};

/// Gives a storage its initial values.
struct Reset {
  Storage *storage;
};

/// Evaluates `value` now, for its effect or for the Bound expressions that follow.
struct Let {
  ExprPtr value;
};

struct If {
  ExprPtr condition;
  Block thenBlock;
  Block elseBlock;
};

/// A block that Leave can end early. One that `repeats` ends in no other way.
struct Scope {
  int label;
  bool repeats;
  Block body;
};

struct Leave {
  int label;
};

struct Perform {
  Range *range;
};

struct GoTo {
  int paragraph;
};

/// Runs the program's paragraphs from this one, until they end or reach Return.
struct Run {
  int paragraph;
};

/// In a paragraph, ends the Run. In any other function, returns `value`.
struct Return {
  ExprPtr value;
};

/// STOP RUN.
struct Stop {
  ExprPtr status;
};

/// Ends the run with a message, in which {0}, {1} and {2} stand for the values.
struct Fault {
  std::string message;
  std::vector<ExprPtr> values;
};

struct Statement {
  Location location;
  std::variant<Store, Copy, Fill, Reset, Let, If, Scope, Leave, Perform, GoTo, Run, Return, Stop,
               Fault>
      node;

  bool repeated = false; // analysis: it may run many times, so its speed matters.
};

//===--- Programs ---===//

/// A paragraph, or an entry point or other function that the program needs.
struct Function {
  enum class Kind { Paragraph, Entry, Internal, Constructor, Main };
  Kind kind = Kind::Paragraph;
  std::string name;
  std::vector<std::string> symbols; ///< The names by which other objects call an Entry.
  Location location;
  Program *program = nullptr;
  std::vector<CType> parameters;
  Block body;

  /// It holds a repeated statement. Lowering sets this for a function that any loop may call.
  bool hot = false;

  // analysis
  bool reachable = true;
  bool inlined = false;   ///< Its callers should absorb it.
  bool resumable = false; ///< It holds a PERFORM that takes the general path.
  bool fallsThrough = true;
  bool returns = false;   ///< It can reach Return, itself or in what it performs.
  std::vector<int> jumps; ///< The paragraphs it can GO TO.
  std::vector<const Statement *> performs;
  /// The one PERFORM that can lead here, and the paragraph that holds it.
  const Statement *onlyPerform = nullptr;
  const Function *onlyPerformer = nullptr;
};

/// What a PERFORM runs: from the start of `first` until control reaches the end of `last`.
struct Range {
  Program *program;
  int first;
  int last;
  bool fromOutside = false; ///< A contained program performs it, as a GLOBAL declarative.

  // analysis
  std::vector<int> paragraphs; ///< All that control can pass through, in order.
  bool isFunction = true;
  std::string reason; ///< Why it is not.
  bool reachable = false;
  bool hot = false;
  bool inlined = false;
  bool returns = false;
};

struct Program {
  std::string name;
  const sema::Program *source = nullptr;
  /// It can be entered while it is running: it is RECURSIVE, or it has an ENTRY.
  bool reentrant = false;
  bool runsOnce = false; ///< The main program of an executable, unless that is reentrant.
  bool containsPrograms = false;
  std::deque<Function> paragraphs;
  std::deque<Function> functions;
  std::deque<Range> ranges;
  std::vector<int> entries; ///< The paragraphs where a Run starts.

  /// The paragraphs that run outside any range's function. It has no `first` or `last`.
  Range mainPath{this, -1, -1};
};

struct Module {
  sema::Dialect dialect;
  std::deque<Program> programs;
  std::deque<Storage> storages;
  std::deque<Variable> variables;
  std::set<Representation> representations; ///< So that equal ones have one address.
  bool checksBounds = true;
  bool tracesCalls = false;  ///< Keep the chain of PERFORMs and CALLs, for a fault to print.
  bool isExecutable = false; ///< Its `main` is meant to be used. Otherwise any other overrides it.
};

} // namespace minicob::core
