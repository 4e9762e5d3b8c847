// The names that one program declares, apart from its paragraphs and sections.
#pragma once

#include "frontend/diagnostics/text.h"
#include "frontend/sema/program.h"

#include <unordered_map>

namespace minicob::sema {

struct Report;
struct ReportGroup;

struct Symbol {
  enum class Kind {
    Item,
    Condition,
    Constant,
    File,
    SplitKey,
    Class,
    Alphabet,
    Mnemonic,
    Report,
    ReportGroup
  };

  Kind kind;
  ast::Name name;
  bool global = false; ///< Visible in the programs nested in this one.

  /// The qualifiers are `parent`, the items above it, and last of all `file`.
  const DataItem *parent = nullptr;
  File *file = nullptr; ///< For Kind::File, the file itself.

  DataItem *item = nullptr; ///< Also for the mnemonic name of a switch.
  const ConditionName *condition = nullptr;
  ast::ExprPtr constant; ///< A checked literal; null if its definition had an error.
  const CharacterClass *userClass = nullptr;
  const Alphabet *alphabet = nullptr;
  std::string systemName;               ///< What a mnemonic name stands for.
  int64_t convention = 0;               ///< The number of a CALL-CONVENTION.
  int keyIndex = 0;                     ///< Of a split key, in `file`.
  const sema::Report *report = nullptr; ///< Also for a report group.
  sema::ReportGroup *reportGroup = nullptr;

  bool isType = false; ///< An item with TYPEDEF, which can only be measured and copied.
  bool used = false;

  /// The names that may qualify it, lowest first.
  std::vector<std::string_view> qualifiers() const;
};

using Symbols = std::vector<Symbol *>;

class Scope {
public:
  explicit Scope(Scope *outer) : outer(outer) {}

  Symbol &add(Symbol symbol);
  /// Everything that the name could mean, in the innermost program where it means anything.
  Symbols find(const ast::QualifiedName &name);
  Symbols findHere(const ast::QualifiedName &name);
  const std::deque<Symbol> &all() const { return symbols; }
  void offerNames(NearestWord &nearest) const;

private:
  /// The symbols of one name. Thousands of records may each have an AMOUNT, so the first
  /// qualified lookup indexes them by qualifier.
  struct Namesakes {
    Symbols all;
    std::unordered_map<std::string_view, Symbols> byQualifier;
    size_t indexed = 0;
  };

  Scope *outer;
  std::deque<Symbol> symbols;
  std::unordered_map<std::string, Namesakes> names;
};

} // namespace minicob::sema
