// The bytes that a record starts with: each item's VALUE, or else zero or spaces as its class
// wants. They are described by steps, so that a table of any size takes a few bytes to describe.
#pragma once

#include "codegen/core/core.h"

#include <functional>

namespace minicob::core {

/// Fills `length` bytes at `offset` with `pattern`, repeated. With no pattern, repeats the
/// `stride` bytes before `offset`: the first occurrence of a table.
struct InitialStep {
  int64_t offset;
  int64_t length;
  std::string pattern;
  int64_t stride = 0;
};

/// Leaves out the elementary items for which `needsBytes` is false, and tables of only those.
std::vector<InitialStep>
initialSteps(const sema::DataItem &record, const sema::Dialect &dialect,
             const std::function<bool(const sema::DataItem &)> &needsBytes);

/// The whole area of a record, as it starts.
std::string initialImage(const sema::DataItem &record, const sema::Dialect &dialect);

/// The integer that a fixed-point item starts with; none if it starts with other bytes.
std::optional<Int> initialNumber(const sema::DataItem &item, const sema::Dialect &dialect);

} // namespace minicob::core
