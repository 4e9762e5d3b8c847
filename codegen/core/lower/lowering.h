// The state of lowering, and its methods by the file that defines them.
//
// Methods append statements to the current block as they go. A place or a value that they return
// has had its subscripts and function calls evaluated by then, so it can be used more than once.
// core.h has the rule for when operands are evaluated.
#pragma once

#include "codegen/core/build.h"
#include "codegen/core/lower/lower.h"

#include <functional>
#include <map>
#include <span>
#include <unordered_map>

namespace minicob::core {

using ast::Category;
using sema::DataItem;
/// Sections from this segment number on get their altered GO TOs back whenever they are entered.
constexpr int firstIndependentSegment = 50;

using Action = std::function<void()>;

/// Something a statement works on: an item or text, which has a place, or else a number.
struct Operand {
  Place place;
  ExprPtr value;
  const ast::Expr *source = nullptr; ///< If it is a literal or a function.
  bool isGroup = false;
  bool repeats = false; ///< The place is a pattern, as long as it needs to be.
  /// The mc_function_result of a function whose class only the run tells. It has both a place and a
  /// value.
  Place described;

  Encoding encoding() const { return place ? place.representation->encoding : Encoding::Binary; }
  bool isFloat() const { return place && place.representation->isFloat(); }
  bool isNumber() const { return !place || place.representation->isFixedPoint() || isFloat(); }
  /// ZERO and NULL are numbers or text, whichever suits the other operand.
  bool isZero() const {
    return source && (source->figurative == ast::Figurative::Zero ||
                      source->figurative == ast::Figurative::Null);
  }
};

/// A run can begin at an ENTRY, so a source paragraph that has one is cut into several paragraphs
/// of core. This is one of them.
struct ParagraphPart {
  struct Sentence {
    std::span<const ast::Statement> statements;
    int next = -1; ///< If the sentence was cut, the part at which the next sentence starts.
  };
  const ast::Statement *entry = nullptr; ///< The ENTRY that starts it, if one does.
  std::vector<Sentence> sentences;
};

/// The hidden state of a file.
struct FileState {
  Place handle;
  Place activeSort; ///< Which SORT statement is running, from 1.
  Function *release = nullptr;
  int sorts = 0;
  bool isPrinted = false; ///< Some WRITE has ADVANCING.
};

/// The hidden state of a program, and where its source paragraphs went.
struct ProgramState {
  Program *program = nullptr;
  Function *entry = nullptr;
  Function *cancel = nullptr;
  Function *exported = nullptr; ///< How other source files call a user-defined function.
  Place isMain;
  Place isActive;
  Place isReady;
  Place returned;               ///< A copy of the RETURNING item, which outlives the call.
  Function *describe = nullptr; ///< Fills in an mc_function_result from that copy.
  std::vector<Place> buffers;   ///< Those that each call has to itself, and releases.
  std::vector<int> starts;      ///< By source paragraph: the core paragraph it starts with,
  std::vector<int> ends;        ///< the one it ends with,
  std::vector<int> sectionEnds; ///< and the one its section ends with.
  std::map<std::pair<int, int>, Range *> ranges;

  struct EntryPoint {
    std::string name;
    const std::vector<ast::Argument> *parameters;
    int paragraph;
    Function *function;
  };
  std::vector<EntryPoint> entryPoints;
  struct Altered {
    Place choice;
    std::vector<int> targets; ///< Source paragraphs.
  };
  std::map<int, Altered> altered; ///< By source paragraph.
  std::map<int, Function *> segmentResets;
};

class Lowering {
public:
  Lowering(const sema::Unit &unit, const SourceManager &sources, const LowerOptions &options,
           Module &module)
      : unit(unit), dialect(unit.dialect), sources(sources), options(options), module(module) {}
  void run();

private:
  // lowering.cpp: building blocks
  template <typename Node>
  void emit(Node node) {
    block->push_back({location, std::move(node)});
  }
  Block capture(const Action &action);
  void emitIf(ExprPtr condition, const Action &then, const Action &otherwise = {});
  /// These two hand their body the label that Leave takes.
  void emitScope(const std::function<void(int)> &body, bool repeats = false);
  void emitLoop(const std::function<void(int)> &body) { emitScope(body, true); }
  void leaveIf(ExprPtr condition, int label);
  /// Runs the body for each integer from 1 to `count`.
  void emitCountedLoop(const ExprPtr &count, const std::function<void(const ExprPtr &)> &body);
  ExprPtr bind(ExprPtr value);
  ExprPtr emitCall(const Routine &routine, const std::vector<CallArgument> &arguments = {});
  void assign(const Place &place, ExprPtr value);
  void increase(const Place &place, ExprPtr amount);
  void lowerHandlers(const ExprPtr &raised, const ast::Handlers &handlers);
  Function &newFunction(Function::Kind kind, std::string name);
  void appendTo(Function &target, const Action &action);
  ExprPtr invoke(const Function &target, std::vector<ExprPtr> arguments = {});

  // lower_storage.cpp
  const Representation *intern(const Representation &representation);
  const Representation *binary(int size, bool isSigned = true);
  const Representation *zoned(int digits, int scale = 0);
  Place newPlace(Storage::Kind kind, std::string name, const Representation *representation);
  Place newText(int64_t size, const std::string &name = "text");
  Place newInteger(const std::string &name);
  Place newDecimals(int64_t count = 1);
  Place newStatic(const std::string &name) {
    return newPlace(Storage::Kind::Static, name, binary(8));
  }
  Place newBuffer(bool outlivesCall = false);
  Place newBufferHolder(const std::string &name, int64_t size,
                        std::initializer_list<size_t> bufferOffsets, bool outlivesCall);
  Place textIn(const Place &buffer);
  Place pointedTo(ExprPtr pointer, ExprPtr length);
  Place word(const Place &record, int64_t offset);
  Place imported(const std::string &symbol, int64_t size);
  Place literal(const std::string &bytes);
  ExprPtr cString(const std::string &text);
  ExprPtr here();
  Storage *storageOf(const DataItem &area);
  Place &addressCell(const DataItem &area);
  Place &lengthCell(const DataItem &item);
  Place hiddenCell(const DataItem &item, const std::string &suffix);

  // lower_reference.cpp
  Place placeOf(const DataItem &item, const std::vector<ExprPtr> &indexes = {});
  Operand itemOperand(const DataItem &item, const std::vector<ExprPtr> &indexes = {},
                      bool receiving = false);
  Operand reference(const ast::Expr &expr, bool receiving);
  Operand locate(const ast::Expr &expr, bool receiving);
  void requireStorage(const DataItem &item);
  ExprPtr measure(const ast::Expr &expr);
  Operand receiver(const ast::Expr &expr) { return reference(expr, true); }
  Operand counter(const ast::Expr &expr);
  std::vector<ExprPtr> subscriptsOf(const DataItem &item, const ast::ExprList &subscripts);
  std::vector<ExprPtr> checkedSubscripts(const DataItem &item, const ast::ExprList &subscripts);
  ExprPtr checkedSubscript(const DataItem &item, const DataItem &table, ExprPtr index);
  ExprPtr checked(ExprPtr value, int64_t low, ExprPtr high, std::string message);
  ExprPtr occurrences(const DataItem &table);
  ExprPtr lengthOf(const DataItem &item, bool receiving = false);
  Operand modify(Operand whole, const ast::Expr &expr);
  static std::vector<const DataItem *> tablesAround(const DataItem &item);

  // lower_evaluation.cpp
  static bool mayOverlap(const DataItem &a, const DataItem &b);
  bool mayChange(const Place &place) const;
  Operand freeze(Operand operand);
  ExprPtr freezeLeaves(const ExprPtr &value);
  Place snapshot(const Place &place);
  Place keepText(const Place &text);
  void withOperandsIdentified(const ast::ExprList &operands, const Action &body);
  void withValuesTaken(const ast::ExprList &senders, const Action &body);
  ExprPtr settle(const ExprPtr &value);

  // lower_expression.cpp
  Operand operand(const ast::Expr &expr);
  ExprPtr number(const Operand &operand);
  ExprPtr number(const ast::Expr &expr);
  ExprPtr deedit(const Place &place);
  ExprPtr integer(const ast::Expr &expr);
  ExprPtr arithmetic(const ast::Expr &expr, int receiverPlaces = 0);
  ExprPtr exactArithmetic(const ast::Expr &expr, bool inFloat);
  ExprPtr combine(ast::Expr::Kind kind, ExprPtr a, ExprPtr b);
  Place bytes(const Operand &operand);
  Place digits(const Operand &operand);
  Place text(const Operand &operand);
  Place text(const ast::Expr &expr) { return text(operand(expr)); }
  ExprPtr numberFromText(const Place &text, const Representation &target);
  int numberFlags() const;

  // lower_intermediate.cpp
  struct Intermediate;
  ExprPtr limitedArithmetic(const ast::Expr &expr, int receiverPlaces);
  Intermediate intermediate(const ast::Expr &expr, int mostPlaces);

  // lower_condition.cpp
  ExprPtr condition(const ast::Expr &expr);
  ExprPtr guarded(const std::function<ExprPtr()> &test);
  ExprPtr relation(const Operand &a, Relation relation, const Operand &b);
  ExprPtr inRange(const Operand &subject, const ast::Expr &low, const ast::ExprPtr &high);
  ExprPtr classTest(const ast::Expr &expr);
  Operand conditionVariable(const ast::Expr &expr, bool receiving);
  Storage *weightsOf(const sema::Alphabet *alphabet);

  // lower_function.cpp
  Operand function(const ast::Expr &expr);
  Operand evaluateFunction(const ast::Expr &expr);
  Operand runtimeFunction(const ast::Expr &expr, const Routine &routine);
  Place spell(const Operand &result, bool digitsOnly);
  void forEachArgument(std::span<const ast::ExprPtr> arguments,
                       const std::function<void(const Operand &)> &body);
  int64_t countArguments(std::span<const ast::ExprPtr> arguments);

  // lower_inline_function.cpp
  Operand inlineFunction(const ast::Expr &expr);
  Operand textFunction(const ast::Expr &expr);
  Place newAccumulator(const ast::ExprList &arguments);
  /// The greatest or least of a function's arguments, and its position.
  struct Extreme {
    Operand value;
    ExprPtr position;
  };
  std::vector<Extreme> extremes(const ast::ExprList &arguments,
                                const std::vector<Relation> &orders);

  // lower_program.cpp
  void declareProgram(const sema::Program &source);
  void declareParagraphs();
  void lowerParagraphs();
  void enterProgram(const sema::Program &source);
  void buildLifeCycle();
  void initializeData();
  void buildEntry(const ProgramState::EntryPoint &entry, const Function &initialize);
  void bindParameters(const ProgramState::EntryPoint &entry);
  void bindNumber(const ast::Argument &parameter, size_t index, const ExprPtr &passed,
                  const ExprPtr &hasExactValues);
  void buildStartUp();
  void lower(std::span<const ast::Statement> statements);

  // lower_arithmetic.cpp
  void lower(const ast::Arithmetic &statement);
  void storeResult(const Operand &target, ExprPtr value, Rounding rounding, const Place &sizeError,
                   bool wraps = false);
  void update(const Operand &target, Rounding rounding, ast::Expr::Kind kind, const ExprPtr &value,
              const Place &sizeError, bool isPlainInteger);
  void computeAndStore(const ast::Arithmetic &statement);
  void lowerRemainder(const ast::Arithmetic &statement, const Place &sizeError);

  // lower_move.cpp
  void lower(const ast::Move &statement);
  void move(const Operand &source, const Operand &target);
  void moveToNumber(const Operand &source, const Place &target);
  void moveToEditedText(const Place &source, const Place &target);

  // lower_initialize.cpp
  void lower(const ast::Initialize &statement);
  void initialize(const ast::Initialize &statement, const DataItem &item,
                  const std::vector<ExprPtr> &indexes, const DataItem &named);
  void initializeElementary(const ast::Initialize &statement, const DataItem *item,
                            const Operand &target);

  // lower_set.cpp
  void lower(const ast::Set &statement);
  void lower(const ast::Allocate &statement);
  void lower(const ast::Free &statement);
  Place pointerReceiver(const ast::Expr &target);

  // lower_inspect.cpp
  void lower(const ast::Inspect &statement);
  void inspect(const ast::Inspect &statement, const Place &subject);
  void inspectSigned(const ast::Inspect &statement, const Operand &inspected);
  std::pair<ExprPtr, ExprPtr> region(const Place &subject, const ast::Inspect::Phrase &phrase);
  ExprPtr find(const Place &text, const Place &pattern);
  std::optional<int> singleByte(const Place &text);
  void inspectOne(const Place &subject, const ast::Inspect::Phrase &phrase);
  void inspectMany(const Place &subject, const std::vector<ast::Inspect::Phrase> &phrases);
  void convert(const Place &subject, const ast::Inspect::Phrase &phrase);

  // lower_string.cpp
  void lower(const ast::String &statement);
  void lower(const ast::Unstring &statement);
  void concatenate(const ast::String &statement, const Place &overflow);
  void split(const ast::Unstring &statement, const Place &overflow);
  void scanWithPointer(const ast::ExprPtr &pointer, const ExprPtr &length, const Place &overflow,
                       const std::function<void(const Place &)> &scan);

  // lower_control.cpp
  void lower(const ast::If &statement);
  void lower(const ast::Evaluate &statement);
  void lower(const ast::GoTo &statement);
  void lower(const ast::Alter &statement);
  void lower(const ast::Exit &statement);
  void lower(const ast::Entry & /*statement*/) {}
  ExprPtr matches(const ast::Expr &subject, const ExprPtr &truth,
                  const ast::Evaluate::Object &object);
  void lowerPart(const ParagraphPart &part);
  void emitExitScope(int &label, const Action &body);
  void leave(int label);
  void goTo(int target);
  void enterSegment(int target);
  void finishAlteredParagraphs();

  // lower_perform.cpp
  void lower(const ast::Perform &statement);
  void startVarying(const ast::Perform::Level &level);
  void lowerLevel(const ast::Perform &statement, size_t depth, const Action &body);
  void perform(const ast::ProcedureRange &range);
  void perform(const sema::Program &owner, int first, int last);

  // lower_scan.cpp
  void skipIdleTurns(const ast::Perform &statement);

  // lower_search.cpp
  void lower(const ast::Search &statement);
  void searchAll(const ast::Search &statement);

  // lower_console.cpp
  void lower(const ast::Display &statement);
  void lower(const ast::Accept &statement);
  void display(const ExprPtr &stream, const Operand &operand);
  void displayResult(const ExprPtr &stream, const Operand &result);
  void displayNumber(const ExprPtr &stream, const ExprPtr &number, const Representation &held,
                     bool usesPicture);
  void displayToEnvironment(const ast::Display &statement);
  ExprPtr acceptText(const ast::Accept &statement, const Place &buffer);

  // lower_call.cpp
  struct PassedArgument {
    ExprPtr value;
    ExprPtr size;
    Place exact; ///< A long decimal, for a number BY VALUE that `value` cannot hold.
  };
  void lower(const ast::Call &statement);
  void lowerParameterSize(const ast::Call &statement);
  void lower(const ast::Cancel &statement);
  PassedArgument pass(const ast::Argument &argument, const ast::Argument *parameter);
  PassedArgument passByValue(const Operand &given, ast::IntegerSize size,
                             const DataItem *parameter);
  PassedArgument passAs(const Operand &given, const DataItem &parameter);
  ExprPtr cutTo(ast::IntegerSize size, const ExprPtr &integer);
  void findContained(const Place &name, const std::function<void(const ProgramState &)> &ifFound,
                     const Action &otherwise);
  Place copyOf(const Operand &operand);
  ExprPtr programAddress(const ast::Expr &name, const sema::Program *known = nullptr);
  ExprPtr invokeProgram(const ExprPtr &callee, const std::vector<PassedArgument> &arguments,
                        CType result, const ExprPtr &hiddenArgument = nullptr);
  void copyToBuffer(const Place &text, const Place &buffer);
  Place callInfo(int64_t offset);
  static std::vector<std::string> symbolsFor(const std::string &programName);

  // lower_user_function.cpp
  Operand userFunction(const ast::Expr &expr);
  Operand describedResult(const ExprPtr &entry, const std::vector<PassedArgument> &arguments);
  Place newDescription();
  Operand describedOperand(const Place &described);
  void describe(const Operand &result);
  void publishResult(const ProgramState::EntryPoint &entry, const Operand &result);
  void receiveResult(const ExprPtr &callee, const ExprPtr &returned, const Operand &target);
  void displayDescribed(const ExprPtr &stream, const Place &described);
  ExprPtr deliverResult(const DataItem &result);
  void exportFunction();

  // lower_file.cpp
  struct IoPhrases {
    const ast::Handlers *handlers = nullptr;
    int statusClass = 0; ///< The first digit of the statuses that the handlers take.
    Action onSuccess;
    Action onFailure;
  };
  FileState &stateOf(const sema::File &file);
  void declareFile(const sema::File &file);
  Place recordArea(const sema::File &file);
  void lower(const ast::Open &statement);
  void lower(const ast::Close &statement);
  void lower(const ast::Read &statement);
  void lower(const ast::Write &statement);
  void lower(const ast::Delete &statement);
  void lower(const ast::Start &statement);
  void lower(const ast::Transaction &statement);
  void open(const sema::File &file, ast::OpenMode mode, const IoPhrases &phrases);
  ExprPtr withAssignedName(const sema::File &file,
                           const std::function<ExprPtr(const Place &)> &call);
  void setFileStatus(const sema::File &file, const ExprPtr &status);
  void finishIo(const sema::File &file, const ExprPtr &status, const IoPhrases &phrases);
  void handleFailure(const sema::File &file, const ExprPtr &status);
  void deliverRecord(const sema::File &file, const ExprPtr &length, const ast::ExprPtr &into);
  void setLinage(const sema::File &file);
  ExprPtr relativeKey(const sema::File &file);

  // lower_sort.cpp
  void lower(const ast::Sort &statement);
  void sortTable(const ast::Sort &statement);
  void setSortReturn(int value);
  IoPhrases failingSort(int label);
  void closeAfterSort(const sema::File &file);
  void sortUsing(const sema::File &work, const sema::File &input);
  void sortGiving(const sema::File &work, const std::vector<ast::FileName> &outputs);
  Function &releaseFunction(const sema::File &file);
  void release(const sema::File &file, const ExprPtr &length);
  void lowerReturn(const ast::Read &statement);
  Place buildKey(const ast::Sort &statement, const std::vector<ExprPtr> &indexes);

  const sema::Unit &unit;
  const sema::Dialect &dialect;
  const SourceManager &sources;
  const LowerOptions &options;
  Module &module;

  std::map<const sema::Program *, ProgramState> programs;
  std::map<const sema::File *, FileState> files;
  std::unordered_map<const DataItem *, Storage *> storages;
  std::unordered_map<const DataItem *, Variable *> variables;
  std::map<const DataItem *, Place> addressCells;
  std::map<const DataItem *, Place> lengthCells;
  std::unordered_map<std::string, Storage *> literals;
  /// The operands, and parts of operands, that the current statement has evaluated already.
  std::map<const ast::Expr *, Operand> evaluated;
  std::map<std::string, Storage *> imports;

  // Where lowering has got to.
  const sema::Program *source = nullptr;
  ProgramState *state = nullptr;
  Function *current = nullptr;
  Block *block = nullptr;
  Location location;
  int paragraph = 0;                        ///< In the source.
  const ast::Effects *effects = &noEffects; ///< Of the current statement.
  static inline const ast::Effects noEffects;
  /// Inside a function's arguments, the flag that says that one of them had no value.
  std::optional<Place> badArgument;
  int nextSentence = -1; ///< Where NEXT SENTENCE goes, if that is another paragraph of core.
  int labels = 0;
  std::set<int> labelsLeft;
  int sentenceLabel = 0;
  int paragraphLabel = 0;
  int performLabel = 0;
  int cycleLabel = 0;
};

} // namespace minicob::core
