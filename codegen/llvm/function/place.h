// Finding a place in memory, and loading and storing the number there wherever its home is.
#pragma once

#include "codegen/llvm/function/context.h"

namespace minicob::codegen {

/// A stack slot, made in the function's first block.
llvm::Value *allocateLocal(FunctionContext &context, llvm::Type *type, const llvm::Twine &name);
/// Where the bytes of a storage start.
llvm::Value *addressOf(FunctionContext &context, const core::Storage &storage);
/// Where the bytes of a place start.
llvm::Value *addressOf(FunctionContext &context, const Place &place);
/// In bytes, as an i64.
llvm::Value *lengthOf(FunctionContext &context, const Place &place);
/// The bytes of a place, as the conversions in representation/ take them.
Field fieldAt(FunctionContext &context, const Place &place);
/// Reads a fixed-point place, from its native integer if it has one.
Number loadNumber(FunctionContext &context, const Place &place);
/// Writes only the native integer.
void storeNative(FunctionContext &context, const Place &place, Number value);
/// Writes the native integer, the bytes or both, as the variable needs. The value must fit.
void storeNumber(FunctionContext &context, const Place &place, Number value);
void emit(FunctionContext &context, const core::Reset &reset);

} // namespace minicob::codegen
