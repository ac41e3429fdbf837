#pragma once

#include "core/project/importer.h"
#include "core/project/record_store.h"

#include <set>

namespace spindrift {

struct PreparedRecord
{
    Blob samples;
    RecordAnalysis analysis;
};

/// A file that has been read, checked and analysed, and only needs storing.
struct PreparedFile
{
    Source source;
    FileContent content;
    std::vector<std::vector<PreparedRecord>> records; ///< By station, then as in the station's records.
    std::vector<Source> companions;                   ///< Other files that went into the content.
};

/// Stores the files of one import, in one transaction that is rolled back unless `commit` is reached.
class ImportWriter
{
public:
    ImportWriter(Project &project, ImportOptions options, JobControl control);

    /// The slow part. It does not touch the project, so any thread may call it.
    [[nodiscard]] PreparedFile prepare(Source source, FileContent content) const;
    void write(PreparedFile file);
    [[nodiscard]] ImportReport &report() { return m_report; }
    ImportReport commit();

private:
    /// A site being written to, with the times that it already has.
    struct Target
    {
        Site site;
        std::vector<UtcSeconds> waveTimes;
        std::vector<UtcSeconds> spectrumTimes;
        std::vector<UtcSeconds> windTimes;
        bool needsReprocessing = false;
        std::vector<UtcSeconds> detailedTimes; ///< Of the spectra and records that this import has brought.
        std::vector<SourceId> tableSources;    ///< Of this import.
        bool hadTableRows = false;
        std::set<UtcSeconds> undirectedTimes;   ///< Of spectra that a table may yet give a direction.
        std::shared_ptr<const SiteData> before; ///< Null for a new site.
        std::set<std::string> stationLabels;    ///< What the files of this import call their station.
        std::size_t outrankedCount = 0;         ///< Of rows that differ from, or hold more than, those already there.
    };

    [[nodiscard]] std::string siteNameFor(const StationData &station) const;
    [[nodiscard]] Processing processingFor(const StationData &station) const;
    Target &targetFor(const StationData &station);
    void writeStation(const PreparedFile &file, StationData &station, const std::vector<PreparedRecord> &records);
    void dropSummariesOfDetailedRows(Target &target);
    void warnOfWhatWasMixed(const Target &target);
    bool tallyNewSeries(Target &target, const StationData &station);
    bool isNewRecord(const Target &target, const Record &record, const PreparedRecord &prepared,
                     const std::string &fileName);

    Project &m_project;
    DataChange m_change;
    ImportOptions m_options;
    JobControl m_control;
    std::map<std::string, Processing> m_processingBySite; ///< Of the sites that were there before; never changed.
    std::map<std::string, Target> m_targets;
    std::optional<ImportId> m_importId;
    ImportReport m_report;
};

} // namespace spindrift
