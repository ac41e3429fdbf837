#pragma once

#include "core/formats/input/reader.h"
#include "core/project/project.h"

#include <QFileInfo>
#include <QTemporaryDir>
#include <QTest>

#include <functional>

namespace spindrift::testing {

// What all tests share. It uses only the engine and Qt Test.

/// The whole of a test program: runs the class that the first argument names.
int runNamedTest(int argc, char **argv);
bool registerTest(const char *file, std::function<std::unique_ptr<QObject>()> make);

/// Makes the test's class count as skipped in ctest, unless another part of it fails.
void noteSkip();

/// A path below the folder of real data; empty if there is no such folder.
QString realDataPath(const QString &relative);
/// A path below tests/.
QString fixturePath(const QString &relative);

/// A folder that lasts as long as the object.
class Scratch
{
public:
    [[nodiscard]] QString path(const QString &name) const { return m_folder.filePath(name); }
    /// Writes a file, making its folder, and returns its path.
    QString write(const QString &name, const QByteArray &bytes) const;

private:
    QTemporaryDir m_folder;
};

QByteArray fileBytes(const QString &path);

/// A temporary project holding these files and folders as the site "Test".
std::shared_ptr<Project> projectOf(const QStringList &paths, ImportOptions options = {});
std::shared_ptr<const SiteData> siteOf(const QStringList &paths, const ImportOptions &options = {});
/// The site with its impossible seas counted as good, as they are in reference values made from the rows as read.
std::shared_ptr<const SiteData> withImpossibleSeas(SiteData data);
/// The site that a file with these bytes gives.
std::shared_ptr<const SiteData> siteOfText(const QByteArray &bytes, const QString &name = "table.csv",
                                           const ImportOptions &options = {});
/// A site with exactly these sea states, which need not be in order. No checks are run on them.
SiteData siteWith(SeaStateSeries states);

/// A column in a form that can be compared.
inline std::vector<double> listed(std::span<const double> column)
{
    return {column.begin(), column.end()};
}

UtcSeconds utc(const char *isoTime);

/// Empty if each value lies within this share of its expected one; otherwise both lists.
QString differenceOf(std::span<const double> values, double share, const std::vector<double> &expected);

/// The message of what `action` throws; empty if it throws nothing.
QString errorOf(const std::function<void()> &action);

using CsvRow = std::map<QString, QString>;
/// Rows by column name. Lines that start with # are comments; fields may not hold commas.
std::vector<CsvRow> parseCsv(const QString &text);

} // namespace spindrift::testing

/// Makes a test class the ctest test that is named after its file.
#define SPINDRIFT_TEST(Class)                                                                                          \
    const bool registered##Class = spindrift::testing::registerTest(__FILE__, [] { return std::make_unique<Class>(); })

#define SKIP_VISIBLY(reason)                                                                                           \
    do {                                                                                                               \
        spindrift::testing::noteSkip();                                                                                \
        QSKIP(reason);                                                                                                 \
    } while (false)

/// Declares `name` as a path in the real data. The test is skipped without the data, and fails if they lack the path.
#define REAL_DATA(name, relative)                                                                                      \
    const QString name = spindrift::testing::realDataPath(relative);                                                   \
    if ((name).isEmpty())                                                                                              \
        SKIP_VISIBLY("The real data are absent: see docs/testing.md.");                                                \
    QVERIFY2(QFileInfo::exists(name), qPrintable((name) + " is missing from the real data."))

#define COMPARE_NEAR(actual, expected, tolerance)                                                                      \
    QVERIFY2(std::abs(static_cast<double>(actual) - static_cast<double>(expected)) <= (tolerance),                     \
             qPrintable(QString("got %1, expected %2")                                                                 \
                            .arg(static_cast<double>(actual), 0, 'g', 10)                                              \
                            .arg(static_cast<double>(expected), 0, 'g', 10)))

#define VERIFY_NEAR_ALL(values, share, ...)                                                                            \
    QCOMPARE(spindrift::testing::differenceOf(values, share, {__VA_ARGS__}), QString())

#define VERIFY_CONTAINS(text, part) QVERIFY2(QString(text).contains(part), qPrintable(QString(text).left(2000)))
