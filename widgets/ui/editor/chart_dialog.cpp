#include "widgets/ui/editor/chart_dialog.h"

#include "core/project/chart_store.h"
#include "core/project/processing_store.h"
#include "core/records/tucker_draper.h"
#include "widgets/ui/support/button_dialog.h"
#include "widgets/ui/support/dialogs.h"

#include <QAction>
#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QLabel>
#include <QRegularExpression>
#include <QTableView>

namespace spindrift {
namespace {

constexpr std::array chartReadings{&ChartRecord::durationSeconds,     &ChartRecord::zeroCrossingCount,
                                   &ChartRecord::highestCrestMetres,  &ChartRecord::secondCrestMetres,
                                   &ChartRecord::deepestTroughMetres, &ChartRecord::secondTroughMetres};
constexpr int typedColumnCount = chartReadings.size() + 1;

/// Keeps what was typed as text, so that a slip can be seen and mended. There is always an empty last row.
class ChartGrid : public QAbstractTableModel
{
public:
    ChartGrid(const std::vector<StoredChart> &charts, Processing processing) : m_processing(std::move(processing))
    {
        for (const auto &[chart, source] : charts) {
            Line &line = m_lines.emplace_back(Line{{timeText(chart.time)}, source});
            for (std::size_t i = 0; i < chartReadings.size(); ++i)
                line.cells[i + 1] = toQString(formatNumber(chart.*chartReadings[i] / (i == 0 ? 60.0 : 1.0), 12));
        }
        m_lines.emplace_back();
    }

    [[nodiscard]] int rowCount(const QModelIndex &parent = {}) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(m_lines.size());
    }
    [[nodiscard]] int columnCount(const QModelIndex &parent = {}) const override
    {
        return parent.isValid() ? 0 : typedColumnCount + 1;
    }
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex &index) const override
    {
        return index.column() < typedColumnCount ? QAbstractTableModel::flags(index) | Qt::ItemIsEditable
                                                 : Qt::NoItemFlags;
    }

    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override
    {
        if (orientation == Qt::Vertical || role != Qt::DisplayRole)
            return QAbstractTableModel::headerData(section, orientation, role);
        return QStringList{Text::tr("Time (UTC)"),       Text::tr("Minutes"), "Nz", "A (m)", "B (m)", "C (m)", "D (m)",
                           Text::tr("Before correction")}
            .value(section);
    }

    [[nodiscard]] QVariant data(const QModelIndex &index, int role) const override
    {
        const Line &line = m_lines[index.row()];
        if (role == Qt::ForegroundRole)
            return QApplication::palette().color(QPalette::Active, QPalette::Text);
        if ((role != Qt::DisplayRole && role != Qt::EditRole) || line.isBlank())
            return {};
        if (index.column() < typedColumnCount)
            return line.cells[index.column()];
        try {
            const ChartRecord chart = chartIn(line);
            const SeaState state = seaStateOf(chart, calmLimitAt(m_processing, chart.time));
            return state.status == Status::Calm
                       ? Text::tr("Calm")
                       : QStringLiteral("Hs %1 m, Tz %2 s").arg(fixed(state.hsMetres, 2), fixed(state.tzSeconds, 2));
        } catch (const UsageError &error) {
            return toQString(error.what());
        }
    }

    bool setData(const QModelIndex &index, const QVariant &value, int /*role*/) override
    {
        const auto row = static_cast<std::size_t>(index.row());
        if (m_lines[row].isBlank() && !value.toString().isEmpty())
            continueSequence(row);
        m_lines[row].cells[index.column()] = value.toString().trimmed();
        m_lines[row].source.reset();
        emit dataChanged(index.siblingAtColumn(0), index.siblingAtColumn(typedColumnCount));
        if (!m_lines.back().isBlank()) {
            beginInsertRows({}, rowCount(), rowCount());
            m_lines.emplace_back();
            endInsertRows();
        }
        return true;
    }

    void paste(const QModelIndex &corner, const QString &text)
    {
        static const QRegularExpression lineEnd("[\\r\\n]+");
        int row = std::max(0, corner.row());
        for (const QString &line : text.split(lineEnd, Qt::SkipEmptyParts)) {
            const QStringList cells = line.split(line.contains('\t') ? '\t' : line.contains(';') ? ';' : ',');
            if (!cells.front().contains(QRegularExpression("\\d")) &&
                cells.filter(QRegularExpression("^\\s*[\\d.]")).isEmpty())
                continue; // A row of headings.
            for (int i = 0, column = std::max(0, corner.column()); i < cells.size() && column < typedColumnCount;
                 ++i, ++column)
                setData(index(row, column), cells[i], Qt::EditRole);
            row = std::min(row + 1, rowCount() - 1);
        }
    }

    /// Throws `UsageError` naming the first row that cannot be right.
    [[nodiscard]] std::vector<StoredChart> charts() const
    {
        std::map<UtcSeconds, StoredChart> byTime;
        for (std::size_t row = 0; row < m_lines.size(); ++row) {
            try {
                if (m_lines[row].isBlank())
                    continue;
                if (const ChartRecord chart = chartIn(m_lines[row]);
                    !byTime.try_emplace(chart.time, StoredChart{chart, m_lines[row].source}).second)
                    throw UsageError(Text::tr("An earlier row has the same time.").toStdString());
            } catch (const UsageError &error) {
                throw UsageError(Text::tr("Row %1: %2").arg(countText(row + 1), toQString(error.what())).toStdString());
            }
        }
        std::vector<StoredChart> all;
        std::ranges::transform(byTime, std::back_inserter(all), [](const auto &entry) { return entry.second; });
        return all;
    }

private:
    struct Line
    {
        std::array<QString, typedColumnCount> cells;
        std::optional<SourceId> source;

        [[nodiscard]] bool isBlank() const { return std::ranges::all_of(cells, &QString::isEmpty); }
    };

    static ChartRecord chartIn(const Line &line)
    {
        const auto time = parseIsoSpan(line.cells[0].toStdString());
        if (!time || line.cells[0].size() < 10)
            throw UsageError(Text::tr("Give the time as 1975-11-01 03:00.").toStdString());
        ChartRecord chart{time->from};
        for (std::size_t i = 0; i < chartReadings.size(); ++i) {
            const auto number = parseNumber(QString(line.cells[i + 1]).replace(',', '.').toStdString());
            if (!number && !line.cells[i + 1].isEmpty())
                throw UsageError(Text::tr("\"%1\" is not a number.").arg(line.cells[i + 1]).toStdString());
            chart.*chartReadings[i] = number.value_or(noValue) * (i == 0 ? 60.0 : 1.0);
        }
        if (const std::string problem = chartProblem(chart); !problem.empty())
            throw UsageError(problem);
        return chart;
    }

    // A new row takes the duration of the one above and the next time in step, so that only the readings need typing.
    void continueSequence(std::size_t row)
    {
        const auto timeAbove = [&](std::size_t back) {
            return row >= back ? parseIsoSpan(m_lines[row - back].cells[0].toStdString()) : std::nullopt;
        };
        if (const auto last = timeAbove(1))
            m_lines[row].cells[0] =
                timeText(last->from + (timeAbove(2) ? last->from - timeAbove(2)->from : 3 * secondsPerHour));
        m_lines[row].cells[1] = row > 0 ? m_lines[row - 1].cells[1] : "12";
    }

    Processing m_processing;
    std::vector<Line> m_lines;
};

} // namespace

void editCharts(QWidget *parent, Workspace &workspace)
{
    const SiteId site = workspace.data()->site.id;
    const std::vector<StoredChart> before = loadCharts(*workspace.project(), site);
    ChartGrid grid(before, loadProcessing(*workspace.project(), site));
    ButtonDialog dialog(parent, Text::tr("Chart Records"), {1050, 520});
    auto *view = new QTableView;
    view->setModel(&grid);
    view->horizontalHeader()->setDefaultSectionSize(view->fontMetrics().averageCharWidth() * 10);
    view->setColumnWidth(0, view->fontMetrics().averageCharWidth() * 20);
    view->horizontalHeader()->setStretchLastSection(true);
    view->setCurrentIndex(grid.index(grid.rowCount() - 1, 0));
    const auto addKey = [view](QKeySequence::StandardKey key, const std::function<void()> &run) {
        auto *action = new QAction(view);
        action->setShortcut(key);
        action->setShortcutContext(Qt::WidgetShortcut);
        QObject::connect(action, &QAction::triggered, view, run);
        view->addAction(action);
    };
    const auto paste = [&] { grid.paste(view->currentIndex(), QApplication::clipboard()->text()); };
    addKey(QKeySequence::Paste, paste);
    addKey(QKeySequence::Delete, [&] {
        for (const QModelIndex &index : view->selectionModel()->selectedIndexes())
            grid.setData(index, QString(), Qt::EditRole);
    });
    QLabel *help = plainLabel(Text::tr(
        "Nz is the number of zero up-crossings, A and B the two highest crests, C and D the two deepest troughs. "
        "A new row takes the next time by itself. To remove a row, select it and press Delete."));
    help->setWordWrap(true);
    dialog.add(view, 1);
    dialog.add(help);
    dialog.addButton("paste", Text::tr("&Paste"), paste);
    std::vector<StoredChart> after;
    dialog.setCheck([&] { after = grid.charts(); });
    if (dialog.exec() != QDialog::Accepted)
        return;
    const auto changeTo = [site](const std::vector<StoredChart> &wanted) {
        return [site, wanted](Project &project, const JobControl &control) {
            changeCharts(project, site, wanted, control);
        };
    };
    workspace.perform({Text::tr("Change Chart Records"), changeTo(after), changeTo(before), true});
}

} // namespace spindrift
