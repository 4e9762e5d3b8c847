// Binary: two's complement, of any size and either byte order.

#include "codegen/llvm/representation/representation.h"

namespace minicob::codegen {

Number loadBinary(Builder &builder, const Field &field, Interval range) {
  llvm::Value *bits = builder.loadBytes(field.address, 0, field.representation.size);
  return builder.within(field.representation.bigEndian ? builder.swapBytes(bits) : bits, range);
}

void storeBinary(Builder &builder, const Field &field, Number value) {
  llvm::Value *bits = builder.resize(value, field.representation.size * 8);
  builder.storeBytes(field.representation.bigEndian ? builder.swapBytes(bits) : bits,
                     field.address);
}

} // namespace minicob::codegen
