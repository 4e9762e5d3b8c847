// Indexed files that are cut short or overwritten.
#include "testsuite/unit/runtime/file_support.h"

#include <filesystem>
#include <random>

namespace {

constexpr int recordCount = 1500;
constexpr size_t pageSize = 4096;

std::string soundFile() {
  TestFile file = fileOf(Kind::Indexed);
  REQUIRE(file.open(MC_OPEN_OUTPUT) + writeRecords(file, 1, recordCount) + file.close() == 0);
  return contentsOf("data");
}

/// Uses every record through both keys. Gives the first status that is a failure, or else 0 if all
/// the answers were right and 1 if not.
int useEveryRecord(TestFile &file, int mode) {
  int status = file.open(mode);
  for (int key = 0; key < 2 && status == 0; ++key) {
    status = file.start(MC_START_FIRST, key);
    for (int number = 1; number <= recordCount && status == 0; ++number) {
      status = file.next();
      if (status == 0 && file.record != recordNumber(number))
        return 1;
    }
  }
  for (int number = 1; number <= recordCount && status == 0; ++number)
    status = mode == MC_OPEN_I_O ? file.remove(recordNumber(number))
                                 : file.read(0, recordNumber(number));
  return status;
}

int outcomeWith(const std::string &contents, int mode) {
  writeFile("data", contents);
  Run run = asProgram([&] {
    TestFile file = fileOf(Kind::Indexed, MC_FILE_DYNAMIC);
    int status = useEveryRecord(file, mode);
    file.close();
    mc_stop_run(status);
  });
  CHECK(run.output == "");
  return run.status;
}

} // namespace

TEST_CASE_FIXTURE(InScratchFolder, "an indexed file that is cut short gives 30 at OPEN") {
  const std::string sound = soundFile();
  TestFile file = fileOf(Kind::Indexed);
  for (size_t size = 100; size < sound.size(); size += pageSize - 50) {
    writeFile("data", sound.substr(0, size));
    for (int mode : {MC_OPEN_INPUT, MC_OPEN_I_O})
      CHECK(file.open(mode) == 30);
    CHECK(std::filesystem::file_size("data") == size);
  }
  CHECK(inChild([&] { mc_file_fault(file.file, 30, "a:1"); }).output ==
        "a:1: runtime error: file 'F' (data): input-output error: the file is damaged: its end is "
        "missing (status 30)\n");
}

TEST_CASE_FIXTURE(InScratchFolder, "a sound file whose last pages were never written opens") {
  // Pages that are taken and freed in one transaction are on the free list, but not in the file.
  TestFile file = fileOf(Kind::Indexed, MC_FILE_DYNAMIC);
  REQUIRE(file.open(MC_OPEN_OUTPUT) + file.close() + file.open(MC_OPEN_I_O) == 0);
  for (int round = 0; round < 6; ++round) {
    REQUIRE(writeRecords(file, round + 1, 3000) == 0);
    for (int number = round + 2; number <= 3000; ++number)
      REQUIRE(file.remove(recordNumber(number)) == 0);
    REQUIRE(file.close() == 0);
    CHECK(countRecords(Kind::Indexed) == round + 1);
    REQUIRE(file.open(MC_OPEN_I_O) == 0);
  }
}

TEST_CASE_FIXTURE(InScratchFolder, "an overwritten page gives 30: no crash, and no wrong answer") {
  const std::string sound = soundFile();
  REQUIRE(outcomeWith(sound, MC_OPEN_I_O) == 0);
  std::mt19937 random(1);
  std::string noise(pageSize, '\0');
  for (size_t start = 0; start < sound.size(); start += pageSize) {
    CAPTURE(start);
    for (char &byte : noise)
      byte = static_cast<char>(random());
    for (const std::string &page :
         {std::string(pageSize, '\0'), std::string(pageSize, '\xFF'), noise}) {
      std::string damaged = sound;
      CHECK(outcomeWith(damaged.replace(start, pageSize, page), MC_OPEN_INPUT) == 30);
      CHECK(outcomeWith(damaged, MC_OPEN_I_O) == 30);
      // With its header spared. The end of a meta page is unused.
      damaged = sound;
      int outcome = outcomeWith(damaged.replace(start + 3584, 512, page, 0, 512), MC_OPEN_I_O);
      CHECK((start < 2 * pageSize ? outcome == 0 : outcome == 30 || outcome == 39));
    }
  }
}

TEST_CASE_FIXTURE(InScratchFolder, "a scan from end to end notices entries that a page hides") {
  const std::string sound = soundFile();
  constexpr size_t flagsOffset = 10, lowerOffset = 12;
  constexpr char leaf = 2;
  int noticed = 0;
  for (size_t start = 2 * pageSize; start < sound.size(); start += pageSize) {
    // The low byte of where the page's row of entries ends: this hides the last.
    std::string damaged = sound;
    if (sound[start + flagsOffset] != leaf || sound[start + lowerOffset] == 0)
      continue;
    damaged[start + lowerOffset] -= 2;
    writeFile("data", damaged);
    for (int relation : {MC_START_FIRST, MC_START_LAST}) {
      Run run = asProgram([&] {
        TestFile file = fileOf(Kind::Indexed, MC_FILE_DYNAMIC);
        int status = file.open(MC_OPEN_INPUT), count = 0;
        status = status == 0 ? file.start(relation, 0) : status;
        while (status == 0 &&
               (status = relation == MC_START_FIRST ? file.next() : file.previous()) == 0)
          ++count;
        mc_stop_run(status == 10 && count == recordCount ? 0 : status);
      });
      CHECK(run.status != 10);
      noticed += run.status == 30;
    }
  }
  CHECK(noticed > 10);
}

TEST_CASE_FIXTURE(InScratchFolder, "a file that is cut short while it is open gives 30") {
  soundFile();
  Run run = asProgram([] {
    TestFile file = fileOf(Kind::Indexed);
    file.open(MC_OPEN_INPUT);
    std::filesystem::resize_file("data", 2 * pageSize);
    int status = file.next();
    mc_stop_run(status + file.close());
  });
  CHECK(run.status == 30);
}

TEST_CASE_FIXTURE(InScratchFolder, "a torn batch ends the redo log, and the earlier ones count") {
  soundFile();
  inChild([] {
    TestFile file = fileOf(Kind::Indexed, MC_FILE_DYNAMIC);
    file.open(MC_OPEN_I_O);
    for (int number = recordCount; number > recordCount - 3; --number) {
      file.remove(recordNumber(number));
      mc_file_unlock(file.file);
    }
    std::raise(SIGKILL);
  });
  CHECK(countRecords(Kind::Indexed) == recordCount - 3);
  std::filesystem::resize_file("data", std::filesystem::file_size("data") - 1);
  CHECK(countRecords(Kind::Indexed) == recordCount - 2);
  CHECK(fileOf(Kind::Indexed).open(MC_OPEN_I_O) == 0);
  CHECK(std::filesystem::file_size("data") < 1 << 20);
  CHECK(countRecords(Kind::Indexed) == recordCount - 2);
}
