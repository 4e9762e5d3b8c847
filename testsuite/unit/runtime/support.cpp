// The test runner, and what the runtime's tests share.
#define DOCTEST_CONFIG_IMPLEMENT_WITH_MAIN
#include "testsuite/unit/runtime/support.h"

#include "runtime/functions.h"
#include "runtime/process.h"

#include <csignal>
#include <filesystem>
#include <fstream>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

namespace fs = std::filesystem;

InScratchFolder::InScratchFolder()
    : previous(fs::current_path()), folder(fs::temp_directory_path() / "minicob-test-XXXXXX") {
  REQUIRE(mkdtemp(folder.data()));
  fs::current_path(folder);
}

InScratchFolder::~InScratchFolder() {
  fs::current_path(previous);
  fs::remove_all(folder);
}

InEbcdic::InEbcdic() { mc_set_code_page(37); }
InEbcdic::~InEbcdic() { mc_set_code_page(0); }

std::string contentsOf(const std::string &path) {
  std::ifstream file(path, std::ios::binary);
  return {std::istreambuf_iterator<char>(file), {}};
}

void writeFile(const std::string &path, const std::string &contents) {
  std::ofstream(path, std::ios::binary) << contents;
}

Run inChild(const std::function<void()> &body) {
  int ends[2];
  REQUIRE(pipe(ends) == 0);
  std::fflush(stdout);
  pid_t child = fork();
  if (child == 0) {
    dup2(ends[1], STDOUT_FILENO);
    dup2(ends[1], STDERR_FILENO);
    body();
    mc_stop_run(0);
  }
  close(ends[1]);
  Run run{};
  char bytes[4096];
  for (ssize_t count = 0; (count = read(ends[0], bytes, sizeof bytes)) > 0;)
    run.output.append(bytes, count);
  close(ends[0]);
  waitpid(child, &run.status, 0);
  run.status = WIFEXITED(run.status) ? WEXITSTATUS(run.status) : -WTERMSIG(run.status);
  return run;
}

void limitFileSize(int64_t bytes) {
  std::signal(SIGXFSZ, SIG_IGN);
  rlimit limit{static_cast<rlim_t>(bytes), static_cast<rlim_t>(bytes)};
  setrlimit(RLIMIT_FSIZE, &limit);
}

mc_decimal decimal(const std::string &text) {
  mc_decimal value;
  mc_fn_numval_f(&value, text.data(), text.size());
  return value;
}

std::string spell(const mc_decimal &value) {
  static mc_buffer buffer;
  mc_spell_result(&buffer, &value, MC_SHOWN_PLAIN, 0, 0);
  return mc_decimal_is_valid(&value) ? textOf(buffer) : "invalid";
}

std::string TestFile::rest() {
  std::string all;
  while (next() < 10)
    all += record.substr(0, mc_file_record_length(file)) + '|';
  return all;
}
