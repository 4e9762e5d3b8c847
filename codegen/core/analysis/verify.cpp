// One walk for each phase. The analyses annotate the program and never rewrite it, so its form
// needs checking only once.
#include "codegen/core/analysis/verify.h"

#include "codegen/core/analysis/shape.h"
#include "codegen/core/build.h"
#include "codegen/core/walk.h"
#include "frontend/diagnostics/text.h"

#include <unordered_set>

namespace minicob::core {
namespace {

class Checker : public Walker {
public:
  std::optional<std::string> run(Module &module) {
    for (Program &program : module.programs)
      for (auto *functions : {&program.functions, &program.paragraphs})
        for (Function &each : *functions)
          if (each.reachable) {
            function = &each;
            walk(each.body);
          }
    return problem;
  }

protected:
  void require(bool holds, const char *rule) {
    if (!holds && !problem)
      problem = format("{}, in {} at line {}", rule, function->name, line);
  }
  void enter(Statement &statement) override {
    line = statement.location.line;
    check(statement);
  }
  virtual void check(Statement &statement) = 0;

  const Function *function = nullptr;

private:
  std::optional<std::string> problem;
  uint32_t line = 0;
};

bool isNumber(const ExprPtr &expr) { return isOneOf(expr->type, Type::Decimal, Type::Float); }

/// Types, scopes and places.
class FormChecker : public Checker {
  void check(Statement &statement) override {
    open.push_back({&statement, lets.size()});
    auto paragraphExists = [&](int index) {
      return index >= 0 && index < static_cast<int>(function->program->paragraphs.size());
    };
    bool inParagraph = function->kind == Function::Kind::Paragraph;
    std::visit(Overloaded{
                   [&](const Store &store) { checkStore(store); },
                   [&](const Copy &copy) {
                     checkPlace(copy.source);
                     checkTarget(copy.target);
                   },
                   [&](const Fill &fill) {
                     checkPlace(fill.pattern);
                     checkTarget(fill.target);
                   },
                   [&](const If &branch) {
                     require(branch.condition->type == Type::Boolean, "an If tests a condition");
                   },
                   [&](const Leave &leave) {
                     require(std::ranges::any_of(open,
                                                 [&](const OpenStatement &outer) {
                                                   const auto *scope =
                                                       std::get_if<Scope>(&outer.statement->node);
                                                   return scope && scope->label == leave.label;
                                                 }),
                             "a Leave is inside its Scope");
                   },
                   [&](const GoTo &jump) {
                     require(inParagraph && paragraphExists(jump.paragraph),
                             "a GoTo joins two paragraphs");
                   },
                   [&](const Perform &) { require(inParagraph, "only a paragraph performs"); },
                   [&](const Run &) {
                     require(function->kind == Function::Kind::Entry,
                             "only an entry runs paragraphs");
                   },
                   [&](const Return &exit) {
                     require(inParagraph == !exit.value,
                             "a Return has a value unless it is in a paragraph");
                   },
                   [](const OneOf<Reset, Let, Scope, Stop, Fault> auto &) {},
               },
               statement.node);
  }

  /// A Let is seen by the statements after it in its block, and by those inside them.
  void leave(Statement &statement) override {
    for (; lets.size() > open.back().letsBefore; lets.pop_back())
      visible.erase(lets.back());
    open.pop_back();
    if (const auto *let = std::get_if<Let>(&statement.node)) {
      lets.push_back(let->value.get());
      visible.insert(lets.back());
      homes[lets.back()] = function;
    }
  }

  void visit(Expr &expr) override {
    for (const Place *place : placesOf(expr))
      checkPlace(*place);
    if (const auto *bound = expr.as<Bound>())
      return require(visible.contains(bound->value.get()) && homes[bound->value.get()] == function,
                     "a Bound comes after its Let");
    llvm::SmallVector<ExprPtr, 3> operands = operandsOf(expr);
    size_t conditions =
        expr.is<Not, Logical, Sequence>() ? operands.size() : expr.is<Select, Provided>();
    for (size_t i = 0; i < operands.size(); ++i)
      require(i < conditions ? operands[i]->type == Type::Boolean : isNumber(operands[i]),
              "an operand has the type that its operation takes");
    if (const auto *load = expr.as<Load>())
      require(holdsNumber(load->place) && load->place.representation->encoding != Encoding::Edited,
              "a Load reads a number");
    if (const auto *argument = expr.as<Argument>())
      require(argument->index < static_cast<int>(function->parameters.size()) &&
                  function->parameters[argument->index] == argument->type,
              "an Argument is a parameter of its function");
  }

  static bool holdsNumber(const Place &place) {
    return place.storage->holdsDecimals ||
           !isOneOf(place.representation->encoding, Encoding::Text, Encoding::EditedText);
  }

  void checkStore(const Store &store) {
    checkTarget(store.place);
    require(isNumber(store.value) && holdsNumber(store.place), "a Store puts a number in a number");
    const auto *load = store.value->as<Load>();
    require(!store.verbatim || (load && load->place.representation == store.place.representation),
            "a verbatim Store copies between like places");
  }

  void checkTarget(const Place &place) {
    checkPlace(place);
    require(place.storage->kind != Storage::Kind::Constant, "a constant is never written");
  }

  void checkPlace(const Place &place) {
    const Storage &storage = *place.storage;
    require(storage.kind != Storage::Kind::Temporary || storage.function == function,
            "a temporary belongs to one function");
    require(!place.variable || place.variable->storage == &storage, "a variable is in its storage");
    // What lowering made for itself has a size that it chose, and no subscripts.
    std::optional<int64_t> length = constantOf(place.length);
    if (!storage.record && storage.kind != Storage::Kind::Based && length)
      require(place.offset >= 0 && (place.skip || place.offset + *length <= storage.size),
              "a place is inside its storage");
  }

  struct OpenStatement {
    const Statement *statement;
    size_t letsBefore;
  };
  std::vector<OpenStatement> open;
  std::vector<const Expr *> lets;
  std::unordered_set<const Expr *> visible;
  std::unordered_map<const Expr *, const Function *> homes;
};

/// Whatever a reachable paragraph can lead to is reachable too, and is where the emitter looks.
class FlowChecker : public Checker {
  void check(Statement &statement) override {
    if (const auto *jump = std::get_if<GoTo>(&statement.node))
      require(std::ranges::binary_search(function->jumps, jump->paragraph) &&
                  function->program->paragraphs[jump->paragraph].reachable,
              "the target of a GoTo is listed and reachable");
    const auto *perform = std::get_if<Perform>(&statement.node);
    if (!perform)
      return;
    const Range &range = *perform->range;
    require(range.program->paragraphs[range.first].reachable, "what is performed is reachable");
    require(range.isFunction || range.program != function->program || function->resumable,
            "a PERFORM on the general path can be resumed");
  }
};

/// Nothing gets at the bytes of a native integer behind its back.
class StorageChecker : public Checker {
  void check(Statement &statement) override {
    if (const auto *copy = std::get_if<Copy>(&statement.node)) {
      checkBytes(copy->source, Access::Read);
      checkBytes(copy->target, Access::Write);
    } else if (const auto *fill = std::get_if<Fill>(&statement.node)) {
      checkBytes(fill->target, Access::Write);
    }
  }

  void visit(Expr &expr) override {
    const auto *address = expr.as<Address>();
    for (const Place *place : placesOf(expr))
      if (!expr.is<Load>() || !place->variable)
        checkBytes(*place, address ? address->access : Access::Read);
  }

  void checkBytes(const Place &place, Access access) {
    if (!seen.emplace(place.storage, place.item, access).second)
      return;
    for (const Variable *variable : place.storage->variables) {
      if (access != Access::Escape && !isInside(variable->item, place.item))
        continue;
      require(access == Access::Read ? variable->home != Variable::Home::Native
                                     : !variable->trusted,
              "an item whose bytes are used keeps them");
    }
  }

  /// A null item stands for the whole storage.
  static bool isInside(const sema::DataItem *item, const sema::DataItem *group) {
    while (item && item != group)
      item = item->level == 66 ? nullptr : item->parent;
    return item == group;
  }

  std::set<std::tuple<const Storage *, const sema::DataItem *, Access>> seen;
};

/// The ranges are a fixed point: no store leaves its variable's range.
class RangeChecker : public Checker {
  void check(Statement &statement) override {
    const auto *store = std::get_if<Store>(&statement.node);
    if (const Variable *variable = store ? store->place.variable : nullptr;
        variable && variable->trusted)
      require(variable->range.contains(variable->initialValue) &&
                  variable->range.contains(rangeAfterStore(*store)),
              "a variable's range holds all that is stored in it");
  }

  void visit(Expr &expr) override {
    require((expr.shape.kind == Shape::Kind::Float) == (expr.type == Type::Float) &&
                (expr.shape.kind == Shape::Kind::Boolean) == (expr.type == Type::Boolean),
            "a shape suits its expression's type");
  }
};

} // namespace

std::optional<std::string> verify(Module &module, Phase phase) {
  switch (phase) {
  case Phase::Lowered: return FormChecker().run(module);
  case Phase::FlowAnalyzed: return FlowChecker().run(module);
  case Phase::StorageAnalyzed: return StorageChecker().run(module);
  case Phase::RangesAnalyzed: break;
  }
  return RangeChecker().run(module);
}

} // namespace minicob::core
