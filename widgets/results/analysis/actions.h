#pragma once

#include "core/series/filter.h"
#include "widgets/results/options/option.h"
#include "widgets/results/values/table.h"

#include <functional>
#include <map>
#include <variant>

namespace spindrift {

// A presenter changes nothing. What an analysis stores or writes, it hands to the window or the command line.

struct Request;
struct Presentation;
struct SiteEstimate;

/// A named text of the site on show. Empty text forgets it.
struct SettingChange
{
    std::string name;
    std::string text;
};

struct OutputFile
{
    QString name; ///< Below the folder that the user chooses.
    std::variant<Table, std::string> content;
};

struct Outcome
{
    std::vector<SettingChange> settings;
    std::vector<OutputFile> files;
    std::shared_ptr<const SiteEstimate> estimate; ///< To be stored as a site, under the name that the flag gives.
    QStringList warnings;
};

using MakeOutcome = Outcome (*)(const Request &request);

/// Something that a command does besides printing.
struct CommandAction
{
    QString command;
    Option flag; ///< The action runs when this is given. For files, it names their folder.
    MakeOutcome run = nullptr;
};

/// What a button may ask of the view that shows it.
class ToolHost
{
public:
    virtual ~ToolHost() = default;

    [[nodiscard]] virtual Request request() const = 0;
    [[nodiscard]] virtual const Presentation &presentation() const = 0;
    virtual void showWith(const OptionValues &options, const Filter &filter) = 0;
    virtual void tell(const QString &text) = 0;

    // Each of these gives nothing if the user declines.
    [[nodiscard]] virtual QString askForFile(const QString &title) = 0;
    [[nodiscard]] virtual QString askForText(const QString &title, const QString &question,
                                             const QString &suggested) = 0;
    [[nodiscard]] virtual QString askForChoice(const QString &title, const QString &question,
                                               const std::vector<OptionChoice> &choices, int suggested) = 0;
    /// Lets the user type the last column of a table, and gives its numbers.
    [[nodiscard]] virtual std::optional<std::vector<double>> askForNumbers(const QString &title, const QString &advice,
                                                                           const Table &table) = 0;

    /// Runs work on the request on show, behind a progress dialog. Returns whether it ran to its end.
    virtual bool work(const QString &label, const std::function<void(const Request &)> &job) = 0;
    /// Changes a setting so that the user can undo it.
    virtual void keep(const QString &description, const SettingChange &change) = 0;
    /// Asks for a new folder, and writes the outcome's files there.
    virtual void writeFiles(MakeOutcome make) = 0;
    /// Asks for a file, and writes the table there with its columns' ids.
    virtual void writeTable(const QString &title, const Table &table) = 0;
    /// Stores an estimate as a site, so that the user can undo it, and shows that site.
    virtual void store(const QString &name, const std::shared_ptr<const SiteEstimate> &estimate) = 0;
};

/// A button for what options cannot express.
struct Tool
{
    QString name;
    QString label;
    QString command; ///< It shows beside the topics of this command.
    std::function<void(ToolHost &)> run;
    std::string_view neededSetting; ///< If not empty, it shows only while the site keeps this.
};

} // namespace spindrift
