#include "codegen/core/lower/statements/statement.h"

#include "codegen/core/lower/calls/call.h"
#include "codegen/core/lower/programs/paragraphs.h"
#include "codegen/core/lower/statements/arithmetic.h"
#include "codegen/core/lower/statements/console.h"
#include "codegen/core/lower/statements/control.h"
#include "codegen/core/lower/statements/file.h"
#include "codegen/core/lower/statements/initialize.h"
#include "codegen/core/lower/statements/inspect.h"
#include "codegen/core/lower/statements/move.h"
#include "codegen/core/lower/statements/perform.h"
#include "codegen/core/lower/statements/search.h"
#include "codegen/core/lower/statements/set.h"
#include "codegen/core/lower/statements/sort.h"
#include "codegen/core/lower/statements/string.h"
#include "codegen/core/print.h"
#include "frontend/diagnostics/crash_report.h"

namespace minicob::core::lowering {

void lower(Context &context, std::span<const ast::Statement> statements) {
  Builder &builder = context.builder;
  Location outer = builder.location;
  const ast::Effects *outerEffects = context.effects;
  for (const ast::Statement &statement : statements) {
    builder.location = statement.location;
    noteProgress(builder.location);
    context.effects = &statement.effects;
    std::visit([&](const auto &node) { lower(context, node); }, statement.node);
  }
  builder.location = outer;
  context.effects = outerEffects;
}

ExprPtr sourcePosition(Context &context) {
  return context.storage.cString(where(context.sources, context.builder.location));
}

void lowerHandlers(Context &context, const ExprPtr &raised, const ast::Handlers &handlers) {
  auto run = [&](const std::optional<ast::Block> &statements) -> Action {
    return [&] {
      if (statements)
        lower(context, *statements);
    };
  };
  if (handlers.on || handlers.notOn)
    context.builder.emitIf(raised, run(handlers.on), run(handlers.notOn));
}

} // namespace minicob::core::lowering
