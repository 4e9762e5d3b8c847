// The manual's table "What survives", a row at a time, for every organisation. The row for a power
// failure is in lit/files/syncing.test, and testsuite/crash stops writers at random moments.
#include "runtime/console.h"
#include "runtime/fault.h"
#include "runtime/minicob.h"
#include "runtime/process/signals.h"
#include "testsuite/unit/runtime/file_support.h"

#include <fcntl.h>
#include <filesystem>
#include <sys/stat.h>
#include <unistd.h>

namespace {

/// Writes 100 records to a file of each kind, and ends the run with the file open.
void checkKeepsAll(int status, const std::function<void()> &ending) {
  for (Kind kind : allKinds) {
    CAPTURE(kind);
    Run run = asProgram([&] {
      TestFile file = fileOf(kind);
      file.open(MC_OPEN_OUTPUT);
      writeRecords(file, 1, 100);
      ending();
    });
    CHECK(run.status == status);
    CHECK(countRecords(kind) == 100);
    std::filesystem::remove("data");
  }
}

void display(const std::string &text) {
  mc_display_text(MC_STDOUT, text.data(), text.size());
  mc_display_end(MC_STDOUT, 1);
}

[[noreturn]] void displayForever() {
  while (true)
    display("a line of the report");
}

/// Makes standard output a pipe that nobody reads. Returns its other end.
int pipeStandardOutput() {
  int ends[2];
  if (pipe(ends) != 0 || dup2(ends[1], STDOUT_FILENO) < 0)
    _Exit(2);
  return ends[0];
}

/// Has SIGTERM sent a little later, when the process should be waiting. Any moment would do.
void terminateSoon() {
  timer_t timer{};
  sigevent event{};
  event.sigev_notify = SIGEV_SIGNAL;
  event.sigev_signo = SIGTERM;
  const itimerspec delay{.it_value = {.tv_nsec = 50'000'000}};
  timer_create(CLOCK_MONOTONIC, &event, &timer);
  timer_settime(timer, 0, &delay, nullptr);
}

void writeAtEveryDepth(TestFile &file, int &count) {
  char record[16];
  std::snprintf(record, sizeof record, "%06d00", count);
  count += mc_file_write(file.file, record, 8, 0) < 10;
  if (count > 0)
    writeAtEveryDepth(file, count);
}

} // namespace

TEST_CASE_FIXTURE(InScratchFolder, "STOP RUN, exit and a runtime error keep everything") {
  checkKeepsAll(3, [] { mc_stop_run(3); });
  checkKeepsAll(4, [] { std::exit(4); });
  checkKeepsAll(1, [] { mc_fault("a:1", "failed", 0, 0, 0); });
  checkKeepsAll(0, [] { _Exit(minicob_tidy()); });
}

TEST_CASE_FIXTURE(InScratchFolder, "a signal keeps everything, and still ends the run") {
  for (int number :
       {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGPIPE, SIGALRM, SIGUSR1, SIGXCPU, SIGRTMIN})
    checkKeepsAll(-number, [number] { std::raise(number); });
}

TEST_CASE_FIXTURE(InScratchFolder, "a bad address and abort keep everything") {
  checkKeepsAll(-SIGSEGV, [] {
    char *volatile nowhere = nullptr;
    mc_display_text(MC_STDOUT, nowhere + 8, 100);
  });
  checkKeepsAll(-SIGABRT, std::abort);
}

TEST_CASE_FIXTURE(InScratchFolder, "a stack that overflows in a WRITE tears no record") {
  for (Kind kind : {Kind::Fixed, Kind::Indexed}) {
    Run run = asProgram([&] {
      const rlimit stack{1 << 20, 1 << 20};
      setrlimit(RLIMIT_STACK, &stack);
      TestFile file = fileOf(kind);
      file.open(MC_OPEN_OUTPUT);
      int count = 0;
      writeAtEveryDepth(file, count);
    });
    CHECK(run.status == -SIGSEGV);
    CHECK(run.output.ends_with(": runtime error: invalid memory access, or recursion too deep\n"));
    TestFile file = fileOf(kind);
    REQUIRE(file.open(MC_OPEN_INPUT) == 0);
    int count = 0;
    while (file.next() < 10 && std::stoi(file.record) == count * 100)
      ++count;
    CHECK(count > 1000);
    CHECK(file.next() == 46);
  }
}

TEST_CASE_FIXTURE(InScratchFolder, "a closed pipe keeps everything") {
  checkKeepsAll(-SIGPIPE, [] {
    close(pipeStandardOutput());
    displayForever();
  });
}

TEST_CASE_FIXTURE(InScratchFolder,
                  "a stalled reader neither loses records nor keeps the run alive") {
  Run run = asProgram([] {
    TestFile file = fileOf(Kind::Indexed);
    file.open(MC_OPEN_OUTPUT);
    writeRecords(file, 1, 100);
    pipeStandardOutput();
    terminateSoon();
    displayForever();
  });
  CHECK(run.status == -SIGTERM);
  CHECK(countRecords(Kind::Indexed) == 100);
}

TEST_CASE_FIXTURE(InScratchFolder, "a signal does not wait for a named pipe to open or deliver") {
  REQUIRE(mkfifo("pipe", 0600) == 0);
  for (bool hasWriter : {false, true})
    checkKeepsAll(-SIGTERM, [&] {
      TestFile pipe = fileOf(Kind::Lines);
      pipe.name = "pipe";
      if (hasWriter)
        open("pipe", O_RDWR);
      terminateSoon();
      pipe.open(MC_OPEN_INPUT);
      pipe.next();
    });
}

TEST_CASE_FIXTURE(InScratchFolder,
                  "a signal flushes a pipe, and ends an open line as CLOSE would") {
  REQUIRE(mkfifo("pipe", 0600) == 0);
  int reader = open("pipe", O_RDWR | O_NONBLOCK);
  asProgram([] {
    TestFile pipe = fileOf(Kind::Lines);
    pipe.name = "pipe";
    pipe.open(MC_OPEN_OUTPUT);
    pipe.print("total", MC_AFTER_LINES, 1);
    std::raise(SIGINT);
  });
  char text[16] = {};
  CHECK(read(reader, text, sizeof text) == 7);
  CHECK(std::string(text) == "\ntotal\n");
  close(reader);
}

TEST_CASE_FIXTURE(InScratchFolder, "a signal waits for the statement that it interrupts") {
  using namespace minicob::runtime;
  for (Activity interrupted : {Activity::UsingFiles, Activity::WritingStream}) {
    Run run = asProgram([&] {
      {
        During statement(interrupted);
        std::raise(SIGTERM);
        std::raise(SIGINT);
        std::fputs("finished\n", stdout);
      }
      display("went on");
    });
    CHECK(run.status == -SIGTERM);
    CHECK(run.output == "finished\n");
  }
}

TEST_CASE_FIXTURE(InScratchFolder, "a signal that is ignored stays ignored") {
  Run run = inChild([] {
    std::signal(SIGHUP, SIG_IGN);
    mc_start(0, nullptr);
    std::raise(SIGHUP);
    minicob::runtime::releaseSignals();
    mc_stop_run(std::signal(SIGUSR1, SIG_DFL) == SIG_DFL ? 7 : 8);
  });
  CHECK(run.status == 7);
}

TEST_CASE_FIXTURE(InScratchFolder, "a signal says so if it cannot save a file") {
  for (Kind kind : {Kind::Fixed, Kind::Indexed}) {
    Run run = asProgram([&] {
      limitFileSize(9000);
      TestFile file = fileOf(kind);
      file.open(MC_OPEN_OUTPUT);
      writeRecords(file, 1, 2000);
      std::raise(SIGTERM);
    });
    CHECK(run.status == -SIGTERM);
    CHECK(run.output.ends_with("file 'F' (data): its last records could not be written\n"));
  }
}

TEST_CASE_FIXTURE(InScratchFolder, "kill -9 keeps everything up to UNLOCK, COMMIT or CLOSE") {
  const std::function<void(TestFile &)> savings[] = {
      [](TestFile &file) { mc_file_unlock(file.file); }, [](TestFile &) { mc_commit(nullptr); },
      [](TestFile &) { mc_rollback(nullptr); },
      [](TestFile &file) { file.close(), file.open(MC_OPEN_EXTEND); }};
  for (const auto &save : savings) {
    for (Kind kind : allKinds) {
      CAPTURE(kind);
      asProgram([&] {
        TestFile file = fileOf(kind);
        file.open(MC_OPEN_OUTPUT);
        for (int first : {1, 11, 21}) {
          writeRecords(file, first, first + 9);
          save(file);
        }
        writeRecords(file, 31, 40);
        std::raise(SIGKILL);
      });
      CHECK(countRecords(kind) == 30);
      TestFile file = fileOf(kind);
      CHECK(file.open(MC_OPEN_EXTEND) == 0);
      CHECK(writeRecords(file, 31, 50) == 0);
      CHECK(file.close() == 0);
      CHECK(countRecords(kind) == 50);
    }
  }
}

TEST_CASE_FIXTURE(InScratchFolder, "a full disk gives 34, and leaves whole records") {
  for (Kind kind : allKinds) {
    CAPTURE(kind);
    Run run = asProgram([&] {
      limitFileSize(50'001);
      TestFile file = fileOf(kind);
      file.open(MC_OPEN_OUTPUT);
      writeRecords(file, 1, 100);
      mc_commit(nullptr);
      writeRecords(file, 101, 20000);
      mc_stop_run(file.close());
    });
    CHECK(run.status == 34);
    CHECK(countRecords(kind) >= (kind == Kind::Indexed ? 100 : 3000));
  }
}

TEST_CASE_FIXTURE(InScratchFolder, "a data file never becomes a closed standard output") {
  for (Kind kind : allKinds) {
    Run run = asProgram([&] {
      close(STDIN_FILENO);
      close(STDOUT_FILENO);
      TestFile file = fileOf(kind);
      file.open(MC_OPEN_OUTPUT);
      writeRecords(file, 1, 100);
      displayForever();
    });
    CHECK(run.output.ends_with("cannot write to standard output: Bad file descriptor\n"));
    CHECK(countRecords(kind) == 100);
  }
}

TEST_CASE_FIXTURE(InScratchFolder, "a signal commits a transaction that has freed many pages") {
  // The commit's lists of pages must grow, which it has to do without malloc.
  TestFile file = fileOf(Kind::Indexed, MC_FILE_DYNAMIC);
  REQUIRE(file.open(MC_OPEN_OUTPUT) + writeRecords(file, 1, 50000) + file.close() == 0);
  for (int round = 0; round < 4; ++round) {
    Run run = asProgram([&] {
      file.open(MC_OPEN_I_O);
      for (int number = 50000 - round * 9000; number > 41000 - round * 9000; --number)
        file.remove(recordNumber(number));
      std::raise(SIGTERM);
    });
    CHECK(run.output == "");
    CHECK(file.open(MC_OPEN_INPUT) + file.start(MC_START_LAST, 0) == 0);
    CHECK(file.previous() + file.close() == 0);
    CHECK(file.record == recordNumber(41000 - round * 9000));
  }
}
