// The PERFORM graph: each program's paragraphs, and the ways from one to another.

#include "tools/explain/views.h"

namespace minicob::explain {
namespace {

class Graph {
public:
  Graph(const core::Program &program, const Rows &rows) : program(program), rows(rows) {
    addFallingThrough(program.mainPath);
    for (const core::Range &range : program.ranges)
      addFallingThrough(range);
  }

  json::Object describe() {
    json::Array nodes;
    for (int index = 0; index < int(program.paragraphs.size()); ++index) {
      const core::Function &paragraph = program.paragraphs[index];
      if (!paragraph.location.isValid())
        continue;
      nodes.push_back(json::Object{{"index", index},
                                   {"name", toUtf8(paragraph.name)},
                                   {"row", rows.of(paragraph.location)},
                                   {"reachable", paragraph.reachable},
                                   {"hot", paragraph.hot}});
      for (const core::Statement *perform : paragraph.performs)
        addPerform(index, *perform);
      for (int target : paragraph.jumps)
        addEdge(index, target, "goto", "GO TO " + program.paragraphs[target].name);
      if (fallsOn.contains(index))
        addEdge(index, index + 1, "fall", "falls through");
    }
    return json::Object{{"name", toUtf8(program.name)},
                        {"start", program.entries.front()},
                        {"nodes", std::move(nodes)},
                        {"edges", std::move(edges)}};
  }

private:
  void addFallingThrough(const core::Range &range) {
    for (int index : range.paragraphs)
      if (index != range.last && program.paragraphs[index].fallsThrough)
        fallsOn.insert(index);
  }

  void addPerform(int from, const core::Statement &perform) {
    const core::Range &range = *std::get<core::Perform>(perform.node).range;
    if (range.program != &program)
      return;
    std::string text = "PERFORM " + program.paragraphs[range.first].name;
    if (range.last != range.first && program.paragraphs[range.last].location.isValid())
      text += " THRU " + program.paragraphs[range.last].name;
    text += range.isFunction ? " is a function" : " takes the general path, as " + range.reason;
    addEdge(from, range.first, range.isFunction ? "perform" : "general", text, perform.location);
  }

  /// It passes through the paragraphs that lowering added, such as the end of a section.
  void addEdge(int from, int to, const char *kind, const std::string &text, Location at = {}) {
    int count = program.paragraphs.size();
    while (to < count && !program.paragraphs[to].location.isValid())
      to = fallsOn.contains(to) ? to + 1 : count;
    if (to < count)
      edges.push_back(json::Object{{"from", from},
                                   {"to", to},
                                   {"kind", kind},
                                   {"text", toUtf8(text)},
                                   {"row", rows.of(at)}});
  }

  const core::Program &program;
  const Rows &rows;
  std::set<int> fallsOn;
  json::Array edges;
};

} // namespace

json::Array describeFlow(const core::Module &module, const Rows &rows) {
  json::Array programs;
  for (const core::Program &program : module.programs)
    programs.push_back(Graph(program, rows).describe());
  return programs;
}

} // namespace minicob::explain
