#pragma once

#include "core/project/importer.h"

namespace spindrift {

/// Tells an import's report what became of its rows. It applies no rule itself: it reads the accounts that were kept
/// when the site was loaded with the new sources.
class ImportAccount
{
public:
    /// `before` are the accounts of the site's sea states without them.
    ImportAccount(const SiteData &data, const SourceAccounts &before, ImportReport &report)
        : m_data(data), m_before(before), m_report(report)
    {}

    /// Returns whether the source gives the site anything, or would if a spectrum or record were removed.
    bool add(SourceId source, std::size_t spectrumCount, bool isFirstCopy);
    /// Adds the warnings.
    void finish();

private:
    const SiteData &m_data;
    const SourceAccounts &m_before;
    ImportReport &m_report;
    std::size_t m_outrankedCount = 0;
    std::map<std::string, std::size_t> m_differingCounts; ///< By quantity, in words.
};

} // namespace spindrift
