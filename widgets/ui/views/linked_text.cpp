#include "widgets/ui/views/linked_text.h"

#include "widgets/results/analysis/analysis.h"

#include <QEvent>

namespace spindrift {
namespace {

QString whereLinkLeads(const Link &link)
{
    const std::map<Link::Command, QString> commands{{Link::Command::SiteProperties, Text::tr("Edit the site")},
                                                    {Link::Command::SourceFiles, Text::tr("See the files")},
                                                    {Link::Command::Deployments, Text::tr("Edit the deployments")},
                                                    {Link::Command::ClearFilter, Text::tr("Clear the filter")},
                                                    {Link::Command::Manual, Text::tr("Read why")}};
    if (commands.contains(link.command))
        return commands.at(link.command);
    if (!link.option.isEmpty())
        return Text::tr("Set “%1”").arg(link.title);
    for (const Analysis &analysis : link.view.isEmpty() ? std::vector<Analysis>() : allAnalyses()) {
        if (analysis.id != link.view)
            continue;
        const Topic *tab = analysis.findTopic(link.topic);
        return Text::tr("Open %1").arg(tab != nullptr ? analysis.title + " ▸ " + tab->title : analysis.title);
    }
    return Text::tr("Review it");
}

} // namespace

LinkedText::LinkedText(QWidget *parent) : QLabel(parent)
{
    setTextFormat(Qt::RichText);
    setWordWrap(true);
    setTextInteractionFlags(Qt::TextBrowserInteraction);
    // Later, since what a link opens may replace this text.
    connect(
        this, &QLabel::linkActivated, this,
        [this](const QString &reference) {
            bool isNumber = false;
            if (const std::size_t index = reference.toUInt(&isNumber); isNumber && index < m_links.size())
                emit linkFollowed(Link(m_links[index]));
        },
        Qt::QueuedConnection);
}

QString LinkedText::anchor(const QString &words, const Link &link)
{
    if (link.empty())
        return words.toHtmlEscaped();
    m_links.push_back(link);
    return QStringLiteral("<a href=\"%1\">%2</a>").arg(QString::number(m_links.size() - 1), words.toHtmlEscaped());
}

QString LinkedText::remedyAnchor(const Link &link)
{
    return link.empty() ? QString() : anchor(whereLinkLeads(link).replace(' ', QChar::Nbsp), link);
}

// Links take their colour when the text is set.
void LinkedText::changeEvent(QEvent *event)
{
    if (event->type() == QEvent::PaletteChange) {
        const QString markup = text();
        clear();
        setText(markup);
    }
    QLabel::changeEvent(event);
}

} // namespace spindrift

#include "moc_linked_text.cpp"
