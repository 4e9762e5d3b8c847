// Writes operands and conditions back as COBOL, for messages and listings.
#pragma once

#include "frontend/sema/program.h"

namespace minicob::sema {

std::string spell(const ast::QualifiedName &name);
std::string_view spell(ast::Relation relation);
/// The item's name with every qualifier it has.
std::string qualifiedName(const DataItem &item);

class Speller {
public:
  enum class Names { AsWritten, Qualified };
  Speller(const Dialect &dialect, Names names) : dialect(dialect), names(names) {}

  /// Parentheses show how every operator is grouped.
  std::string spell(const ast::Expr &expr) const;

private:
  std::string spellOperand(const ast::ExprPtr &expr) const;
  std::string spellText(const ast::Expr &expr) const;
  std::string spellSuffixes(const ast::Expr &expr) const;

  const Dialect &dialect;
  Names names;
};

} // namespace minicob::sema
