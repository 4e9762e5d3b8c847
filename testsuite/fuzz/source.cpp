// Fuzzes the source reader: encodings, formats, directives, COPY and REPLACE.
#include "frontend/source/preprocess.h"
#include "testsuite/fuzz/input_file.h"

using namespace minicob;

extern "C" int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  using enum source::Reading;
  std::string path = saveInput(data, size);
  for (source::Reading reading : {Likeliest, WholeLines, OtherFormat}) {
    SourceManager sources;
    Diagnostics diagnostics;
    source::printSource(source::preprocess(path, {.listingStatements = size % 2 == 0}, reading,
                                           sources, diagnostics));
    diagnostics.render(sources, false);
  }
  return 0;
}
