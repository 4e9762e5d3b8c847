#include "frontend/sema/library.h"

#include <algorithm>

namespace minicob::sema {
namespace {

constexpr Function functions[] = {
#define FUNCTION(identifier, name, result, parameters, trait, ...)                                 \
  {FunctionId::identifier, name, Function::Result::result, parameters, Function::Trait::trait},
#define INLINE_FUNCTION FUNCTION
#include "frontend/sema/functions.def"
};

constexpr LibraryRoutine routines[] = {
#define ROUTINE(identifier, name, routine, least, most, parameters)                                \
  {RoutineId::identifier, name, least, most, parameters},
#define INLINE_ROUTINE(identifier, name, least, most, parameters)                                  \
  {RoutineId::identifier, name, least, most, parameters, /*isInline=*/true},
#include "tables/library_routines.def"
};

} // namespace

std::span<const Function> allFunctions() { return functions; }
const Function &infoOf(FunctionId id) { return functions[static_cast<int>(id)]; }

const Function *findIntrinsic(std::string_view name) {
  const Function *found = std::ranges::find(functions, name, &Function::name);
  return found == std::end(functions) ? nullptr : found;
}

const LibraryRoutine *findLibraryRoutine(std::string_view name) {
  const LibraryRoutine *found = std::ranges::find(routines, name, &LibraryRoutine::name);
  return found == std::end(routines) ? nullptr : found;
}

} // namespace minicob::sema
