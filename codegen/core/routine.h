// Functions of the runtime, described from their C declarations so that the two cannot drift.
#pragma once

#include <cstdint>
#include <string_view>
#include <type_traits>
#include <vector>

namespace minicob::core {

enum class CType { Void, Int32, Int64, Float, Double, ConstPointer, Pointer };

struct Routine {
  /// What the optimizer may assume: see routine_behaviours.def.
  enum class Behaviour { Unknown, Leaf, NoReturn };
  std::string_view name;
  Behaviour behaviour;
  CType result;
  std::vector<CType> parameters;
};

Routine::Behaviour behaviourOf(std::string_view routineName);

template <typename T>
constexpr CType cTypeOf() {
  if constexpr (std::is_void_v<T>)
    return CType::Void;
  else if constexpr (std::is_pointer_v<T>)
    return std::is_const_v<std::remove_pointer_t<T>> ? CType::ConstPointer : CType::Pointer;
  else if constexpr (std::is_same_v<T, double>)
    return CType::Double;
  else {
    static_assert(sizeof(T) == 4 || sizeof(T) == 8,
                  "the runtime takes only 32- and 64-bit integers");
    return sizeof(T) == 4 ? CType::Int32 : CType::Int64;
  }
}

template <typename Result, typename... Parameters>
Routine describeRoutine(std::string_view name, Result (* /*signature*/)(Parameters...)) {
  return {name, behaviourOf(name), cTypeOf<Result>(), {cTypeOf<Parameters>()...}};
}

} // namespace minicob::core

/// The description of a runtime function. The compiler does not link the function itself.
#define RUNTIME(function)                                                                          \
  ([]() -> const ::minicob::core::Routine & {                                                      \
    static const auto routine =                                                                    \
        ::minicob::core::describeRoutine(#function, static_cast<decltype(&(function))>(nullptr));  \
    return routine;                                                                                \
  }())
