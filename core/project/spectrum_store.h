#pragma once

#include "core/model/spectrum.h"
#include "core/project/source_store.h"
#include "core/support/job_control.h"

namespace spindrift {

/// Stores a spectrum that was imported or worked out from a record, replacing the source's earlier one at that time.
/// An empty spectrum only removes that.
void storeSpectrum(Project &project, SiteId site, SourceId source, Origin origin, const Spectrum &spectrum);

/// The spectrum behind the site's sea state at this time, if it has one.
[[nodiscard]] std::optional<Spectrum> loadSpectrum(const Project &project, SiteId site, UtcSeconds time);

/// The spectrum that one source gave, as it was imported.
[[nodiscard]] std::optional<Spectrum> loadImportedSpectrum(const Project &project, SiteId site, SourceId source,
                                                           UtcSeconds time);

/// Calls `visit` with the position in `rows` and the spectrum of each row that has one. Holds one at a time.
void forEachSpectrum(const Project &project, const SiteData &data, std::span<const Row> rows,
                     const std::function<void(std::size_t, const Spectrum &)> &visit, const JobControl &control = {});

} // namespace spindrift
