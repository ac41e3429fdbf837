#include "core/project/migrations.h"
#include "core/project/packing.h"

#include <nlohmann/json.hpp>

#include <map>

namespace spindrift {
namespace {

constexpr const char *format2Tables = R"sql(
DROP INDEX series_block_by_source;
ALTER TABLE series_block RENAME TO old_series_block;
CREATE TABLE series_block (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    source_id INTEGER NOT NULL REFERENCES source ON DELETE CASCADE,
    kind TEXT NOT NULL,
    row_count INTEGER NOT NULL,
    columns BLOB NOT NULL
);
CREATE INDEX series_block_by_source ON series_block (source_id);
CREATE TABLE series_column (
    block_id INTEGER NOT NULL REFERENCES series_block ON DELETE CASCADE,
    quantity TEXT NOT NULL,
    columns BLOB NOT NULL,
    UNIQUE (block_id, quantity)
);
CREATE TABLE quantity (
    id TEXT PRIMARY KEY,
    symbol TEXT NOT NULL,
    unit TEXT NOT NULL,
    is_direction INTEGER NOT NULL
);
ALTER TABLE source ADD COLUMN wind_height_m REAL;
ALTER TABLE deployment ADD COLUMN wind_height_m REAL;
)sql";

// In format 1 a block held its times, then fixed quantities, and then for sea states four columns about each row.
void splitBlocksByQuantity(Database &database)
{
    const std::vector<const char *> ofWaves{"hs", "tz", "te", "tp", "hmax", "direction", "power"};
    const std::vector<const char *> ofWind{"wind_speed", "wind_direction"};
    for (Statement old(database, "SELECT source_id, kind, row_count, columns FROM old_series_block ORDER BY rowid");
         old.next();) {
        const bool holdsWaves = old.text(1) == "waves";
        BlockReader reader(database, old.blob(3));
        Blob rows;
        packColumn(rows, reader.column());
        std::vector<std::pair<const char *, Blob>> quantities;
        for (const char *id : holdsWaves ? ofWaves : ofWind)
            if (const std::vector<double> values = reader.column(); anyValue(values))
                packColumn(quantities.emplace_back(id, Blob()).second, values);
        for (int column = 0; holdsWaves && column < 4; ++column)
            packColumn(rows, reader.column());

        Statement(database, "INSERT INTO series_block (source_id, kind, row_count, columns) VALUES (?, ?, ?, ?)",
                  old.integer(0), old.text(1), old.integer(2), rows)
            .run();
        const std::int64_t block = database.lastInsertedId();
        for (const auto &[id, values] : quantities)
            Statement(database, "INSERT INTO series_column VALUES (?, ?, ?)", block, std::string_view(id), values)
                .run();
    }
}

/// Format 1 named the sites in options and in the stored subset. A name that is no site's is a file's, and stays.
class SiteNames
{
public:
    explicit SiteNames(Database &database)
    {
        for (Statement site(database, "SELECT name, id FROM site"); site.next();)
            m_references[site.text(0)] = "site:" + std::to_string(site.integer(1));
    }

    [[nodiscard]] std::string settingWithIds(const std::string &name, const std::string &text) const
    {
        nlohmann::json json = nlohmann::json::parse(text, nullptr, false);
        if (!json.is_object())
            return text;
        const nlohmann::json before = json;
        if (name.starts_with("options/"))
            putIds(json, {"with", "wind-site", "wind-from"});
        if (name == "subset/stored")
            putIdInSubset(json);
        if (name == "report" && json.contains("items") && json["items"].is_array())
            for (nlohmann::json &item : json["items"])
                if (item.is_object() && item.contains("options") && item["options"].is_string())
                    item["options"] = settingWithIds("options/", item["options"]);
        return json == before ? text : json.dump();
    }

private:
    void putIds(nlohmann::json &object, std::initializer_list<const char *> keys) const
    {
        for (const char *key : keys)
            if (object.contains(key) && object[key].is_string() && m_references.contains(object[key]))
                object[key] = m_references.at(object[key]);
    }

    // Its wind was described as "Name, 1990-01-01 to 1999-12-31". Only the dates are kept, since the name may change.
    void putIdInSubset(nlohmann::json &subset) const
    {
        putIds(subset, {"windSite"});
        const nlohmann::json &table = subset["windTable"];
        if (!table.is_string() || !table.get<std::string>().empty() || !subset["windSource"].is_string())
            return;
        const std::string words = subset["windSource"];
        if (const std::size_t comma = words.rfind(", "); comma != std::string::npos) {
            subset["windPeriod"] = words.substr(comma + 2);
            subset.erase("windSource");
        }
    }

    std::map<std::string, std::string> m_references;
};

void referToSitesById(Database &database)
{
    const SiteNames names(database);
    std::map<std::int64_t, std::string> changed;
    for (Statement setting(database, "SELECT rowid, name, value FROM setting"); setting.next();)
        if (std::string text = names.settingWithIds(setting.text(1), setting.text(2)); text != setting.text(2))
            changed[setting.integer(0)] = std::move(text);
    for (const auto &[rowId, text] : changed)
        Statement(database, "UPDATE setting SET value = ? WHERE rowid = ?", text, rowId).run();
}

} // namespace

void makeFormat2(Database &database)
{
    database.executeScript(format2Tables);
    splitBlocksByQuantity(database);
    database.executeScript("DROP TABLE old_series_block");
    referToSitesById(database);
}

} // namespace spindrift
