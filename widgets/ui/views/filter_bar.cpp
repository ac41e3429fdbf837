#include "widgets/ui/views/filter_bar.h"

#include "widgets/results/analysis/captions.h"
#include "widgets/ui/support/dialogs.h"
#include "widgets/ui/views/range_dialog.h"

#include <QComboBox>
#include <QInputDialog>
#include <QLabel>
#include <QLineEdit>

namespace spindrift {
namespace {

constexpr int otherMonthsItem = 0;

QString sectorText(const std::optional<Sector> &sector)
{
    return sector ? brief(sector->fromDegrees) + ':' + brief(sector->toDegrees) : QString();
}

// A bound that falls on the edge of a day is shown as that day.
QString boundText(std::optional<UtcSeconds> time, bool isEnd)
{
    if (!time)
        return {};
    return (*time + (isEnd ? 1 : 0)) % secondsPerDay == 0 ? dateText(*time) : timeText(*time);
}

} // namespace

FilterBar::FilterBar(Workspace &workspace, QWidget *parent)
    : QToolBar(Text::tr("Filter"), parent),
      m_workspace(workspace),
      m_from(addDateField(Text::tr("From"), "from")),
      m_to(addDateField(Text::tr("to"), "to"))
{
    setObjectName("filter");
    setMovable(false);
    toggleViewAction()->setVisible(false);
    addSeparator();
    m_months = new QComboBox;
    m_months->setObjectName("months");
    m_months->setAccessibleName(Text::tr("Months"));
    m_months->setMaxVisibleItems(20);
    m_months->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    connect(m_months, qOverload<int>(&QComboBox::activated), this, &FilterBar::readFilter);
    addWidget(m_months);
    m_waves = addSectorField(Text::tr("Waves from"), "waveSector");
    m_wind = addSectorField(Text::tr("Wind from"), "windSector");
    addSeparator();
    m_ranges = addAction({}, this, [this] {
        Filter filter = m_workspace.filter();
        filter.ranges = editRanges(this, *m_workspace.data(), filter.ranges).value_or(filter.ranges);
        m_workspace.changeFilter(filter);
        showFilter();
    });
    m_ranges->setObjectName("ranges");
    m_ranges->setCheckable(true);
    addSeparator();
    m_weighted = addAction(Text::tr("Weight by Month"), this, &FilterBar::readFilter);
    m_weighted->setCheckable(true);
    m_weighted->setToolTip(Text::tr("Weigh observations by their interval, and each calendar month by its days"));
    m_clear = addAction(Text::tr("Clear Filter"), this,
                        [this] { m_workspace.changeFilter({.weighting = m_workspace.filter().weighting}); });
    m_clear->setObjectName("clearFilter");
    connect(&workspace, &Workspace::filterChanged, this, &FilterBar::showFilter);
    connect(&workspace, &Workspace::dataChanged, this, &FilterBar::showFilter);
    showFilter();
}

QLineEdit *FilterBar::addDateField(const QString &label, const char *name)
{
    auto *edit = new QLineEdit;
    edit->setObjectName(name);
    edit->setAccessibleName(label);
    edit->setToolTip(Text::tr("A year, month, day or time in UTC, such as 2005, 2005-07 or 2005-07-01 12:00. Or hold "
                              "Shift and drag along a time axis."));
    edit->setFixedWidth(fontMetrics().horizontalAdvance("0000-00-00 00:00") + 14);
    connect(edit, &QLineEdit::editingFinished, this, [this, edit] {
        if (edit->isModified())
            readFilter();
    });
    addWidget(plainLabel(' ' + label + ' '));
    addWidget(edit);
    return edit;
}

QComboBox *FilterBar::addSectorField(const QString &label, const char *name)
{
    auto *box = new QComboBox;
    box->setObjectName(name);
    box->setAccessibleName(label);
    box->setEditable(true);
    box->setInsertPolicy(QComboBox::NoInsert);
    box->setCompleter(nullptr);
    box->setToolTip(Text::tr("Degrees clockwise from north, such as 225:315 for westerly or 315:45 for northerly"));
    box->lineEdit()->setPlaceholderText(Text::tr("any"));
    box->addItem({});
    const QStringList compass = Text::tr("N,E,S,W").split(',');
    for (int quarter = 0; quarter < compass.size(); ++quarter)
        box->addItem(sectorText(Sector{wrappedDegrees(90.0 * quarter - 45.0), 90.0 * quarter + 45.0}) + ' ' +
                     compass[quarter]);
    connect(box, qOverload<int>(&QComboBox::activated), this, &FilterBar::readFilter);
    connect(box->lineEdit(), &QLineEdit::editingFinished, this, &FilterBar::readFilter);
    addSeparator();
    addWidget(plainLabel(' ' + label + ' '));
    addWidget(box);
    return box;
}

void FilterBar::showFilter()
{
    const Filter &filter = m_workspace.filter();
    const SiteData &data = *m_workspace.data();
    const auto times = observationsOf(data, data.leadingQuantity()).times;
    m_from->setText(boundText(filter.from, false));
    m_to->setText(boundText(filter.to, true));
    m_from->setPlaceholderText(times.empty() ? QString() : dateText(times.front()));
    m_to->setPlaceholderText(times.empty() ? QString() : dateText(times.back()));

    std::vector<MonthSet> choices{allMonths};
    for (const Season season : allSeasons)
        choices.push_back(seasonMonths(season, data.site.isSouthern()));
    for (int month = 1; month <= 12; ++month)
        choices.push_back(monthBit(month));
    if (std::ranges::count(choices, filter.months) == 0)
        choices.push_back(filter.months);
    m_months->clear();
    for (const MonthSet months : choices)
        m_months->addItem(monthsText(months, data.site.isSouthern()), static_cast<int>(months));
    m_months->addItem(Text::tr("Other months…"), otherMonthsItem);
    m_months->setCurrentIndex(m_months->findData(static_cast<int>(filter.months)));

    m_waves->setEditText(sectorText(filter.waveSector));
    m_wind->setEditText(sectorText(filter.windSector));
    const QString ranges = describeFilter({.ranges = filter.ranges}, data);
    m_ranges->setChecked(!ranges.isEmpty());
    m_ranges->setText(ranges.isEmpty() ? Text::tr("Ranges…")
                                       : fontMetrics()
                                             .elidedText(ranges, Qt::ElideRight, 24 * fontMetrics().averageCharWidth())
                                             .replace('&', "&&"));
    m_ranges->setToolTip(asRichText(
        ranges.isEmpty() ? Text::tr("Keep only observations within a range of any quantity, such as Hs over 3 m")
                         : ranges));
    m_weighted->setChecked(filter.weighting == Weighting::Month);
    m_clear->setEnabled(filter != Filter{.weighting = filter.weighting});
}

void FilterBar::readFilter()
{
    Filter filter = m_workspace.filter();
    const auto complain = [this](const QString &text, const QString &wanted) {
        emit m_workspace.remark(Text::tr("\"%1\" is not %2.").arg(text, wanted));
    };
    for (const auto &[edit, bound] : {std::pair{m_from, &filter.from}, {m_to, &filter.to}}) {
        const auto span = parseIsoSpan(edit->text().toStdString());
        if (span || edit->text().trimmed().isEmpty())
            *bound = span ? std::optional(edit == m_from ? span->from : span->to) : std::nullopt;
        else
            complain(edit->text(), Text::tr("a date such as 2005-07-01"));
    }
    for (const auto &[box, sector] : {std::pair{m_waves, &filter.waveSector}, {m_wind, &filter.windSector}}) {
        const QString text = box->currentText().trimmed();
        const auto typed = parseSector(text.section(' ', 0, 0).replace('-', ':').toStdString());
        if (typed || text.isEmpty())
            *sector = typed;
        else
            complain(text, Text::tr("a sector such as 225:315"));
    }
    if (const int months = m_months->currentData().toInt(); months != otherMonthsItem) {
        filter.months = static_cast<MonthSet>(months);
    } else if (const QString text = QInputDialog::getText(this, Text::tr("Months"),
                                                          Text::tr("Months by number, such as 10-3 or 1,4,7:"));
               !text.isEmpty()) {
        const auto typed = parseMonths(text.toStdString(), m_workspace.data()->site.isSouthern());
        filter.months = typed.value_or(filter.months);
        if (!typed)
            complain(text, Text::tr("a list of months"));
    }
    filter.weighting = m_weighted->isChecked() ? Weighting::Month : Weighting::None;
    m_workspace.changeFilter(filter);
    showFilter();
}

} // namespace spindrift

#include "moc_filter_bar.cpp"
