#include "core/project/import_account.h"

#include "core/support/strings.h"

namespace spindrift {
namespace {

const SourceAccount &accountIn(const SourceAccounts &accounts, SourceId source)
{
    static const SourceAccount nothing;
    const auto found = accounts.find(source);
    return found == accounts.end() ? nothing : found->second;
}

} // namespace

bool ImportAccount::add(SourceId source, std::size_t spectrumCount, bool isFirstCopy)
{
    const auto leaveOut = [this](const std::string &reason, std::size_t count) {
        if (count > 0)
            m_report.leftOut[reason] += count;
    };
    const SourceAccount &waves = accountIn(m_data.waveAccounts, source);
    const SourceAccount &wind = accountIn(m_data.windAccounts, source);
    m_report.seaStatesAdded += waves.used;
    m_report.valuesLent += waves.lent;
    m_report.windAdded += wind.used;
    for (const auto &[test, count] : waves.failed)
        leaveOut(Words::tr("failed the check \"%1\"").with(testName(test)), count);
    leaveOut(Words::tr("summary of a spectrum or record that the site has"), waves.summaries);
    for (const auto &[rival, count] : waves.outrankedBy)
        m_outrankedCount += m_before.contains(rival) ? count : 0;

    bool gives =
        waves.givesAnything() || wind.used > 0 || (isFirstCopy && waves.summaries + waves.spectraBesideRecords > 0);
    std::size_t repeatedCount = std::max(waves.repeated, wind.repeated);
    for (const Quantity &each : m_data.quantities) {
        if (!each.hasOwnTimes() || each.id == quantity::windSpeed)
            continue;
        const SourceAccount &other = accountIn(m_data.otherSeries(each.id).accounts, source);
        if (other.used > 0)
            m_report.valuesAdded[each.symbolWithUnit()] += other.used;
        if (other.differing > 0)
            m_differingCounts[each.symbolWithUnit()] += other.differing;
        gives = gives || other.used > 0;
        if (!m_data.waveAccounts.contains(source) && !m_data.windAccounts.contains(source))
            repeatedCount = std::max(repeatedCount, other.repeated);
    }
    leaveOut(Words::tr("time already present"), repeatedCount);
    m_report.spectraAdded += gives ? spectrumCount - std::min(spectrumCount, waves.repeated) : 0;
    return gives;
}

void ImportAccount::finish()
{
    std::size_t displacedCount = 0;
    std::size_t spectrumCount = 0;
    for (const auto &[source, account] : m_data.waveAccounts) {
        const SourceAccount &earlier = accountIn(m_before, source);
        if (m_before.contains(source))
            displacedCount += account.summaries - std::min(account.summaries, earlier.summaries);
        spectrumCount +=
            account.spectraBesideRecords - std::min(account.spectraBesideRecords, earlier.spectraBesideRecords);
    }
    if (displacedCount > 0)
        m_report.warnings.push_back(Words::tr("%1 sea states that the site already had lie within 20 minutes of the "
                                              "new spectra or records, which take their place.")
                                        .with(displacedCount));
    if (m_outrankedCount > 0)
        m_report.warnings.push_back(
            Words::tr("%1 sea states differ from, or hold more than, those that the site has at their times, which are "
                      "kept. To replace those, remove their import and import these files again.")
                .with(m_outrankedCount));
    std::vector<std::string> symbols;
    std::size_t differingCount = 0;
    for (const auto &[symbol, count] : m_differingCounts) {
        differingCount += count;
        if (symbols.size() < 6)
            symbols.push_back(symbols.size() < 5 ? symbol : "...");
    }
    if (differingCount > 0) {
        m_report.warnings.push_back(
            Words::tr("%1 values of %2 differ from those first read for their times, which are kept.")
                .with(differingCount, joined(symbols, ", ")));
        if (!m_before.empty())
            m_report.warnings.back() +=
                ' ' +
                Words::tr("To replace those of an earlier import, remove it and import these files again.").with();
    }
    if (spectrumCount > 0)
        m_report.warnings.push_back(
            Words::tr("%1 spectra lie within 20 minutes of records, which take their place.").with(spectrumCount));
}

} // namespace spindrift
