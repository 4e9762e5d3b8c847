// Each area of storage: the items that lie in it, where their values live, and its first bytes.

#include "codegen/core/initial_value.h"
#include "codegen/core/print.h"
#include "codegen/core/walk.h"
#include "frontend/diagnostics/text.h"
#include "tools/explain/views.h"

#include <map>

namespace minicob::explain {
namespace {

using core::Encoding;
using core::Variable;
using sema::DataItem;

/// A longer area is drawn in part: the start of the first occurrence of each item.
constexpr int64_t maxWholeArea = 512;
constexpr int64_t maxItemBytes = 64;

int64_t countOf(const DataItem &item) { return item.occurs ? item.occurs->maximum : 1; }

/// What the two halves of a byte are: d a digit, s the sign, z a zone, b bits, t text, - unused.
std::string rolesAt(const DataItem &item, int64_t offset) {
  if (offset < item.offset || offset >= item.offset + item.size() * countOf(item))
    return "--";
  int64_t at = (offset - item.offset) % item.size();
  for (const DataItem *child : item.children)
    if (std::string roles = child->redefines ? "--" : rolesAt(*child, item.offset + at);
        roles != "--")
      return roles;
  if (item.isGroup())
    return "--";

  const sema::Representation &held = item.representation;
  bool isFirst = at == 0;
  bool isLast = at == held.size - 1;
  switch (held.encoding) {
  case Encoding::Zoned:
    if (held.isSigned && (held.signLeading ? isFirst : isLast))
      return held.signSeparate ? "ss" : "sd";
    return "zd";
  case Encoding::Packed: {
    bool isPadded = isFirst && 2 * held.size - !held.noSignNibble > held.digits;
    return {isPadded ? '-' : 'd', isLast && !held.noSignNibble ? 's' : 'd'};
  }
  case Encoding::Binary: return held.isSigned && (held.bigEndian ? isFirst : isLast) ? "sb" : "bb";
  case Encoding::Float: return isLast ? "sb" : "bb";
  case Encoding::HexFloat: return isFirst ? "sb" : "bb";
  case Encoding::Text:
  case Encoding::EditedText:
  case Encoding::Edited: break;
  }
  return "tt";
}

/// One byte of core::initialImage, which may be too large to build.
char initialByte(const std::vector<core::InitialStep> &steps, int64_t offset) {
  auto after = std::ranges::upper_bound(steps, offset, {}, &core::InitialStep::offset);
  if (after == steps.begin() || offset >= after[-1].offset + after[-1].length)
    return '\0';
  const core::InitialStep &step = after[-1];
  int64_t at = offset - step.offset;
  return step.pattern.empty() ? initialByte(steps, step.offset - step.stride + at % step.stride)
                              : step.pattern[at % step.pattern.size()];
}

/// Finds the rows whose statements touch each item.
class Uses : public core::Walker {
public:
  explicit Uses(const Rows &rows) : rows(rows) {}
  std::map<const DataItem *, std::set<int>> byItem;

private:
  void enter(core::Statement &statement) override {
    open.push_back(rows.of(statement.location));
    std::visit(core::Overloaded{[&](core::Store &store) { note(store.place); },
                                [&](core::Copy &copy) {
                                  note(copy.source);
                                  note(copy.target);
                                },
                                [&](core::Fill &fill) { note(fill.target); }, [](auto &) {}},
               statement.node);
  }
  void leave(core::Statement & /*statement*/) override { open.pop_back(); }
  void visit(core::Expr &expr) override {
    for (const core::Place *place : core::placesOf(expr))
      note(*place);
  }
  void note(const core::Place &place) {
    if (place.item && open.back() >= 0)
      byItem[place.item].insert(open.back());
  }

  const Rows &rows;
  std::vector<int> open;
};

class Describer {
public:
  Describer(core::Module &module, const Rows &rows)
      : dialect(module.dialect), rows(rows), uses(rows) {
    uses.walk(module);
    for (const Variable &variable : module.variables)
      variables[variable.item] = &variable;
  }

  /// `records` are the area's own, then those that share it and the level-66 items.
  json::Object describeArea(const DataItem &area, const std::vector<const DataItem *> &records) {
    items = {};
    offsets.clear();
    layers = 0;
    for (const DataItem *record : records)
      addItem(*record, record == &area ? 0 : ++layers, 0);
    for (int64_t offset = 0; area.areaSize <= maxWholeArea && offset < area.areaSize; ++offset)
      offsets.insert(offset);

    bool hasBytes = area.section != sema::Section::Linkage && !area.based;
    auto steps = core::initialSteps(area, dialect, [](const DataItem &) { return true; });
    std::string bytes;
    std::string roles;
    json::Array characters;
    for (int64_t offset : offsets) {
      bytes += initialByte(steps, offset);
      roles += rolesAt(area, offset);
      characters.push_back(toUtf8(dialect.decode(bytes.substr(bytes.size() - 1))));
    }
    return json::Object{{"program", toUtf8(area.program->name)},
                        {"size", area.areaSize},
                        {"items", std::move(items)},
                        {"offsets", json::Array(offsets)},
                        {"roles", roles},
                        {"hex", hasBytes ? json::Value(toHex(bytes)) : nullptr},
                        {"characters", std::move(characters)}};
  }

private:
  /// An item that redefines another starts a layer of its own, which is drawn as an overlay.
  void addItem(const DataItem &item, int layer, int depth) {
    std::string clauses =
        (item.picture.empty() ? "" : "PIC " + item.picture + " ") + item.usageText;
    json::Object entry{{"name", toUtf8(item.name.empty() ? "FILLER" : item.name)},
                       {"level", item.level},
                       {"clauses", toUtf8(trim(clauses))},
                       {"row", rows.of(item.location)},
                       {"uses", json::Array(uses.byItem[&item])},
                       {"offset", item.offset},
                       {"size", item.size()},
                       {"count", countOf(item)},
                       {"layer", layer},
                       {"depth", depth}};
    if (item.redefines)
      entry["redefines"] = toUtf8(item.redefines->name);
    if (!item.isGroup()) {
      describeHome(item, entry);
      for (int64_t at = 0; at < std::min(item.size(), maxItemBytes); ++at)
        offsets.insert(item.offset + at);
    }
    items.push_back(std::move(entry));
    for (const DataItem *child : item.children)
      addItem(*child, child->redefines ? ++layers : layer, depth + 1);
  }

  void describeHome(const DataItem &item, json::Object &entry) const {
    if (!item.representation.isFixedPoint())
      return;
    auto found = variables.find(&item);
    if (found == variables.end()) {
      entry["home"] = "bytes";
      entry["reason"] = "no statement uses it as a number";
      return;
    }
    const Variable &variable = *found->second;
    int scale = item.representation.scale;
    entry["home"] = std::array{"bytes", "mirrored", "native"}[int(variable.home)];
    entry["reason"] = variable.home == Variable::Home::Native ? "nothing can see its bytes"
                                                              : toUtf8(variable.reason);
    entry["range"] = core::toString(variable.range.low, scale) + " to " +
                     core::toString(variable.range.high, scale);
  }

  const sema::Dialect &dialect;
  const Rows &rows;
  Uses uses;
  std::map<const DataItem *, const Variable *> variables;

  // Of the area at hand.
  json::Array items;
  std::set<int64_t> offsets;
  int layers = 0;
};

} // namespace

json::Array describeStorage(core::Module &module, const Rows &rows) {
  Describer describer(module, rows);
  json::Array areas;
  for (const core::Program &program : module.programs) {
    std::map<const DataItem *, std::vector<const DataItem *>> sharers;
    for (const DataItem *record : program.source->records)
      sharers[record->area].push_back(record);
    for (const DataItem &item : program.source->items)
      if (item.level == 66)
        sharers[item.area].push_back(&item);
    for (const DataItem *record : program.source->records)
      if (record->area == record && (!record->isImplicit || record->isIndex))
        areas.push_back(describer.describeArea(*record, sharers[record]));
  }
  return areas;
}

} // namespace minicob::explain
