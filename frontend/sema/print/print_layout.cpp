// --emit=layout: where each item is, and how it is stored.
#include "frontend/diagnostics/text.h"
#include "frontend/sema/print/print.h"

#include <llvm/ADT/StringExtras.h>
#include <llvm/Support/FormatVariadic.h>
#include <llvm/Support/JSON.h>

namespace minicob::sema {
namespace {

using Renamings = std::multimap<const DataItem *, const DataItem *>;

Renamings findRenamings(const Program &program) {
  Renamings renamings;
  for (const DataItem &item : program.items)
    if (item.level == 66)
      renamings.emplace(item.parent, &item);
  return renamings;
}

/// The items below one, then the level-66 items that follow it.
std::vector<const DataItem *> partsOf(const DataItem &item, const Renamings &renamings) {
  std::vector<const DataItem *> parts(item.children.begin(), item.children.end());
  for (auto [next, end] = renamings.equal_range(&item); next != end; ++next)
    parts.push_back(next->second);
  return parts;
}

std::string nameOf(const DataItem &item) { return item.name.empty() ? "FILLER" : item.name; }

bool hasDigits(const DataItem &item) {
  return item.representation.digits > 0 && item.category != Category::Pointer;
}

std::string remarksOn(const DataItem &item) {
  const Representation &stored = item.representation;
  std::vector<std::string> remarks;
  if (!item.picture.empty())
    remarks.push_back("PIC " + item.picture);
  if (stored.encoding == Encoding::Binary && stored.size > 1)
    remarks.emplace_back(stored.bigEndian ? "big-endian" : "little-endian");
  if (stored.signLeading || stored.signSeparate)
    remarks.push_back(format("sign {}{}", stored.signLeading ? "leading" : "trailing",
                             stored.signSeparate ? " separate" : ""));
  if (item.occurs)
    remarks.push_back(item.occurs->dependingOn
                          ? format("occurs {} to {}", item.occurs->minimum, item.occurs->maximum)
                          : format("occurs {}", item.occurs->maximum));
  if (item.redefines)
    remarks.push_back("redefines " + nameOf(*item.redefines));
  return join(remarks, ", ");
}

template <class... Cells>
std::string row(const Cells &...cells) {
  return llvm::StringRef(
             llvm::formatv("{0,-34} {1,7} {2,7}  {3,-12} {4,6} {5,5}  {6}", cells...).str())
      .rtrim()
      .str();
}

void printRow(const DataItem &item, const Renamings &renamings, int depth, Listing &listing) {
  const Representation &stored = item.representation;
  std::string label = format("{}{}{} {}", std::string(2 * depth, ' '), item.level < 10 ? "0" : "",
                             item.level, nameOf(item));
  listing.add(0,
              row(label, item.offset, item.size(), usageClassOf(item),
                  hasDigits(item) ? std::to_string(stored.digits) : "",
                  hasDigits(item) ? std::to_string(stored.scale) : "", remarksOn(item)),
              item.location);
  for (const DataItem *part : partsOf(item, renamings))
    printRow(*part, renamings, depth + 1, listing);
}

std::string jsonText(const std::string &text) {
  return llvm::json::isUTF8(text) ? text : llvm::json::fixUTF8(text);
}

/// An item as a JSON object, with its parts inside it.
void writeItem(llvm::json::OStream &json, const DataItem &item, const Renamings &renamings) {
  const Representation &stored = item.representation;
  json.object([&] {
    json.attribute("name", jsonText(nameOf(item)));
    json.attribute("level", item.level);
    json.attribute("offset", item.offset);
    json.attribute("size", item.size());
    json.attribute("usage", llvm::StringRef(usageClassOf(item)));
    if (!item.picture.empty())
      json.attribute("picture", jsonText(item.picture));
    if (hasDigits(item)) {
      json.attribute("digits", stored.digits);
      json.attribute("scale", stored.scale);
      json.attribute("signed", stored.isSigned);
    }
    if (stored.encoding == Encoding::Binary)
      json.attribute("bigEndian", stored.bigEndian);
    if (stored.encoding == Encoding::Zoned && stored.isSigned) {
      json.attribute("signLeading", stored.signLeading);
      json.attribute("signSeparate", stored.signSeparate);
    }
    if (item.occurs)
      json.attribute("occurs", item.occurs->maximum);
    if (item.redefines)
      json.attribute("redefines", jsonText(nameOf(*item.redefines)));
    if (std::vector<const DataItem *> parts = partsOf(item, renamings); !parts.empty())
      json.attributeArray("items", [&] {
        for (const DataItem *part : parts)
          writeItem(json, *part, renamings);
      });
  });
}

void writeProgram(llvm::json::OStream &json, const Program &program) {
  Renamings renamings = findRenamings(program);
  json.object([&] {
    json.attribute("name", jsonText(program.name));
    json.attributeArray("records", [&] {
      for (const DataItem *record : declaredRecords(program))
        writeItem(json, *record, renamings);
    });
  });
}

} // namespace

std::string_view usageClassOf(const DataItem &item) {
  if (item.isGroup() || item.renamesGroup)
    return "group";
  if (item.isIndex || item.category == Category::Pointer)
    return item.isIndex ? "index" : "pointer";
  switch (item.representation.encoding) {
  case Encoding::Text: return "text";
  case Encoding::EditedText: return "edited-text";
  case Encoding::Edited: return "edited";
  case Encoding::Zoned: return "zoned";
  case Encoding::Packed: return "packed";
  case Encoding::Binary: return "binary";
  case Encoding::Float: return "float";
  case Encoding::HexFloat: return "hex-float";
  }
  return "";
}

std::vector<const DataItem *> declaredRecords(const Program &program) {
  std::vector<const DataItem *> records = program.records;
  std::erase_if(records, [](const DataItem *record) { return record->isImplicit; });
  return records;
}

Listing printLayout(const Unit &unit) {
  Listing listing;
  for (const Program &program : unit.programs) {
    if (program.isPrototype)
      continue;
    if (!program.name.empty())
      listing.add(0, format("{} {}", program.isFunction ? "function" : "program", program.name),
                  program.location);
    listing.add(0, row("item", "offset", "size", "usage", "digits", "scale", ""));
    Renamings renamings = findRenamings(program);
    for (const DataItem *record : declaredRecords(program))
      printRow(*record, renamings, 0, listing);
  }
  return listing;
}

Listing printLayoutAsJson(const Unit &unit) {
  std::string text;
  llvm::raw_string_ostream stream(text);
  llvm::json::OStream json(stream, 2);
  json.object([&] {
    json.attribute("dialect", llvm::StringRef(unit.dialect.name));
    json.attributeArray("programs", [&] {
      for (const Program &program : unit.programs)
        if (!program.isPrototype)
          writeProgram(json, program);
    });
  });
  Listing listing;
  for (llvm::StringRef line : llvm::split(text, '\n'))
    listing.add(0, line.str());
  return listing;
}

} // namespace minicob::sema
