#include "core/formats/input/workbook.h"

#include "core/formats/input/limits.h"
#include "core/support/errors.h"
#include "core/support/strings.h"
#include "core/support/time.h"

#include <pugixml.hpp>

#include <algorithm>
#include <map>

namespace spindrift {
namespace {

constexpr std::string_view workbookPart = "xl/workbook.xml";

// Some programs put a namespace prefix before every name.
std::string_view localName(std::string_view name)
{
    return name.substr(name.find(':') + 1);
}

pugi::xml_node childNamed(pugi::xml_node parent, std::string_view name)
{
    return parent.find_child([name](pugi::xml_node child) { return localName(child.name()) == name; });
}

// A string is one <t>, or runs of them in different fonts.
std::string richText(pugi::xml_node item)
{
    std::string text = childNamed(item, "t").child_value();
    for (const pugi::xml_node run : item.children())
        if (localName(run.name()) == "r")
            text += childNamed(run, "t").child_value();
    return text;
}

bool isDateFormat(std::string_view code)
{
    char closing = 0;
    for (const char c : lowerCase(code)) {
        if (closing != 0)
            closing = c == closing || closing == '\\' ? '\0' : closing;
        else if (c == '"' || c == '[' || c == '\\')
            closing = c == '[' ? ']' : c;
        else if (c == 'y' || c == 'd' || c == 'h')
            return true;
    }
    return false;
}

std::size_t columnOfReference(std::string_view reference)
{
    std::size_t number = 0;
    for (const char letter : reference.substr(0, 4))
        if (letter >= 'A' && letter <= 'Z')
            number = number * 26 + static_cast<std::size_t>(letter - 'A') + 1;
    return number == 0 ? 0 : number - 1;
}

class Workbook
{
public:
    Workbook(std::vector<ArchiveMember> parts, std::string path) : m_parts(std::move(parts)), m_path(std::move(path))
    {
        pugi::xml_document document;
        for (const pugi::xml_node item : parse("xl/sharedStrings.xml", document).children())
            m_strings.push_back(richText(item));
        const pugi::xml_node styles = parse("xl/styles.xml", document);
        std::map<int, bool> isDateByFormat;
        for (const pugi::xml_node format : childNamed(styles, "numFmts").children())
            isDateByFormat[format.attribute("numFmtId").as_int()] =
                isDateFormat(format.attribute("formatCode").value());
        for (const pugi::xml_node style : childNamed(styles, "cellXfs").children()) {
            const int id = style.attribute("numFmtId").as_int();
            m_isDateStyle.push_back(isDateByFormat.contains(id) ? isDateByFormat[id]
                                                                : (id >= 14 && id <= 22) || (id >= 45 && id <= 47));
        }
    }

    std::vector<ArchiveMember> sheets()
    {
        pugi::xml_document linksDocument;
        pugi::xml_document bookDocument;
        const pugi::xml_node links = parse("xl/_rels/workbook.xml.rels", linksDocument);
        const pugi::xml_node book = parse(workbookPart, bookDocument);
        m_daysTo1970 = childNamed(book, "workbookPr").attribute("date1904").as_bool() ? 24107.0 : 25569.0;
        std::vector<ArchiveMember> found;
        for (const pugi::xml_node sheet : childNamed(book, "sheets").children()) {
            const char *id =
                sheet.find_attribute([](pugi::xml_attribute a) { return localName(a.name()) == "id"; }).value();
            const std::string target = links.find_child_by_attribute("Id", id).attribute("Target").value();
            std::string text = sheetText(target.starts_with('/') ? target.substr(1) : "xl/" + target);
            if (text.find_first_not_of("\t\n") != std::string::npos)
                found.push_back({sheet.attribute("name").value(), std::move(text)});
        }
        return found;
    }

private:
    // Parsing uses up the part, so each is read once. One that is absent gives an empty node.
    pugi::xml_node parse(std::string_view name, pugi::xml_document &document)
    {
        const auto part = std::ranges::find(m_parts, name, &ArchiveMember::name);
        if (part == m_parts.end())
            return {};
        if (!document.load_buffer_inplace(part->bytes.data(), part->bytes.size()))
            throw DataError(m_path, Words::tr("the workbook's part %1 is damaged.").with(name));
        part->name.clear();
        return document.document_element();
    }

    [[nodiscard]] std::string cellText(pugi::xml_node cell) const
    {
        const std::string_view type = cell.attribute("t").value();
        const pugi::xml_text value = childNamed(cell, "v").text();
        if (type == "inlineStr")
            return richText(childNamed(cell, "is"));
        if (type == "s")
            return value.as_uint() < m_strings.size() ? m_strings[value.as_uint()] : std::string();
        const std::size_t style = cell.attribute("s").as_uint();
        const auto number = type.empty() || type == "n" ? parseNumber(value.get()) : std::nullopt;
        if (!number)
            return value.get();
        if (style >= m_isDateStyle.size() || !m_isDateStyle[style] || *number < 0.0 || *number > 1e6)
            return formatNumber(*number, 15);
        constexpr std::size_t dateLength = 11;
        // A day number holds a time to about a microsecond, and a spreadsheet shows it to the millisecond.
        const double milliseconds = std::round((*number - m_daysTo1970) * secondsPerDay * 1000.0);
        const double seconds = std::floor(milliseconds / 1000.0);
        std::string stamp = formatIsoTime(std::llround(seconds));
        stamp.pop_back(); // A workbook knows no zone.
        if (const auto fraction = std::llround(milliseconds - 1000.0 * seconds); fraction != 0)
            stamp += '.' + std::to_string(1000 + fraction).substr(1);
        return stamp.substr(*number < 1.0 ? dateLength : 0);
    }

    std::string sheetText(const std::string &partName)
    {
        constexpr std::size_t mostSheetRows = std::size_t{1} << 20;
        pugi::xml_document document;
        std::string text;
        std::size_t rowCount = 0;
        for (const pugi::xml_node row : childNamed(parse(partName, document), "sheetData").children()) {
            for (++rowCount; rowCount < std::min<std::size_t>(row.attribute("r").as_uint(), mostSheetRows); ++rowCount)
                text += '\n';
            std::size_t column = 0;
            for (const pugi::xml_node cell : row.children()) {
                std::string words = cellText(cell);
                std::ranges::replace_if(words, [](char c) { return c == '\t' || c == '\n' || c == '\r'; }, ' ');
                const std::size_t next = cell == row.first_child() ? 0 : column + 1;
                const std::size_t wanted = std::max(columnOfReference(cell.attribute("r").value()), next);
                text.append(wanted - column, '\t').append(words);
                column = wanted;
                if (text.size() > m_allowanceBytes)
                    failAsTooLargeUnpacked(m_path);
            }
            text += '\n';
        }
        m_allowanceBytes -= std::min(text.size(), m_allowanceBytes);
        return text;
    }

    std::vector<ArchiveMember> m_parts;
    std::string m_path;
    std::vector<std::string> m_strings;
    std::vector<bool> m_isDateStyle;
    double m_daysTo1970 = 0.0;
    std::size_t m_allowanceBytes = largestUnpackedBytes;
};

} // namespace

bool isWorkbook(const std::vector<ArchiveMember> &parts)
{
    return std::ranges::find(parts, workbookPart, &ArchiveMember::name) != parts.end();
}

std::vector<ArchiveMember> worksheetsAsText(std::vector<ArchiveMember> parts, const std::string &path)
{
    return Workbook(std::move(parts), path).sheets();
}

} // namespace spindrift
