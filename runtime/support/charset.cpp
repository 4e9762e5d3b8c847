// Switches the runtime between ASCII and EBCDIC.
#include "runtime/support/charset.h"

#include "runtime/process.h"
#include "tables/code_pages.h"

namespace minicob::runtime {

constinit Charset charset;
constinit ByteTable latin1OfStorage{};

} // namespace minicob::runtime

using namespace minicob::runtime;

void mc_set_code_page(int32_t code_page) {
  charset = {};
  if (code_page == 0)
    return;
  const minicob::ByteTable &table = minicob::latin1ToEbcdic(code_page);
  latin1OfStorage = minicob::ebcdicToLatin1(code_page);
  charset = {.ebcdic = true,
             .space = static_cast<char>(table[' ']),
             .zero = static_cast<char>(table['0']),
             .toLatin1 = latin1OfStorage.data(),
             .fromLatin1 = table.data(),
             .codePage = code_page};
}
