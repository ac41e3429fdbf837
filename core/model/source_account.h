#pragma once

#include "core/model/status.h"

#include <map>

namespace spindrift {

using SourceId = std::int64_t;

/// What became of one source's rows of a series when a site's sources were merged.
struct SourceAccount
{
    std::size_t used = 0;                      ///< Rows that stand for their time and count.
    std::map<QualityTest, std::size_t> failed; ///< Rows that stand but do not count, by the first check they fail.
    std::size_t repeated = 0;                  ///< Rows of a time for which another stands.
    std::size_t differing = 0;            ///< Those of them with another value, in a series other than the sea states.
    std::size_t summaries = 0;            ///< Rows of tables that describe the sea of a spectrum or record.
    std::size_t spectraBesideRecords = 0; ///< Spectra that describe the sea of a record.
    std::size_t lent = 0;                 ///< Values of rows left out that complete the rows that stand.
    std::map<SourceId, std::size_t> outrankedBy; ///< Repeated rows that would correct or complete that source's.

    [[nodiscard]] bool givesAnything() const { return used + failed.size() + lent > 0; }
};

using SourceAccounts = std::map<SourceId, SourceAccount>;

} // namespace spindrift
