#pragma once

#include "core/model/site.h"
#include "core/series/filter.h"

#include <QCoreApplication>
#include <QString>
#include <QStringList>

#include <filesystem>
#include <string_view>

namespace spindrift {

/// The one translation context of the window, figures and tables.
struct Text
{
    Q_DECLARE_TR_FUNCTIONS(spindrift::Text)
};

[[nodiscard]] QString toQString(std::string_view utf8);
[[nodiscard]] QStringList toQStrings(const std::vector<std::string> &texts);
[[nodiscard]] std::filesystem::path toPath(const QString &path);

/// With a fixed number of decimals; empty for a missing value.
[[nodiscard]] QString fixed(double value, int decimals);
/// With no more digits than it needs, up to `digits`, and written out: 0.000038 for 3.8e-05.
[[nodiscard]] QString significant(double value, int digits);
/// The same with up to six.
[[nodiscard]] QString brief(double value);
/// A number as the user types it, with a decimal point or comma.
[[nodiscard]] std::optional<double> typedNumber(const QString &text);

/// With all the digits that a setting needs; empty for no value.
[[nodiscard]] QString exactText(std::optional<double> number);
/// A value and its unit for use in a sentence; a dash for a missing value.
[[nodiscard]] QString withUnit(double value, int decimals, const QString &unit);
[[nodiscard]] QString countText(std::size_t count);

/// In the unit that suits it: "30 min", "23.5 h", "12 days" or "3.2 years".
[[nodiscard]] QString durationText(double seconds);
[[nodiscard]] QString dateText(UtcSeconds time);
/// As 2005-07-01 00:30, with seconds only if there are any.
[[nodiscard]] QString timeText(UtcSeconds time);
[[nodiscard]] QString monthName(int month);
[[nodiscard]] QString shortMonthName(int month);
[[nodiscard]] QString seasonName(Season season);
/// "Winter (Dec–Feb)", "March" or "Jan, Feb, Jul".
[[nodiscard]] QString monthsText(MonthSet months, bool southernHemisphere);

/// The site's name, marked if its data are estimated or synthetic.
[[nodiscard]] QString siteLabel(const Site &site);

/// With `joiner` for each space at which a line must not break, as in "2.9 m" and "Table 11".
[[nodiscard]] QString withJoiningSpaces(QString text, QChar joiner);

/// For tool tips and other places where Qt would take markup in a user's text for its own.
[[nodiscard]] QString asRichText(const QString &plainText);

} // namespace spindrift
