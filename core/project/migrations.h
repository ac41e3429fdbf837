#pragma once

#include "core/project/database.h"

namespace spindrift {

/// Each step turns one format into the next, inside the caller's transaction. The first makes format 1 of an empty
/// database. A released step never changes, and so uses none of the stores; a new format adds a step.
using Migration = void (*)(Database &database);

void makeFormat1(Database &database);
void makeFormat2(Database &database);
void makeFormat3(Database &database);
void makeFormat4(Database &database);

} // namespace spindrift
