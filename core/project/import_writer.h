#pragma once

#include "core/project/import_warnings.h"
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
    /// A source of this import.
    struct Written
    {
        SourceId id = 0;
        std::string sha256;
        std::vector<SourceId> companions;
        std::size_t spectrumCount = 0;
        bool hasRecords = false;
    };

    /// The start or the end of a file, held back in case another file has the rest of its record.
    struct HeldPart
    {
        Source source;
        Record record;
        Processing processing;
    };

    /// A site being written to.
    struct Target
    {
        Site site;
        SourceAccounts accountsBefore;         ///< Of its sea states.
        std::set<std::string> checksumsBefore; ///< Of the files that it had.
        std::vector<Written> written;
        std::vector<HeldPart> heldParts;
        StationsOfSite stations;
        bool needsReprocessing = false;
    };

    [[nodiscard]] std::string siteNameFor(const StationData &station) const;
    [[nodiscard]] Processing processingFor(const StationData &station) const;
    Target &targetFor(const StationData &station);
    void writeStation(const PreparedFile &file, StationData &station, const std::vector<PreparedRecord> &records);
    void keepOwnQuantities(StationData &station, std::vector<ColumnAccount> &columns);
    void writeRecord(Target &target, const Source &source, const Record &record, const PreparedRecord &prepared);
    void holdPart(Target &target, HeldPart part);
    void writeOldestPart(Target &target);
    /// Tells the report what the merging of sources makes of this import, and discards sources that add nothing.
    void settle(Target &target);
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
    FileWarnings m_fileWarnings;
    std::set<QuantityId> m_unitsAssumed;
};

} // namespace spindrift
