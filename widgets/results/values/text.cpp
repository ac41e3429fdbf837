#include "widgets/results/values/text.h"

#include <QFile>
#include <QRegularExpression>

namespace spindrift {

QString toQString(std::string_view utf8)
{
    return QString::fromUtf8(utf8.data(), static_cast<int>(utf8.size()));
}

QStringList toQStrings(const std::vector<std::string> &texts)
{
    QStringList converted;
    for (const std::string &text : texts)
        converted.append(toQString(text));
    return converted;
}

std::filesystem::path toPath(const QString &path)
{
    const QByteArray utf8 = path.toUtf8();
    return std::u8string(utf8.begin(), utf8.end());
}

QString fixed(double value, int decimals)
{
    if (!std::isfinite(value))
        return {};
    const bool roundsToZero = std::abs(value) < 0.5 * std::pow(10.0, -decimals);
    return QString::number(roundsToZero ? 0.0 : value, 'f', decimals);
}

QString significant(double value, int digits)
{
    QString text = toQString(formatNumber(value, digits));
    if (!text.contains('e'))
        return text;
    constexpr int mostDecimals = 12; // Only what is absurdly large or small keeps its exponent.
    const std::ptrdiff_t ownDecimals = text.section('e', 0, 0).section('.', 1).length();
    const int decimals = static_cast<int>(ownDecimals) - text.section('e', 1).toInt();
    return std::abs(decimals) <= mostDecimals ? fixed(text.toDouble(), std::max(decimals, 0)) : text;
}

QString brief(double value)
{
    return significant(value, 6);
}

QString exactText(std::optional<double> number)
{
    return toQString(formatNumber(number.value_or(noValue), 12));
}

QString withUnit(double value, int decimals, const QString &unit)
{
    if (!std::isfinite(value))
        return QStringLiteral("–");
    return fixed(value, decimals) + (unit.isEmpty() || unit == u"°" ? "" : " ") + unit;
}

QString countText(std::size_t count)
{
    return QString::number(static_cast<qulonglong>(count));
}

QString dateText(UtcSeconds time)
{
    return toQString(formatIsoTime(time)).left(10);
}

QString timeText(UtcSeconds time)
{
    return toQString(formatIsoTime(time)).replace('T', ' ').left(time % secondsPerMinute == 0 ? 16 : 19);
}

QString monthName(int month)
{
    return Text::tr("January,February,March,April,May,June,July,August,September,October,November,December")
        .section(',', month - 1, month - 1);
}

QString shortMonthName(int month)
{
    return Text::tr("Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec").section(',', month - 1, month - 1);
}

QString seasonName(Season season)
{
    const std::array names{Text::tr("Spring"), Text::tr("Summer"), Text::tr("Autumn"), Text::tr("Winter")};
    return names.at(static_cast<std::size_t>(season));
}

QString monthsText(MonthSet months, bool southernHemisphere)
{
    if (months == allMonths)
        return Text::tr("All year");
    QStringList runs;
    for (int first = 1; first <= 12; ++first) {
        if (months == monthBit(first))
            return monthName(first);
        if (!hasMonth(months, first) || hasMonth(months, (first + 10) % 12 + 1))
            continue;
        int last = first;
        while (hasMonth(months, last % 12 + 1))
            last = last % 12 + 1;
        runs.append(last == first ? shortMonthName(first) : shortMonthName(first) + "–" + shortMonthName(last));
    }
    for (const Season season : allSeasons)
        if (months == seasonMonths(season, southernHemisphere))
            return QStringLiteral("%1 (%2)").arg(seasonName(season), runs.front());
    return runs.join(", ");
}

QString siteLabel(const Site &site)
{
    QString name = toQString(site.name);
    if (site.estimated && !name.contains("estimated", Qt::CaseInsensitive))
        name = Text::tr("%1 (estimated)").arg(name);
    return site.synthetic && !name.contains("synthetic", Qt::CaseInsensitive) ? Text::tr("%1 (synthetic)").arg(name)
                                                                              : name;
}

QString withJoiningSpaces(QString text, QChar joiner)
{
    static const QRegularExpression joiningSpace(
        R"((?<=\d) (?=(m|s|h|min|Hz|UTC|kW|MWh|kg|ppt)\b|%)|(?<=Table|Figure|figure|tableau|[>≤]) (?=\d))");
    return text.replace(joiningSpace, joiner);
}

QString asRichText(const QString &plainText)
{
    return "<p style='white-space:pre-wrap'>" + plainText.toHtmlEscaped() + "</p>";
}

std::optional<double> typedNumber(const QString &text)
{
    return parseNumber(text.trimmed().replace(',', '.').toStdString());
}

QString durationText(double seconds)
{
    if (seconds < secondsPerHour)
        return Text::tr("%1 min").arg(significant(seconds / 60.0, 3));
    if (seconds < 2.0 * secondsPerDay)
        return Text::tr("%1 h").arg(significant(seconds / secondsPerHour, 3));
    if (seconds < 1.05 * secondsPerYear)
        return Text::tr("%1 days").arg(significant(seconds / secondsPerDay, 3));
    return Text::tr("%1 years").arg(fixed(seconds / secondsPerYear, 1));
}

} // namespace spindrift
