// Listings of the checked program.
#pragma once

#include "frontend/diagnostics/listing.h"
#include "frontend/sema/program.h"

namespace minicob::sema {

/// Every statement as checking left it, with fully qualified names and conditions written out.
Listing printStatements(const Unit &unit);
/// Each item's offset, size and representation, as a table.
Listing printLayout(const Unit &unit);
Listing printLayoutAsJson(const Unit &unit);
/// A C struct for each record, with assertions on its offsets.
Listing printCHeader(const Unit &unit);

/// "zoned", "packed", "group" and so on.
std::string_view usageClassOf(const DataItem &item);
/// The records that the user wrote, which leaves out registers and indexes.
std::vector<const DataItem *> declaredRecords(const Program &program);

} // namespace minicob::sema
