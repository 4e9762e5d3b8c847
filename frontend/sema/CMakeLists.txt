minicob_library(minicob_sema minicob_syntax)
target_precompile_headers(minicob_sema PRIVATE <algorithm> <deque> <functional> <map> <memory>
                          <optional> <set> <string> <unordered_map> <variant> <vector>)
