#pragma once

#include "core/model/column_account.h"
#include "core/project/project.h"

namespace spindrift {

using ImportId = std::int64_t;

/// The format of a source that holds estimated sea states.
inline constexpr std::string_view estimateFormat = "estimate";

/// What one file gave one site.
struct Source
{
    SourceId id = 0;
    ImportId importId = 0;
    SiteId siteId = 0;
    std::string fileName;
    std::string sha256;
    std::string format;
    std::string options;
    std::size_t rowsRead = 0;
    UtcSeconds importedAt = 0;
    std::string importedBy;
    std::optional<double> windHeightMetres;
};

[[nodiscard]] ImportId addImport(Project &project);
/// Returns the source with its new id.
[[nodiscard]] Source addSource(Project &project, Source source);
[[nodiscard]] std::vector<Source> sourcesOf(const Project &project, SiteId site);

void storeColumnAccounts(Project &project, SourceId source, std::span<const ColumnAccount> columns);

/// In the order of the file. Empty for a source that the first release imported.
[[nodiscard]] std::vector<ColumnAccount> columnAccountsOf(const Project &project, SourceId source);

/// For a source of the import under way that turns out to add nothing.
void discardSource(Project &project, SourceId source);

} // namespace spindrift
