// Store-to-load forwarding: the numbers that were last stored in items that stay in their bytes.
//
// LLVM can hand a store's bytes to the next load, but cannot see that unpacking undoes packing.
// The emitter goes through statements in order, and tells this class what may have been written.
#pragma once

#include "codegen/core/core.h"
#include "codegen/llvm/arithmetic/number.h"

#include <optional>
#include <vector>

namespace minicob::codegen {

class RecentStores {
public:
  /// The code that follows, to the end of the block, runs only after this store.
  void remember(const core::Place &place, Number value);
  std::optional<Number> find(const core::Place &place) const;

  void forget(const core::Place &written);
  void forgetAll() { stores.clear(); }

  void enterBlock() { ++depth; }
  /// What comes next can be reached without the block's own stores.
  void leaveBlock();

private:
  struct Entry {
    const core::Place *place;
    Number value;
    int depth;
  };
  std::vector<Entry> stores;
  int depth = 0;
};

} // namespace minicob::codegen
