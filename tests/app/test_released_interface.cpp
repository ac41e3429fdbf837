#include "tests/support/commands.h"

#include <QRegularExpression>

using namespace spindrift;
using namespace spindrift::testing;

class TestReleasedInterface : public QObject
{
    Q_OBJECT

    /// Whether a flag still takes the values that it took. One that took some quantities may now take any.
    static bool takesAllOf(const QString &hint, const QString &releasedHint)
    {
        const QStringList choices = hint.split('|');
        return std::ranges::all_of(releasedHint.split('|'), [&](const QString &choice) {
            return choices.contains(choice) || (hint == "QUANTITY" && findBuiltIn(choice.toStdString()) != nullptr);
        });
    }

private slots:
    void everyCommandFlagTableAndColumnRemains_data()
    {
        QTest::addColumn<QString>("listing");
        QTest::newRow("1.0") << "projects/interface-1.txt";
        QTest::newRow("1.1") << "projects/interface-2.txt";
    }

    void everyCommandFlagTableAndColumnRemains()
    {
        QFETCH(const QString, listing);
        const Scratch scratch;
        const QString project = scratch.write("old.spindrift", fileBytes(fixturePath("projects/format-1.spindrift")));
        const QStringList lines = QString::fromUtf8(fileBytes(fixturePath(listing))).split('\n', Qt::SkipEmptyParts);
        QVERIFY(lines.size() > 500);
        QString help;
        for (const QString &line : lines) {
            QStringList words = line.split(' ');
            if (words[0] == "command") {
                help = runCommand({words[1], "--help"}).out;
                VERIFY_CONTAINS(help, "usage: spindrift " + words[1]);
            } else if (words[0] == "flag") {
                const QRegularExpression flag(R"((?m)^  (?:--\S+, )?--(?:\[no-\])?)" + words[2] +
                                              R"((?:, --\S+)? (\S*)$)");
                const QRegularExpressionMatch match = flag.match(help);
                QVERIFY2(match.hasMatch(), qPrintable(line));
                QVERIFY2(takesAllOf(match.captured(1), words.value(3)), qPrintable(line));
            } else {
                const CommandResult result = runCommand(QStringList{words[1], project, "--table", words[2]} +
                                                        words.mid(4).replaceInStrings("PROJECT", project));
                // New columns come last, since a script may count its way along.
                QVERIFY2((result.out.section('\n', 0, 0) + ',').startsWith(words[3].replace("%20", " ") + ','),
                         qPrintable(line + '\n' + result.out.left(200) + result.err));
            }
        }
    }

    void windAloneIsNeverPassedOffAsHs()
    {
        const Scratch scratch;
        const QString wind = scratch.write("wind.csv", "time,wind_speed\n2020-01-01T00:00Z,5\n2020-01-01T01:00Z,7\n");
        const CommandResult unasked = runCommand({"distributions", wind, "--table", "hs_histogram"});
        QVERIFY(unasked.status == 0 && unasked.rows().empty());
        VERIFY_CONTAINS(unasked.err, "--quantity wind_speed");
        QCOMPARE(runCommand({"monthly", wind, "--table", "monthly"}).rows().at(0).at("mean"), "6");
        QCOMPARE(runCommand({"distributions", wind, "--quantity", "wind_speed", "--table", "modal"})
                     .rows()
                     .at(0)
                     .at("mean_wind_speed"),
                 "6");
    }
};

SPINDRIFT_TEST(TestReleasedInterface);
#include "test_released_interface.moc"
