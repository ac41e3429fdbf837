#pragma once

#include "widgets/results/analysis/actions.h"

#include <QWidget>

namespace spindrift {

class AnalysisView;

/// The buttons that an analysis declares, and the dialogs and storing that they ask for.
class ToolPanel : public QWidget, private ToolHost
{
public:
    explicit ToolPanel(AnalysisView &view);

private:
    [[nodiscard]] bool isOnOffer(const Tool &tool) const;

    [[nodiscard]] Request request() const override;
    [[nodiscard]] const Presentation &presentation() const override;
    void showWith(const OptionValues &options, const Filter &filter) override;
    void tell(const QString &text) override;
    [[nodiscard]] QString askForFile(const QString &title) override;
    [[nodiscard]] QString askForText(const QString &title, const QString &question, const QString &suggested) override;
    [[nodiscard]] QString askForChoice(const QString &title, const QString &question,
                                       const std::vector<OptionChoice> &choices, int suggested) override;
    [[nodiscard]] std::optional<std::vector<double>> askForNumbers(const QString &title, const QString &advice,
                                                                   const Table &table) override;
    bool work(const QString &label, const std::function<void(const Request &)> &job) override;
    void keep(const QString &description, const SettingChange &change) override;
    void writeFiles(MakeOutcome make) override;
    void writeTable(const QString &title, const Table &table) override;
    void store(const QString &name, const std::shared_ptr<const SiteEstimate> &estimate) override;

    AnalysisView &m_view;
};

} // namespace spindrift
