#pragma once

#include "widgets/analysis/analysis.h"

namespace spindrift {

[[nodiscard]] Presentation presentSubsetMatch(const Request &request);
[[nodiscard]] Presentation presentSubsetQuotas(const Request &request);
[[nodiscard]] Presentation presentSubsetIndex(const Request &request);
[[nodiscard]] Presentation presentTestSet(const Request &request);
[[nodiscard]] Presentation presentCellMembers(const Request &request);
[[nodiscard]] Presentation presentTestSetSpectra(const Request &request);
[[nodiscard]] Presentation presentProductivity(const Request &request);

/// Each writes a set's files into a new or empty folder, and returns warnings.
QStringList writeSubsetFiles(const Request &request, const QString &folder);
QStringList writeTestSetFiles(const Request &request, const QString &folder);

/// The buttons that store, import, type and write.
[[nodiscard]] QWidget *makeSubsetTools(AnalysisView &view);

} // namespace spindrift
