#include "tools/explain/page.h"

#include "codegen/core/print.h"
#include "tools/explain/views.h"

#include <llvm/Support/raw_ostream.h>

namespace minicob::explain {
namespace {

constexpr llvm::StringRef markup =
#include "markup.inc"
    ;
constexpr llvm::StringRef style =
#include "style.inc"
    ;
constexpr llvm::StringRef script =
#include "script.inc"
    ;

json::Object describeListing(const Listing &listing, const Rows &rows) {
  json::Array texts;
  json::Array sourceRows;
  for (const Listing::Line &line : listing.lines) {
    texts.push_back(toUtf8(line.text));
    sourceRows.push_back(rows.of(line.location));
  }
  return json::Object{{"texts", std::move(texts)}, {"rows", std::move(sourceRows)}};
}

json::Object describeSource(const SourceManager &sources, const Rows &rows) {
  Listing listing;
  json::Array files;
  json::Array lines;
  for (Location location : rows.all()) {
    listing.add(0, std::string(sources.lineText(location.file, location.line)), location);
    files.push_back(location.file);
    lines.push_back(location.line);
  }
  json::Object source = describeListing(listing, rows);
  source["files"] = std::move(files);
  source["lines"] = std::move(lines);
  return source;
}

json::Object describe(const Compilation &compilation) {
  Rows rows(compilation.sources);
  json::Object stages{{"source", describeSource(compilation.sources, rows)},
                      {"tokens", describeListing(compilation.tokens, rows)},
                      {"tree", describeListing(compilation.tree, rows)},
                      {"checked", describeListing(compilation.statements, rows)},
                      {"core", describeListing(core::print(compilation.module), rows)}};
  stages["ir"] = describeListing(listIr(compilation.backend.ir()), rows);
  compilation.backend.optimize();
  stages["optimized"] = describeListing(listIr(compilation.backend.ir()), rows);
  stages["assembly"] = describeListing(listAssembly(compilation.backend.assembly()), rows);

  json::Array paths;
  for (uint32_t file = 0; file < compilation.sources.fileCount(); ++file)
    paths.push_back(toUtf8(compilation.sources.path(file)));
  return json::Object{{"paths", std::move(paths)},
                      {"dialect", std::string(compilation.module.dialect.name)},
                      {"optimizes", compilation.optimizes},
                      {"stages", std::move(stages)},
                      {"arithmetic", describeArithmetic(compilation.module, rows)},
                      {"areas", describeStorage(compilation.module, rows)},
                      {"programs", describeFlow(compilation.module, rows)}};
}

/// With no `<` in it, nothing in the JSON can end the script element or open a comment there.
std::string forScriptElement(const json::Value &data) {
  std::string text;
  llvm::raw_string_ostream(text) << data;
  std::string safe;
  for (char character : text) {
    if (character == '<')
      safe += "\\u003c";
    else
      safe += character;
  }
  return safe;
}

} // namespace

std::string toUtf8(std::string_view text) {
  if (json::isUTF8(text))
    return std::string(text);
  std::string converted;
  for (unsigned char byte : text) {
    if (byte >= 0x80)
      converted += char(0xC0 | byte >> 6);
    converted += char(byte >= 0x80 ? 0x80 | (byte & 0x3F) : byte);
  }
  return converted;
}

std::string page(const Compilation &compilation) {
  auto [head, afterStyle] = markup.split("/* style */");
  auto [body, afterData] = afterStyle.split("/* data */");
  auto [between, tail] = afterData.split("/* script */");
  return (head + style + body + forScriptElement(describe(compilation)) + between + script + tail)
      .str();
}

} // namespace minicob::explain
