// Several connectors to one file, in one run and across a fork.
#include "runtime/library.h"
#include "runtime/programs.h"
#include "testsuite/unit/runtime/file_support.h"

#include <filesystem>
#include <map>
#include <random>
#include <sys/wait.h>
#include <unistd.h>

namespace {

int openInAnotherProcess(Kind kind, int mode) {
  return inChild([&] { _Exit(fileOf(kind).open(mode)); }).status;
}

void create(Kind kind, int count) {
  TestFile file = fileOf(kind);
  REQUIRE(file.open(MC_OPEN_OUTPUT) == 0);
  REQUIRE(writeRecords(file, 1, count) == 0);
}

/// One random statement, whose result must be the model's.
void checkRandomStatement(TestFile &file, std::map<int, std::string> &model, std::mt19937 &random) {
  int key = static_cast<int>(random() % 9000) + 1;
  std::string record = recordNumber(key).substr(0, 6) + std::to_string(random() % 90 + 10);
  bool exists = model.contains(key);
  auto next = model.upper_bound(key);
  unsigned choice = random() % 5;
  if (choice == 0) {
    REQUIRE((file.write(record, key) < 10) == !exists);
    model.emplace(key, record);
  } else if (choice == 1 && exists) {
    REQUIRE(file.rewrite(record, key) < 10);
    model[key] = record;
  } else if (choice == 2) {
    REQUIRE(file.remove(record, key) == (exists ? 0 : 23));
    model.erase(key);
  } else if (next != model.end()) {
    bool isRelative = file.name == "relative";
    REQUIRE(file.start(MC_START_GREATER, isRelative ? key : 0, record) == 0);
    REQUIRE(file.next() == 0);
    REQUIRE(file.record == next->second);
  }
}

} // namespace

TEST_CASE_FIXTURE(InScratchFolder, "three connectors update one file as one would") {
  for (Kind kind : {Kind::Relative, Kind::Indexed}) {
    TestFile files[] = {fileOf(kind, MC_FILE_DYNAMIC | MC_FILE_OPTIONAL),
                        fileOf(kind, MC_FILE_DYNAMIC), fileOf(kind, MC_FILE_DYNAMIC)};
    for (TestFile &file : files) {
      file.name = kind == Kind::Relative ? "relative" : "indexed";
      REQUIRE(file.open(MC_OPEN_I_O) < 10);
    }
    std::map<int, std::string> model;
    std::mt19937 random(1);
    for (int turn = 0; turn < 4000; ++turn) {
      TestFile &file = files[random() % 3];
      for (unsigned count = random() % 8; count > 0; --count)
        checkRandomStatement(file, model, random);
      if (turn % 500 == 0)
        REQUIRE(file.close() + file.open(MC_OPEN_I_O) == 0);
    }
    std::string expected;
    for (const auto &[key, record] : model)
      expected += record + '|';
    for (TestFile &file : files)
      REQUIRE(file.close() == 0);
    files[0].open(MC_OPEN_INPUT);
    CHECK((files[0].rest() == expected));
  }
}

TEST_CASE_FIXTURE(InScratchFolder, "two writers keep their order, and two readers their places") {
  std::filesystem::create_symlink("data", "alias");
  for (Kind kind : allKinds) {
    CAPTURE(kind);
    TestFile one = fileOf(kind), other = fileOf(kind), fast = fileOf(kind), slow = fileOf(kind);
    other.name = "alias";
    REQUIRE(one.open(MC_OPEN_OUTPUT) == 0);
    REQUIRE(writeRecords(one, 1, 2) == 0);
    REQUIRE(other.open(MC_OPEN_EXTEND) + fast.open(MC_OPEN_INPUT) + slow.open(MC_OPEN_INPUT) == 0);
    for (int turn = 1; turn <= 300; ++turn) {
      REQUIRE(writeRecords(turn % 2 ? other : one, 2 * turn + 1, 2 * turn + 2) == 0);
      REQUIRE(fast.next() + fast.next() + slow.next() == 0);
      REQUIRE(fast.record == recordNumber(2 * turn));
      REQUIRE(slow.record == recordNumber(turn));
    }
    CHECK(countRecords(kind) == 602);
  }
}

TEST_CASE_FIXTURE(InScratchFolder, "a reader sees a REWRITE of a record that it has buffered") {
  for (Kind kind : {Kind::Fixed, Kind::Variable, Kind::Relative, Kind::Indexed}) {
    create(kind, 3);
    TestFile reader = fileOf(kind), updater = fileOf(kind);
    REQUIRE(reader.open(MC_OPEN_INPUT) + reader.next() == 0);
    REQUIRE(updater.open(MC_OPEN_I_O) + updater.next() + updater.next() == 0);
    CHECK(updater.rewrite("100002zz") == 0);
    CHECK(reader.rest() == "100002zz|" + recordNumber(3) + '|');
  }
}

TEST_CASE_FIXTURE(InScratchFolder, "OPEN OUTPUT empties the file for every connector") {
  for (Kind kind : allKinds) {
    CAPTURE(kind);
    create(kind, 3);
    TestFile reader = fileOf(kind), extender = fileOf(kind), creator = fileOf(kind);
    REQUIRE(reader.open(MC_OPEN_INPUT) + reader.next() + extender.open(MC_OPEN_EXTEND) == 0);
    REQUIRE(writeRecords(extender, 4, 5) == 0);
    REQUIRE(creator.open(MC_OPEN_OUTPUT) == 0);
    CHECK(reader.next() == 10);
    CHECK(writeRecords(creator, 1, 1) + extender.close() + creator.close() == 0);
    CHECK(countRecords(kind) == 1);
  }
}

TEST_CASE_FIXTURE(InScratchFolder, "the lock is what the open connectors need, whichever closes") {
  for (Kind kind : {Kind::Fixed, Kind::Relative, Kind::Indexed}) {
    CAPTURE(kind);
    create(kind, 3);
    TestFile reader = fileOf(kind), first = fileOf(kind), second = fileOf(kind);
    REQUIRE(reader.open(MC_OPEN_INPUT) == 0);
    CHECK(openInAnotherProcess(kind, MC_OPEN_INPUT) == 0);
    REQUIRE(first.open(MC_OPEN_EXTEND) + second.open(MC_OPEN_I_O) + first.close() == 0);
    // Closing any descriptor would drop a lock that belonged to the process.
    contentsOf("data");
    CHECK(openInAnotherProcess(kind, MC_OPEN_INPUT) == 61);
    REQUIRE(second.close() == 0);
    CHECK(openInAnotherProcess(kind, MC_OPEN_INPUT) == 0);
    CHECK(openInAnotherProcess(kind, MC_OPEN_EXTEND) == 61);
    CHECK(reader.next() + reader.close() == 0);
    CHECK(openInAnotherProcess(kind, MC_OPEN_EXTEND) == 0);
  }
}

TEST_CASE_FIXTURE(InScratchFolder, "an open indexed file can be read as bytes, but not written") {
  TestFile indexed = fileOf(Kind::Indexed), bytes = fileOf(Kind::Fixed);
  REQUIRE(indexed.open(MC_OPEN_OUTPUT) + writeRecords(indexed, 1, 3) == 0);
  CHECK(bytes.open(MC_OPEN_OUTPUT) == 61);
  CHECK(bytes.open(MC_OPEN_INPUT) == 0);
  CHECK(contentsOf("data").find(recordNumber(3)) != std::string::npos);
}

TEST_CASE_FIXTURE(InScratchFolder, "the library routines see an open file's records") {
  char data[] = "data", copy[] = "copy", handle[4];
  for (Kind kind : allKinds) {
    CAPTURE(kind);
    TestFile file = fileOf(kind);
    REQUIRE(file.open(MC_OPEN_OUTPUT) + writeRecords(file, 1, 5) == 0);
    mc_call = {.count = 2, .sizes = {4, 4}};
    CHECK(mc_c_copy(data, copy, nullptr) == 0);
    if (kind == Kind::Indexed) {
      CHECK(mc_cbl_copy_file(copy, data) == -1);
      CHECK(mc_cbl_create_file(data, 2, 0, 0, handle) == 61);
    }
    // The connector goes on with the file that it opened, whatever that is called now.
    CHECK(mc_cbl_rename_file(copy, data) == 0);
    CHECK(writeRecords(file, 6, 9) + file.close() == 0);
    CHECK(countRecords(kind) == 5);
  }
}

TEST_CASE_FIXTURE(InScratchFolder, "the byte-stream routines and a connector see each other") {
  create(Kind::Fixed, 2);
  char data[] = "data", handle[4], offset[8] = {}, count[4] = {0, 0, 0, 8}, bytes[9] = {};
  mc_call.sizes[0] = 4;
  TestFile file = fileOf(Kind::Fixed);
  REQUIRE(mc_cbl_open_file(data, 3, 0, 0, handle) + file.open(MC_OPEN_I_O) + file.next() == 0);
  CHECK(file.rewrite("by COBOL") + mc_cbl_read_file(handle, offset, count, 0, bytes) == 0);
  CHECK(std::string(bytes) == "by COBOL");
  offset[7] = 8;
  CHECK(mc_cbl_write_file(handle, offset, count, 0, bytes) + mc_cbl_flush_file(handle) == 0);
  CHECK(file.rest() == "by COBOL|");
  CHECK(mc_cbl_read_file(handle, offset, count, 128, bytes) + mc_cbl_close_file(handle) == 0);
  CHECK(offset[7] == 16);
}

TEST_CASE_FIXTURE(InScratchFolder, "a child process repeats no record, and holds no lock") {
  for (Kind kind : allKinds) {
    CAPTURE(kind);
    TestFile file = fileOf(kind);
    REQUIRE(file.open(MC_OPEN_OUTPUT) + writeRecords(file, 1, 5) == 0);
    int ends[2];
    REQUIRE(pipe(ends) == 0);
    std::fflush(stdout);
    pid_t child = fork();
    if (char byte = 0; child == 0 && close(ends[1]) == 0)
      mc_stop_run(static_cast<int>(read(ends[0], &byte, 1)));
    CHECK(writeRecords(file, 6, 9) + file.close() == 0);
    CHECK(file.open(MC_OPEN_EXTEND) + writeRecords(file, 10, 12) + file.close() == 0);
    close(ends[0]);
    close(ends[1]);
    waitpid(child, nullptr, 0);
    CHECK(countRecords(kind) == 12);
  }
}

TEST_CASE_FIXTURE(InScratchFolder, "a child uses an inherited indexed file under its own lock") {
  TestFile file = fileOf(Kind::Indexed);
  REQUIRE(file.open(MC_OPEN_OUTPUT) + writeRecords(file, 1, 3) == 0);
  CHECK(inChild([&] { mc_stop_run(writeRecords(file, 4, 4)); }).status == 61);
  REQUIRE(file.close() + file.open(MC_OPEN_INPUT) + file.next() == 0);
  std::filesystem::rename("data", "moved");
  Run reader = inChild([&] { std::fputs(file.rest().c_str(), stdout); });
  CHECK(reader.output == recordNumber(2) + '|' + recordNumber(3) + '|');
}
