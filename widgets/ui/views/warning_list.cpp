#include "widgets/ui/views/warning_list.h"

#include "widgets/results/values/text.h"

namespace spindrift {

WarningList::WarningList(QWidget *parent) : LinkedText(parent)
{
    setObjectName("warnings");
    setMargin(4);
    setStyleSheet("QLabel { background: rgba(230, 159, 0, 50); }");
    hide();
    connect(
        this, &QLabel::linkActivated, this,
        [this](const QString &reference) {
            if (reference != "more")
                return;
            m_showsAll = !m_showsAll;
            showLines();
        },
        Qt::QueuedConnection);
}

void WarningList::setWarnings(const Warnings &warnings)
{
    m_warnings = warnings;
    showLines();
    setVisible(!warnings.isEmpty());
}

void WarningList::showLines()
{
    // More would leave the figure no room. Grave ones are never folded away.
    const int firstCount = std::max(2, static_cast<int>(std::ranges::count(m_warnings, true, &Warning::isGrave)));
    const bool isLong = m_warnings.size() > firstCount + 1;
    forgetLinks();
    QStringList lines;
    for (const Warning &warning : isLong && !m_showsAll ? m_warnings.mid(0, firstCount) : m_warnings)
        lines.append(QStringLiteral("<tr><td width=14>%1</td><td>%2 %3</td></tr>")
                         .arg(warning.isGrave ? "<b>!</b>" : "•", warning.fullText().toHtmlEscaped(),
                              remedyAnchor(warning.remedy)));
    if (isLong)
        lines.append(QStringLiteral("<tr><td></td><td><a href=\"more\">%1</a></td></tr>")
                         .arg(m_showsAll ? Text::tr("Show fewer warnings")
                                         : Text::tr("Show all %1 warnings").arg(m_warnings.size())));
    setText("<table cellspacing=0>" + lines.join(QString()) + "</table>");
}

} // namespace spindrift
