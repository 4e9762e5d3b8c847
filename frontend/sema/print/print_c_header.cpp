// --emit=c-header: C declarations with the layout of each record. An item gets a C number type
// only where C stores it the same way; any other is an array of bytes.
#include "frontend/diagnostics/text.h"
#include "frontend/sema/print/print.h"

#include <algorithm>
#include <bit>
#include <map>
#include <set>

namespace minicob::sema {
namespace {

/// The keywords of C and C++ that COBOL does not reserve.
constexpr std::string_view keywords =
    " alignas alignof asm auto bool break case catch char concept const constexpr default do double"
    " enum errno explicit export extern float friend goto inline int linux long mutable namespace"
    " new operator private protected public register requires restrict short signed sizeof static"
    " struct switch template this throw try typedef typeid typename typeof union unix unsigned"
    " virtual void volatile while xor ";

/// The names of one C scope.
class Identifiers {
public:
  std::string add(const std::string &cobolName) {
    std::string stem = cobolName.empty() ? "filler" : toLower(cobolName);
    std::ranges::replace_if(stem, [](char c) { return !isLetter(c) && !isDigit(c); }, '_');
    if (isDigit(stem[0]))
      stem.insert(0, "n");
    if (keywords.find(" " + stem + " ") != std::string_view::npos)
      stem += '_';
    std::string name = stem;
    while (!used.insert(name).second)
      name = format("{}_{}", stem, ++repeats[stem] + 1);
    return name;
  }

private:
  std::set<std::string> used;
  std::map<std::string, int> repeats;
};

/// Empty if C has no such type.
std::string scalarType(const DataItem &item) {
  const Representation &stored = item.representation;
  if (item.category == Category::Pointer)
    return "void *";
  if (stored.encoding == Encoding::Float)
    return stored.size == 4 ? "float " : "double ";
  if (stored.encoding != Encoding::Binary || (stored.bigEndian && stored.size > 1) ||
      !std::has_single_bit(uint64_t(stored.size)) || stored.size > 8)
    return "";
  return format("{}int{}_t ", stored.isSigned ? "" : "u", 8 * stored.size);
}

class HeaderPrinter {
public:
  void printRecord(const DataItem &record) {
    tag = tags.add(record.name.empty() ? "record" : record.name);
    assertions.clear();
    listing.add(0, "");
    listing.add(0, "struct " + tag + " {", record.location);
    Identifiers members;
    if (record.isGroup() && !record.occurs)
      printMembers(record, "", 1);
    else
      printMember(record, members, "", 1);
    listing.add(0, "};");
    listing.add(0, format("static_assert(sizeof(struct {}) == {}, \"size of {}\");", tag,
                          record.size() * (record.occurs ? record.occurs->maximum : 1), tag));
    listing.lines.insert(listing.lines.end(), assertions.begin(), assertions.end());
  }

  Listing listing;

private:
  /// A member of the struct, and an assertion that C puts it where COBOL does.
  void printMember(const DataItem &item, Identifiers &members, const std::string &path, int depth) {
    std::string name = members.add(item.name);
    std::string declarator = item.occurs ? format("{}[{}]", name, item.occurs->maximum) : name;
    assertions.push_back(
        {format("static_assert(offsetof(struct {}, {}{}) == {}, \"offset of {}\");", tag, path,
                name, item.offset, name),
         item.location});
    if (item.isGroup()) {
      listing.add(depth, "struct {", item.location);
      printMembers(item, path + name + (item.occurs ? "[0]." : "."), depth + 1);
      listing.add(depth, format("}} {};", declarator), item.location);
      return;
    }
    std::string type = scalarType(item);
    bool isText =
        item.category != Category::Numeric || item.representation.encoding == Encoding::Zoned;
    std::string declaration = type.empty() ? format("{} {}[{}]", isText ? "char" : "unsigned char",
                                                    declarator, item.size())
                                           : type + declarator;
    listing.add(depth,
                format("{}; // {}{}{}", declaration,
                       item.picture.empty() ? "" : "PIC " + item.picture + " ",
                       item.representation.bigEndian ? "big-endian " : "", usageClassOf(item)),
                item.location);
  }

  /// An item and those that redefine it form a union.
  void printMembers(const DataItem &group, const std::string &path, int depth) {
    Identifiers members;
    int64_t end = group.offset;
    auto padTo = [&](int64_t offset) {
      if (offset > end)
        listing.add(depth, format("char {}[{}];", members.add("slack"), offset - end));
    };
    const std::vector<DataItem *> &children = group.children;
    for (size_t first = 0, next = 1; first < children.size(); first = next++) {
      while (next < children.size() && children[next]->redefines)
        ++next;
      const DataItem &original = *children[first];
      padTo(original.offset);
      bool isUnion = next - first > 1;
      if (isUnion)
        listing.add(depth, "union {", original.location);
      for (size_t index = first; index < next; ++index)
        printMember(*children[index], members, path, depth + isUnion);
      if (isUnion)
        listing.add(depth, "};");
      end = original.offset + original.size() * (original.occurs ? original.occurs->maximum : 1);
    }
    padTo(group.offset + group.size());
  }

  Identifiers tags;
  std::string tag; ///< Of the record being printed.
  std::vector<Listing::Line> assertions;
};

} // namespace

Listing printCHeader(const Unit &unit) {
  HeaderPrinter printer;
  Listing &listing = printer.listing;
  listing.add(0, format("// Written by minicob for the {} dialect.", unit.dialect.name));
  for (const char *line : {"#pragma once", "", "#include <assert.h>", "#include <stddef.h>",
                           "#include <stdint.h>", "", "#pragma pack(push, 1)"})
    listing.add(0, line);
  for (const Program &program : unit.programs)
    for (const DataItem *record : declaredRecords(program))
      printer.printRecord(*record);
  listing.add(0, "");
  listing.add(0, "#pragma pack(pop)");
  return listing;
}

} // namespace minicob::sema
