// The verifier, on a sound program that each test damages in one way, and the report of a crash.
#include "codegen/core/analysis/analysis.h"
#include "codegen/core/analysis/verify.h"
#include "codegen/core/build.h"
#include "codegen/core/lower/lower.h"
#include "frontend/diagnostics/crash_report.h"
#include "frontend/pipeline/front_end.h"

#include <doctest/doctest.h>
#include <sys/wait.h>
#include <unistd.h>

using namespace minicob;
using namespace minicob::core;

namespace {

struct Sample {
  Sample() {
    frontend::Options options;
    options.source.texts["pay.cob"] = "program-id. pay. data division. working-storage section.\n"
                                      "01 hours pic 99.\n"
                                      "01 slip. 05 wage pic 999.\n"
                                      "procedure division.\n"
                                      "first-part. move 40 to hours\n"
                                      "  if hours > 9 move hours to wage end-if\n"
                                      "  display slip go to last-part.\n"
                                      "last-part. stop run.\n";
    checked = frontend::run("pay.cob", options);
    REQUIRE(!checked.diagnostics.failed());
    module = lower(*checked.unit, checked.sources, {});
    analyze(*module, true);
  }

  Function &paragraph(std::string_view name) {
    return *std::ranges::find(module->programs.front().paragraphs, name, &Function::name);
  }
  Variable &variable(std::string_view name) {
    return *std::ranges::find(module->variables, name, &Variable::name);
  }
  template <class Node>
  Statement &first() {
    return *std::ranges::find_if(paragraph("FIRST-PART").body, [](const Statement &statement) {
      return std::holds_alternative<Node>(statement.node);
    });
  }
  std::string problem(Phase phase) { return verify(*module, phase).value_or("none"); }

  frontend::Result checked;
  std::unique_ptr<Module> module;
};

} // namespace

TEST_CASE_FIXTURE(Sample, "a sound program passes") {
  for (Phase phase :
       {Phase::Lowered, Phase::FlowAnalyzed, Phase::StorageAnalyzed, Phase::RangesAnalyzed})
    CHECK(problem(phase) == "none");
}

TEST_CASE_FIXTURE(Sample, "a number is not a condition") {
  std::get<If>(first<If>().node).condition = constant(1);
  CHECK(problem(Phase::Lowered) == "an If tests a condition, in FIRST-PART at line 6");
}

TEST_CASE_FIXTURE(Sample, "a value is not used before it is evaluated") {
  std::get<Store>(first<Store>().node).value = make(Bound{constant(1)});
  CHECK(problem(Phase::Lowered) == "a Bound comes after its Let, in FIRST-PART at line 5");
}

TEST_CASE_FIXTURE(Sample, "a Leave needs a Scope") {
  first<GoTo>().node = Leave{99};
  CHECK(problem(Phase::Lowered) == "a Leave is inside its Scope, in FIRST-PART at line 7");
}

TEST_CASE_FIXTURE(Sample, "flow analysis may not drop a paragraph that runs") {
  paragraph("LAST-PART").reachable = false;
  CHECK(problem(Phase::FlowAnalyzed).starts_with("the target of a GoTo is listed and reachable"));
}

TEST_CASE_FIXTURE(Sample, "storage analysis may not drop bytes that are displayed") {
  variable("WAGE").home = Variable::Home::Native;
  CHECK(problem(Phase::StorageAnalyzed).starts_with("an item whose bytes are used keeps them"));
}

TEST_CASE_FIXTURE(Sample, "range analysis may not leave out a value that is stored") {
  variable("HOURS").range = Interval::exactly(0);
  CHECK(problem(Phase::RangesAnalyzed).starts_with("a variable's range holds all that is stored"));
}

TEST_CASE_FIXTURE(Sample, "a crash names the stage and shows the line of COBOL") {
  std::array<int, 2> ends{};
  REQUIRE(pipe(ends.data()) == 0);
  pid_t child = fork();
  if (child == 0) {
    dup2(ends[1], STDERR_FILENO);
    signal(SIGABRT, SIG_DFL); // doctest's handler would report a failure.
    reportCrashes();
    StageNote stage("analyzing", checked.sources);
    noteProgress(first<If>().location);
    abort();
  }
  close(ends[1]);
  std::string report;
  for (char byte = 0; read(ends[0], &byte, 1) == 1;)
    report += byte;
  close(ends[0]);
  int status = 0;
  waitpid(child, &status, 0);
  CHECK(WIFSIGNALED(status));
  CHECK(report.starts_with("minicob: internal error."));
  CHECK(report.find("while analyzing pay.cob:6\n\t  if hours > 9 move") != std::string::npos);
}
