// Indexed files. Most use records of a 4-byte prime key, a 2-byte key with duplicates and a 2-byte
// unique key.
#include "runtime/process.h"
#include "testsuite/unit/runtime/support.h"

#include <algorithm>
#include <csignal>
#include <filesystem>
#include <sys/wait.h>
#include <unistd.h>

namespace {

TestFile threeKeys(int flags = MC_FILE_DYNAMIC) {
  mc_file *file = mc_file_declare_indexed("F", flags, 8, 8);
  mc_file_add_key(file, 0, 4, 0);
  mc_file_add_key(file, 4, 2, 1);
  mc_file_add_key(file, 6, 2, 0);
  return {file, 8};
}

TestFile twoKeys(int size) {
  mc_file *file = mc_file_declare_indexed("F", MC_FILE_DYNAMIC, size, size);
  mc_file_add_key(file, 0, 8, 0);
  mc_file_add_key(file, 5, 3, 1);
  return {file, static_cast<size_t>(size)};
}

std::string numbered(int number) { return std::to_string(10000000 + number); }

int countBy(TestFile &file, int key) {
  int count = 0;
  for (file.start(MC_START_FIRST, key); file.next() < 10;)
    ++count;
  return count;
}

void load(TestFile &file) {
  REQUIRE(file.open(MC_OPEN_OUTPUT) == 0);
  CHECK(file.write("0030bbx3") == 0);
  CHECK(file.write("0010bbx1") == 2);
  CHECK(file.write("0020aax2") == 0);
  CHECK(file.close() == 0);
}

} // namespace

TEST_CASE_FIXTURE(InScratchFolder, "duplicates come back in the order they were made") {
  TestFile file = threeKeys();
  load(file);
  file.open(MC_OPEN_I_O);
  CHECK(file.write("0010ccx4") == 22);
  CHECK(file.write("0040ccx1") == 22);
  CHECK(file.rewrite("0020bbx1") == 22);
  CHECK(file.rewrite("0020bbx2") == 2);
  CHECK(file.read(1, "    bb") == 2);
  CHECK(file.record == "0030bbx3");
  CHECK(file.remove("0030") == 0);
  CHECK(file.next() == 2);
  CHECK(file.record == "0010bbx1");
  CHECK(file.next() == 0);
  CHECK(file.next() == 10);
  CHECK(file.next() == 46);
  CHECK(file.read(2, "      x3") == 23);
}

TEST_CASE_FIXTURE(InScratchFolder, "START") {
  TestFile file = threeKeys();
  load(file);
  file.open(MC_OPEN_INPUT);
  auto found = [&](int relation, int key, const char *text, int length = 0) {
    return file.start(relation, key, text, length) == 0 && file.next() < 10 ? file.record : "none";
  };
  CHECK(found(MC_START_EQUAL, 0, "002x", 3) == "0020aax2");
  CHECK(found(MC_START_EQUAL, 0, "0021") == "none");
  CHECK(found(MC_START_GREATER, 0, "002", 3) == "0030bbx3");
  CHECK(found(MC_START_GREATER, 0, "\xFF", 1) == "none");
  CHECK(found(MC_START_LESS, 0, "0020") == "0010bbx1");
  CHECK(found(MC_START_LESS, 0, "0010") == "none");
  CHECK(found(MC_START_NOT_GREATER, 1, "    bb") == "0010bbx1");
  CHECK(found(MC_START_LAST, 2, "") == "0030bbx3");
  CHECK(file.previous() == 0);
  CHECK(file.record == "0020aax2");
}

TEST_CASE_FIXTURE(InScratchFolder, "sequential access keeps keys in order") {
  TestFile file = threeKeys(0);
  file.open(MC_OPEN_OUTPUT);
  CHECK(file.write("0020aax2") == 0);
  CHECK(file.write("0010bbx1") == 21);
  file.close();
  file.open(MC_OPEN_I_O);
  CHECK(file.remove("0020") == 43);
  file.next();
  CHECK(file.rewrite("0021aax2") == 21);
}

TEST_CASE_FIXTURE(InScratchFolder, "a file written in format version 1 still reads") {
  std::filesystem::copy_file(FIXTURES "/indexed-version-1.dat", "data");
  TestFile file = threeKeys();
  REQUIRE(file.open(MC_OPEN_I_O) == 0);
  CHECK(file.write("0005bbx0") == 2);
  file.start(MC_START_FIRST, 1);
  CHECK(file.rest() == "0020aax2|0030bbx3|0010bbx1|0005bbx0|");
}

TEST_CASE_FIXTURE(InScratchFolder, "a foreign or different file gets 39 and is untouched") {
  TestFile ours = threeKeys(), other = twoKeys(8);
  load(ours);
  for (const std::string &contents :
       {contentsOf("data"), std::string(9000, 'x'), std::string("x")}) {
    writeFile("data", contents);
    for (int mode : {MC_OPEN_INPUT, MC_OPEN_I_O, MC_OPEN_EXTEND})
      CHECK(other.open(mode) == 39);
    CHECK((contentsOf("data") == contents));
  }
  CHECK(std::distance(std::filesystem::directory_iterator("."), {}) == 1);
}

TEST_CASE_FIXTURE(InScratchFolder, "a key that is too long is refused") {
  TestFile file(mc_file_declare_indexed("F", 0, 600, 600), 600);
  mc_file_add_key(file.file, 0, 512, 0);
  CHECK(file.open(MC_OPEN_OUTPUT) == 91);
}

TEST_CASE_FIXTURE(InScratchFolder, "a second indexed writer gets 61") {
  TestFile file = threeKeys();
  load(file);
  file.open(MC_OPEN_I_O);
  CHECK(inChild([] { _Exit(threeKeys().open(MC_OPEN_OUTPUT)); }).status == 61);
  CHECK(countBy(file, 0) == 3);
}

TEST_CASE_FIXTURE(InScratchFolder, "a full disk leaves the last commit") {
  TestFile file = twoKeys(1000);
  Run run = inChild([&] {
    limitFileSize(200'000);
    file.open(MC_OPEN_OUTPUT);
    for (int i = 0; i < 1000; ++i) {
      file.write(numbered(i));
      if (i == 9)
        mc_commit(nullptr);
    }
    mc_stop_run(file.close());
  });
  CHECK((run.status == 34 || run.status == 30));
  REQUIRE(file.open(MC_OPEN_INPUT) == 0);
  CHECK(countBy(file, 1) == 10);
}

TEST_CASE_FIXTURE(InScratchFolder, "kill -9 keeps what was committed, with its keys agreeing") {
  constexpr int batch = 200;
  for (int round = 0; round < 20; ++round) {
    TestFile file = twoKeys(200);
    int ends[2];
    REQUIRE(pipe(ends) == 0);
    pid_t writer = fork();
    if (writer == 0) {
      file.open(MC_OPEN_OUTPUT);
      for (int i = 0;; ++i) {
        if (i % batch == 0 && (mc_file_unlock(file.file) != 0 || write(ends[1], "c", 1) != 1))
          _Exit(1);
        file.write(numbered(i * 7919L % 1000003));
      }
    }
    close(ends[1]);
    char notes[4096];
    REQUIRE(read(ends[0], notes, 1) == 1);
    usleep(round * 1300);
    kill(writer, SIGKILL);
    waitpid(writer, nullptr, 0);
    int64_t commits = read(ends[0], notes, sizeof notes);
    close(ends[0]);

    REQUIRE(file.open(MC_OPEN_I_O) == 0);
    int count = countBy(file, 0);
    CHECK(count >= commits * batch);
    CHECK(countBy(file, 1) == count);
  }
}

TEST_CASE_FIXTURE(InScratchFolder, "a file outgrows its first map") {
  constexpr int count = 5000;
  TestFile file = twoKeys(60000);
  file.open(MC_OPEN_OUTPUT);
  for (int i = 0; i < count; ++i)
    REQUIRE(file.write(numbered(i)) < 10);
  CHECK(file.close() == 0);
  file.open(MC_OPEN_INPUT);
  CHECK(countBy(file, 1) == count);
}
