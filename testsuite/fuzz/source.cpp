// Fuzzes the source reader: encodings, formats, directives, COPY and REPLACE.
#include "frontend/source/preprocess.h"

using namespace minicob;

extern "C" int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  using enum source::Reading;
  source::Options options{.listingStatements = size % 2 == 0};
  options.texts["input.cob"].assign(data, data + size);
  for (source::Reading reading : {Likeliest, WholeLines, OtherFormat}) {
    SourceManager sources;
    Diagnostics diagnostics;
    source::printSource(source::preprocess("input.cob", options, reading, sources, diagnostics));
    diagnostics.render(sources, false);
  }
  return 0;
}
