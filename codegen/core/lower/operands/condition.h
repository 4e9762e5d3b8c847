// Conditions. Condition names become comparisons here.
#pragma once

#include "codegen/core/lower/operands/reference.h"

namespace minicob::core::lowering {

/// Keeps the statements that a test needs inside it, so that they run only if it is reached.
ExprPtr lowerLazily(Context &context, const std::function<ExprPtr()> &test);
/// A checked condition. What its operands need is run only when they are reached.
ExprPtr lowerCondition(Context &context, const ast::Expr &expr);
/// The item that a condition name tests.
Operand conditionVariable(Context &context, const ast::Expr &expr, Use use);
/// subject = low, or with `high`, low <= subject <= high.
ExprPtr matchesValueOrRange(Context &context, const Operand &subject, const ast::Expr &low,
                            const ast::ExprPtr &high);
/// A collating sequence as a table; null for the native one.
Storage *weightsOf(Context &context, const sema::Alphabet *alphabet);
/// Two numbers compare by value, and anything else as text.
ExprPtr lowerRelation(Context &context, const Operand &a, Relation how, const Operand &b);

} // namespace minicob::core::lowering
