#include "widgets/results/report/report_content.h"

#include "widgets/results/analysis/captions.h"
#include "widgets/results/analysis/site_map.h"
#include "widgets/results/report/methods_piece.h"
#include "widgets/results/report/page_options.h"
#include "widgets/results/report/report_templates.h"
#include "widgets/results/report/result_pieces.h"
#include "widgets/results/report/site_pieces.h"
#include "widgets/results/report/summary_piece.h"

namespace spindrift {
namespace {

using Part = ReportItem::Kind;

ReportCover coverOf(const ReportLayout &layout, const Request &request)
{
    const SiteData &data = *request.data;
    const OptionValues &pages = layout.pages;
    ReportCover cover{.title = pages.isGiven(page_option::title()) ? pages[page_option::title()]
                                                                   : usualTitleOf(layout.basis, data),
                      .site = siteLabel(data.site),
                      .logo = QImage::fromData(layout.logoPng)};
    if (const auto selection = request.selection(data.leadingQuantity()); !selection->empty()) {
        const auto times = observationsOf(data, data.leadingQuantity()).times;
        const QString first = dateText(times[selection->rows.front()]);
        const QString last = dateText(times[selection->rows.back()]);
        cover.scope.append(first == last ? first : Text::tr("%1 to %2").arg(first, last));
    }
    cover.scope.append(describeFilter(request.filter, data));
    cover.scope.removeAll({});
    for (const TextOption &option : {page_option::client(), page_option::author(), page_option::reference()})
        if (pages.isGiven(option))
            cover.details.emplace_back(option.label, pages[option]);
    cover.details.emplace_back(page_option::date().label, pages.isGiven(page_option::date())
                                                              ? pages[page_option::date()]
                                                              : dateText(currentTime()));
    return cover;
}

// A, B ... Z, AA, BB, as Word counts.
QString appendixLetter(int index)
{
    constexpr int letterCount = 26;
    return {index / letterCount + 1, QChar('A' + index % letterCount)};
}

class Composer
{
public:
    Composer(const ReportLayout &layout, const Request &request, ReportResults &cache)
        : m_items(layout.items),
          m_request(request),
          m_results(resultsOfItems(m_items, m_analyses, request, cache)),
          m_pieces(m_items.size()),
          m_content{.cover = coverOf(layout, request)}
    {}

    ReportContent compose()
    {
        makePiecesOfData();
        numberSections();
        makePiecesOfTheWhole();
        for (std::size_t item = 0; item < m_items.size(); ++item)
            addItem(item);
        addContents();
        return std::move(m_content);
    }

private:
    void makePiecesOfData()
    {
        ResultPieces resultPieces;
        for (std::size_t i = 0; i < m_items.size(); ++i) {
            const ReportItem &item = m_items[i];
            if (item.kind == Part::Heading)
                resultPieces.beginSection();
            if (item.kind == Part::SiteDetails)
                m_pieces[i] = siteDetailsPiece(m_request);
            if (item.kind == Part::Sources)
                m_pieces[i] = sourcesPiece(m_request, item.tables == QStringList{"imports"});
            if (item.kind != Part::Result)
                continue;
            m_pieces[i] = resultPieces.pieceOf(item, m_results[i]);
            if (!m_results[i].failure.isEmpty())
                m_content.failures.append(m_results[i].failure);
            else if (m_pieces[i].introduction.isEmpty())
                m_content.whyLeftOut[i] = m_results[i].presentation ? m_results[i].presentation->whyEmpty : QString();
        }
    }

    [[nodiscard]] std::size_t sectionEnd(std::size_t item) const
    {
        return std::ranges::find(m_items.begin() + static_cast<std::ptrdiff_t>(item) + 1, m_items.end(), Part::Heading,
                                 &ReportItem::kind) -
               m_items.begin();
    }

    // A section is left out if it has items and all of them are.
    [[nodiscard]] bool isSectionEmpty(std::size_t heading) const
    {
        for (std::size_t i = heading + 1; i < sectionEnd(heading); ++i)
            if (!m_content.whyLeftOut.contains(i))
                return false;
        return sectionEnd(heading) > heading + 1;
    }

    void numberSections()
    {
        int sectionCount = 0;
        int appendixCount = 0;
        QString number;
        for (std::size_t i = 0; i < m_items.size(); ++i) {
            const ReportItem &item = m_items[i];
            if (item.kind == Part::Heading && isSectionEmpty(i))
                m_content.whyLeftOut[i] = m_content.whyLeftOut[i + 1];
            else if (item.kind == Part::Heading)
                number = item.isAppendix ? appendixLetter(appendixCount++) : QString::number(++sectionCount);
            m_sectionNumbers.append(number);
        }
    }

    void makePiecesOfTheWhole()
    {
        std::vector<SummarisedResult> summarised;
        QStringList omittedTitles;
        for (std::size_t i = 0; i < m_items.size(); ++i) {
            const ReportItem &item = m_items[i];
            if (m_results[i].isShown() && item.filter.value_or(Filter{}) == Filter{})
                summarised.push_back({&m_results[i], m_sectionNumbers[static_cast<int>(i)]});
            if (item.kind == Part::Heading && !item.isAppendix && m_content.whyLeftOut.contains(i))
                omittedTitles.append(item.title);
        }
        bool hasMap = false;
        for (std::size_t i = 0; i < m_items.size(); ++i) {
            if (m_items[i].kind != Part::Summary)
                continue;
            m_pieces[i] = summaryPiece(m_request, summarised, omittedTitles);
            hasMap = !m_pieces[i].figures.empty();
        }
        for (std::size_t i = 0; i < m_items.size(); ++i)
            if (m_items[i].kind == Part::Methods)
                m_pieces[i] = methodsPiece(m_results, m_pieces, hasMap);
    }

    void addUsersText(const QString &text, std::size_t item)
    {
        for (const QString &paragraph : text.split('\n', Qt::SkipEmptyParts))
            m_content.blocks.push_back({TextBlock{paragraph}, item});
    }

    void addWords(std::size_t item)
    {
        const std::vector<TextBlock> paragraphs = paragraphsOf(m_pieces[item], m_figureCount + 1, m_tableCount + 1);
        QStringList made;
        for (const TextBlock &paragraph : paragraphs)
            made.append(paragraph.text);
        m_content.madeWords[item] = made.join('\n');
        const std::optional<OwnWords> &own = m_items[item].ownWords;
        if (!own) {
            for (const TextBlock &paragraph : paragraphs)
                m_content.blocks.push_back({paragraph, item});
            return;
        }
        addUsersText(own->text, item);
        if (!haveSameNumbers(own->basis, made.join('\n')))
            m_content.outdatedWords[item] =
                Text::tr("The numbers under your own text for \"%1\" have changed. The results now say: %2")
                    .arg(itemName(m_items[item], m_analyses), made.join(' '));
    }

    void addItem(std::size_t index)
    {
        const ReportItem &item = m_items[index];
        if (m_content.whyLeftOut.contains(index))
            return;
        switch (item.kind) {
        case Part::Heading:
            m_content.blocks.push_back(
                {HeadingBlock{m_sectionNumbers[static_cast<int>(index)], item.title, item.isAppendix}, index});
            return;
        case Part::Paragraph:
            addUsersText(item.text, index);
            return;
        case Part::PageBreak:
            m_content.blocks.push_back({BreakBlock{}, index});
            return;
        default:
            break;
        }
        addWords(index);
        for (const Figure &figure : m_pieces[index].figures)
            m_content.blocks.push_back({FigureBlock{figure, ++m_figureCount}, index});
        for (const Table &table : m_pieces[index].tables)
            m_content.blocks.push_back({TableBlock{table, ++m_tableCount}, index});
        for (const TextBlock &text : m_pieces[index].closingTexts)
            m_content.blocks.push_back({text, index});
    }

    // The reader meets the answer first: if the report opens with its summary, the contents come after it.
    void addContents()
    {
        if (entriesOf<HeadingBlock>(m_content).empty())
            return;
        const auto firstSection = std::span(m_items).first(sectionEnd(0));
        const std::size_t itemsBefore =
            std::ranges::count(firstSection, Part::Summary, &ReportItem::kind) > 0 ? firstSection.size() : 0;
        const auto place = std::ranges::lower_bound(m_content.blocks, itemsBefore, {}, &ReportBlock::item);
        m_content.blocks.insert(place, {ContentsBlock{}, m_items.size()});
    }

    const std::vector<ReportItem> &m_items;
    const Request &m_request;
    std::vector<Analysis> m_analyses = allAnalyses();
    std::vector<ItemResult> m_results; ///< By item, like the next two.
    std::vector<ReportPiece> m_pieces;
    QStringList m_sectionNumbers;
    ReportContent m_content;
    int m_figureCount = 0;
    int m_tableCount = 0;
};

} // namespace

Presentation presentItem(const ReportItem &item, const Request &request)
{
    const std::vector<Analysis> analyses = allAnalyses();
    const auto [analysis, topic] = topicOf(item, analyses);
    return topic != nullptr ? presentTopic(*topic, requestForItem(item, *analysis, request)) : Presentation{};
}

ReportContent composeReport(const ReportLayout &layout, const Request &request, ReportResults &results)
{
    return Composer(layout, request, results).compose();
}

} // namespace spindrift
