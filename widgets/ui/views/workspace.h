#pragma once

#include "core/project/removal.h"
#include "widgets/results/analysis/analysis.h"

#include <QObject>
#include <QTimer>

namespace spindrift {

/// A change to the project that can be taken back. Either half may throw, and then changes nothing.
struct Action
{
    QString description;
    std::function<void(Project &, const JobControl &)> apply;
    std::function<void(Project &, const JobControl &)> revert;
    bool slow = false;       ///< Runs behind a progress dialog.
    bool changesData = true; ///< False for the filter and for options, which only change what is shown.
};

/// An action that removes something, and puts it back when it is undone.
[[nodiscard]] Action removalAction(const QString &description,
                                   std::function<Removal(Project &, const JobControl &)> remove);

/// An action that sets a choice of what to show to `after`, and back to `before`.
template <typename Choice, typename Set>
[[nodiscard]] Action choiceAction(const QString &description, const Choice &before, const Choice &after, Set set)
{
    return {.description = description,
            .apply = [=](Project &, const JobControl &) { set(after); },
            .revert = [=](Project &, const JobControl &) { set(before); },
            .changesData = false};
}

/// What all views of an open project share: the site on show, the filter, and the way to change and open things.
class Workspace : public QObject
{
    Q_OBJECT

public:
    explicit Workspace(std::shared_ptr<Project> project, QObject *parent = nullptr);
    ~Workspace() override;

    [[nodiscard]] const std::shared_ptr<Project> &project() const { return m_project; }
    [[nodiscard]] const std::vector<Site> &sites() const { return m_sites; }
    /// Never null: a project without sites gives an empty one, whose id is 0.
    [[nodiscard]] const std::shared_ptr<const SiteData> &data() const { return m_data; }
    [[nodiscard]] const Filter &filter() const { return m_filter; }
    [[nodiscard]] Request request(OptionValues options) const;

    void showSite(SiteId id);
    void setFilter(const Filter &filter);
    /// The same, as something that the user can undo.
    void changeFilter(const Filter &filter);
    void markTimes(std::vector<UtcSeconds> times);
    [[nodiscard]] bool hasMarks() const { return m_markedTimes && !m_markedTimes->empty(); }
    /// Reads the project again if its data have changed, whoever changed them.
    void refresh();

    /// Settings are written a moment later, so that dragging does not wait for the disk.
    [[nodiscard]] QString setting(SiteId site, const QString &name) const;
    void keepSetting(SiteId site, const QString &name, const QString &value);

    /// Writes them now.
    void writeSettings();

    /// Applies an action so that the user can undo it. An error is shown; returns whether it succeeded.
    virtual bool perform(Action action) = 0;

signals:
    /// Another site is on show, or its data have changed.
    void dataChanged();
    void filterChanged();
    void marksChanged();
    void linkOpened(const spindrift::Link &link);
    /// For the status bar.
    void remark(const QString &message);
    /// "Add to report": a topic, with its options as saved, the table to print, if any, and its filter.
    void reportRequested(const QString &analysis, const QString &topic, const QString &options, const QString &tableId,
                         const spindrift::Filter &filter);

private:
    void load(SiteId id);

    std::shared_ptr<Project> m_project;
    std::vector<Site> m_sites;
    std::shared_ptr<const SiteData> m_data;
    std::int64_t m_revision = -1;
    Filter m_filter;
    std::shared_ptr<const std::vector<UtcSeconds>> m_markedTimes;
    std::map<std::pair<SiteId, QString>, QString> m_unwrittenSettings;
    QTimer m_settingsTimer;
};

} // namespace spindrift
