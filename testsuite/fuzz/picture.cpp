// Fuzzes the PICTURE parser. The first byte chooses the decimal point and the currency symbol.
#include "frontend/sema/declarations/picture.h"

#include <cstdlib>

using namespace minicob;

extern "C" int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  if (size < 2)
    return 0;
  sema::Picture picture = sema::parsePicture(
      {reinterpret_cast<const char *>(data + 1), size - 1},
      {.decimalComma = (data[0] & 1) != 0,
       .currency = (data[0] & 2) != 0 ? 'F' : '$',
       .findConstant = [](const std::string &name) { return int64_t(name.size()) - 2; }});
  bool isRefused = !picture.problem.empty() || !picture.unsupported.empty();
  if (isRefused != (picture.category == ast::Category::Invalid) ||
      (!isRefused && (picture.size < 1 || picture.digits > picture.size)))
    std::abort();
  return 0;
}
