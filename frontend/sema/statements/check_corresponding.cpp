// The CORRESPONDING phrase of MOVE, ADD and SUBTRACT. Two items correspond when they, and the
// groups between them and the operands, have the same names.
#include "frontend/sema/statements/statements.h"

namespace minicob::sema {
namespace {

/// COBOL-85, CORRESPONDING phrase: FILLER, REDEFINES, tables and indexes are left out.
bool takesPart(const DataItem &item) {
  return !item.name.empty() && !item.redefines && !item.occurs && !item.isIndex &&
         item.category != Category::Pointer;
}

struct Matcher {
  const Expr &source;
  const Expr &target;
  Pairing pairing;
  ast::CorrespondingPairs pairs;

  void match(const DataItem &sourceGroup, const DataItem &targetGroup) {
    std::unordered_map<std::string_view, const DataItem *> targets;
    for (const DataItem *child : targetGroup.children)
      if (takesPart(*child))
        targets.emplace(child->name, child);

    for (const DataItem *from : sourceGroup.children) {
      auto found = targets.find(from->name);
      if (found == targets.end() || !takesPart(*from))
        continue;
      const DataItem *to = found->second;
      if (from->isGroup() && to->isGroup())
        match(*from, *to);
      else if (pairing == Pairing::AnyItems ||
               (from->category == Category::Numeric && to->category == Category::Numeric))
        pairs.emplace_back(makeReference(*from, source.operands, source.location),
                           makeReference(*to, target.operands, target.location));
    }
  }
};

} // namespace

ast::CorrespondingPairs checkCorresponding(Context &context, const ExprPtr &source,
                                           const ExprPtr &target, Pairing pairing) {
  for (const ExprPtr &operand : {source, target}) {
    if (!isGroup(*operand)) {
      reportClass(context, Diag::BadOperand, *operand, "CORRESPONDING", "a group");
      return {};
    }
  }
  Matcher matcher{*source, *target, pairing};
  matcher.match(*source->item, *target->item);
  if (matcher.pairs.empty())
    context.report(Diag::NoCorrespondingItems, target->location, "no items of {} and {} correspond",
                   quoted(*source->item), quoted(*target->item));
  return matcher.pairs;
}

} // namespace minicob::sema
