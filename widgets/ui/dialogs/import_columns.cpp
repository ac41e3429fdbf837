#include "widgets/ui/dialogs/import_columns.h"

#include "core/formats/table/vocabulary.h"
#include "widgets/results/values/text.h"

#include <QComboBox>
#include <QHeaderView>
#include <QWheelEvent>

namespace spindrift {
namespace {

enum ImportColumnsField { HeadingField, ValuesField, RoleField, UnitField, NoteField };

/// Leaves the wheel to the list, so that scrolling past a box cannot change what a column means.
class SteadyComboBox : public QComboBox
{
protected:
    void wheelEvent(QWheelEvent *event) override { event->ignore(); }
};

QString unitLabel(const Unit &unit)
{
    const std::map<std::string_view, QString> labels{{"towards", Text::tr("° towards")},
                                                     {"from", Text::tr("° from")},
                                                     {"deg", "°"},
                                                     {"cartesian", Text::tr("° Cartesian")}};
    return labels.contains(unit.id) ? labels.at(unit.id) : toQString(unit.id);
}

} // namespace

ImportColumns::ImportColumns(QWidget *parent) : QTableWidget(0, 5, parent)
{
    setObjectName("columns");
    setHorizontalHeaderLabels(
        {Text::tr("Column"), Text::tr("First values"), Text::tr("Read as"), Text::tr("Unit"), Text::tr("Note")});
    setEditTriggers(NoEditTriggers);
    setSelectionMode(NoSelection);
    setTabKeyNavigation(false);
    setWordWrap(false);
    horizontalHeader()->setSectionResizeMode(ValuesField, QHeaderView::Stretch);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 10);
    const int letter = fontMetrics().averageCharWidth();
    setColumnWidth(HeadingField, 22 * letter);
    setColumnWidth(RoleField, 28 * letter);
    setColumnWidth(UnitField, 13 * letter);
    setColumnWidth(NoteField, 30 * letter);
}

void ImportColumns::showColumns(const std::vector<ColumnDescription> &columns, bool areFixed)
{
    constexpr std::size_t mostShown = 120;
    const std::span shown = std::span(columns).first(std::min(columns.size(), mostShown));
    // The same file keeps its boxes, and with them the keyboard's focus.
    const bool isSameFile =
        std::ranges::equal(shown, m_columns, [](const ColumnDescription &a, const ColumnDescription &b) {
            return a.heading == b.heading && a.firstValues == b.firstValues;
        });
    m_columns.assign(shown.begin(), shown.end());
    setRowCount(static_cast<int>(m_columns.size()));
    const bool hasValues =
        std::ranges::any_of(m_columns, [](const ColumnDescription &column) { return !column.firstValues.empty(); });
    setColumnHidden(ValuesField, !hasValues);
    horizontalHeader()->setStretchLastSection(!hasValues);
    for (int row = 0; row < rowCount(); ++row) {
        if (!isSameFile)
            addRow(row);
        showMeaning(row, areFixed);
    }
}

void ImportColumns::addRow(int row)
{
    const ColumnDescription &column = m_columns[static_cast<std::size_t>(row)];
    setItem(row, HeadingField, new QTableWidgetItem(toQString(column.heading)));
    item(row, HeadingField)->setToolTip(asRichText(toQString(column.heading)));
    setItem(row, ValuesField, new QTableWidgetItem(toQStrings(column.firstValues).join("   ")));
    auto *roles = new SteadyComboBox;
    auto *units = new SteadyComboBox;
    roles->setAccessibleName(Text::tr("Read %1 as").arg(toQString(column.heading)));
    units->setAccessibleName(Text::tr("Unit of %1").arg(toQString(column.heading)));
    setCellWidget(row, RoleField, roles);
    setCellWidget(row, UnitField, units);
    connect(roles, qOverload<int>(&QComboBox::activated), this, [this, row, roles] {
        const RoleInfo &info = allRoles().at(roles->currentData().toInt());
        if (!info.id.empty())
            emit chosen({nameOfColumn(row), info.role});
    });
    connect(units, qOverload<int>(&QComboBox::activated), this, [this, row, units] {
        const ColumnRole role = m_columns[static_cast<std::size_t>(row)].role;
        emit chosen({nameOfColumn(row), role,
                     unitNamed(units->currentData().toString().toStdString(), roleInfo(role).measure)});
    });
}

void ImportColumns::showMeaning(int row, bool isFixed)
{
    const ColumnDescription &column = m_columns[static_cast<std::size_t>(row)];
    auto *roles = static_cast<QComboBox *>(cellWidget(row, RoleField));
    auto *units = static_cast<QComboBox *>(cellWidget(row, UnitField));
    roles->clear();
    units->clear();
    for (int index = 0; const RoleInfo &info : allRoles()) {
        const bool isPresent = &info == &roleInfo(column.role);
        if (!info.id.empty() || isPresent)
            roles->addItem(toQString(info.name.translated()), index);
        if (isPresent)
            roles->setCurrentIndex(roles->count() - 1);
        ++index;
    }
    for (const Unit &unit : allUnits())
        if (unit.measure == roleInfo(column.role).measure)
            units->addItem(unitLabel(unit), toQString(unit.id));

    units->setCurrentIndex(units->findData(toQString(column.unit.id)));
    roles->setEnabled(!isFixed);
    units->setEnabled(units->count() > 1 && !isFixed);
    setItem(row, NoteField, new QTableWidgetItem(toQString(column.note)));
    item(row, NoteField)->setToolTip(asRichText(toQString(column.note)));
    QFont headingFont = font();
    headingFont.setBold(column.role.kind != ColumnRole::Ignored);
    item(row, HeadingField)->setFont(headingFont);
}

// A heading also finds the column in other files, where it may stand elsewhere; a number serves when it is no name.
std::string ImportColumns::nameOfColumn(int row) const
{
    const std::string &heading = m_columns[static_cast<std::size_t>(row)].heading;
    const auto isNamesake = [&heading](const ColumnDescription &other) {
        return isHeadingNamed(other.heading, heading);
    };
    const bool isName = !heading.empty() && !parseNumber(heading) && heading.find('=') == std::string::npos &&
                        std::ranges::count_if(m_columns, isNamesake) == 1;
    return isName ? heading : std::to_string(row + 1);
}

} // namespace spindrift

#include "moc_import_columns.cpp"

#include <map>
