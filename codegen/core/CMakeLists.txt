minicob_library(minicob_core minicob_sema)
target_precompile_headers(minicob_core PRIVATE <algorithm> <deque> <functional> <map> <memory> <set>
                          <string> <unordered_map> <variant>)
