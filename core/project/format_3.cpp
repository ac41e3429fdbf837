#include "core/project/migrations.h"

namespace spindrift {

void makeFormat3(Database &database)
{
    database.executeScript(R"sql(
CREATE TABLE source_column (
    source_id INTEGER NOT NULL REFERENCES source ON DELETE CASCADE,
    heading TEXT NOT NULL,
    role TEXT NOT NULL,
    unit TEXT NOT NULL,
    unit_basis INTEGER NOT NULL,
    why_unused INTEGER NOT NULL,
    second_role TEXT NOT NULL
);
CREATE INDEX source_column_by_source ON source_column (source_id);
)sql");
}

} // namespace spindrift
