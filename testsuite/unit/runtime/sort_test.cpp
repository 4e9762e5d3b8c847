// SORT, in memory and through a temporary file, against a multimap, which is stable too.
#include "runtime/sort.h"
#include "testsuite/unit/runtime/support.h"

#include <algorithm>
#include <filesystem>
#include <map>
#include <random>

static bool sortsStably(int keyLength, int count) {
  std::mt19937 random(keyLength);
  std::multimap<std::string, std::string> items;
  mc_sort *sort = mc_sort_begin(keyLength, 40, "sort.cob:1");
  for (int i = 0; i < count; ++i) {
    std::string key(keyLength, '0'), record = std::to_string(i) + std::string(i % 30, '.');
    for (int changes = 0; changes < 2; ++changes)
      key[random() % keyLength] = "\x00\x31\x80\xFF"[random() % 4];
    mc_sort_release(sort, key.data(), record.data(), record.size());
    items.emplace(key, record);
  }
  char record[40];
  bool same = std::ranges::all_of(items, [&](auto &item) {
    return std::string(record, std::max<int64_t>(mc_sort_return(sort, record), 0)) == item.second;
  });
  same = same && mc_sort_return(sort, record) == -1;
  mc_sort_end(sort);
  return same;
}

TEST_CASE("sorting in memory is stable") {
  for (int keyLength : {1, 7, 8, 9, 21, 100})
    for (int count : {0, 1, 20, 5000})
      CHECK(sortsStably(keyLength, count));
}

TEST_CASE_FIXTURE(InScratchFolder, "a sort spills past its budget and leaves nothing behind") {
  auto spill = [](const char *folder) {
    setenv("COB_SORT_MEMORY", "1M", 1);
    setenv("TMPDIR", folder, 1);
    _Exit(sortsStably(12, 80000) ? 0 : 2);
  };
  CHECK(inChild([&] { spill("."); }).status == 0);
  CHECK(inChild([&] { spill("missing"); }).status == 1);
  Run full = inChild([&] {
    limitFileSize(100'000);
    spill(".");
  });
  CHECK(full.output ==
        "sort.cob:1: runtime error: SORT cannot use its temporary file in .: File too large\n");
  CHECK(std::filesystem::is_empty("."));
}
