#include "app/window/application.h"
#include "core/formats/input/column_roles.h"
#include "core/support/words.h"
#include "tests/support/window_driver.h"

#include <QMenuBar>
#include <QRegularExpression>
#include <QSettings>
#include <QXmlStreamReader>

#include <set>

namespace spindrift::testing {
namespace {

struct CatalogueEntry
{
    QString context;
    QString english;
    QString french;
    bool isFinished = false;
};

std::vector<CatalogueEntry> frenchCatalogue()
{
    std::vector<CatalogueEntry> entries;
    CatalogueEntry entry;
    for (QXmlStreamReader xml(fileBytes(fixturePath("../translations/spindrift_fr.ts"))); !xml.atEnd();) {
        if (xml.readNext() != QXmlStreamReader::StartElement)
            continue;
        if (xml.name() == QLatin1String("name")) {
            entry.context = xml.readElementText();
        } else if (xml.name() == QLatin1String("source")) {
            entry.english = xml.readElementText();
        } else if (xml.name() == QLatin1String("translation")) {
            entry.isFinished = !xml.attributes().hasAttribute("type");
            entry.french = xml.readElementText();
            entries.push_back(entry);
        }
    }
    return entries;
}

QString lookedUp(const CatalogueEntry &entry)
{
    const QByteArray english = entry.english.toUtf8();
    if (entry.context == "QPlatformTheme")
        return QCoreApplication::translate("QPlatformTheme", english.constData());
    return entry.context == "spindrift::Words" ? toQString(std::string(Words::tr(english.constData())))
                                               : Text::tr(english.constData());
}

QStringList placesAndAccelerators(const QString &text)
{
    static const QRegularExpression pattern("%[1-9]|&");
    QStringList found;
    for (auto matches = pattern.globalMatch(text); matches.hasNext();)
        found.append(matches.next().captured());
    found.sort();
    return found;
}

QString firstMenuTitle(const TranslatedWindow &shown)
{
    return shown.window().menuBar()->actions().front()->text();
}

} // namespace

class TestTranslation : public QObject
{
    Q_OBJECT

    Scratch m_scratch;
    QString m_demo;

private slots:
    void initTestCase() { m_demo = demoIn(m_scratch); }
    void cleanup() { QSettings().remove("language"); }

    void everyMessageIsFinishedAndKeepsItsPlaces()
    {
        const std::vector<CatalogueEntry> entries = frenchCatalogue();
        QVERIFY(entries.size() > 1000);
        for (const CatalogueEntry &entry : entries) {
            QVERIFY2(entry.isFinished && !entry.french.isEmpty(), qPrintable(entry.english));
            QVERIFY2(placesAndAccelerators(entry.french) == placesAndAccelerators(entry.english),
                     qPrintable(entry.english));
        }
    }

    void everyMessageIsFoundWhereTheProgramLooks()
    {
        const Translation translation(Language::French);
        for (const CatalogueEntry &entry : frenchCatalogue()) {
            QCOMPARE(lookedUp(entry), entry.french);
        }
    }

    void theLocaleChoosesTheLanguage()
    {
        QVERIFY(languageOf(QLocale("fr_CA")) == Language::French);
        QVERIFY(languageOf(QLocale("en_CA")) == Language::English);
        QVERIFY(languageOf(QLocale("de_DE")) == Language::English);
    }

    void noTwoItemsOfAMenuShareAnAccelerator()
    {
        const Translation translation(Language::French);
        const MainWindow window;
        QList<QWidget *> menus{window.menuBar()};
        for (QMenu *menu : window.findChildren<QMenu *>())
            menus.append(menu);
        for (const QWidget *menu : menus) {
            std::set<QKeySequence> taken;
            for (const QAction *action : menu->actions())
                if (const QKeySequence key = QKeySequence::mnemonic(action->text()); !key.isEmpty())
                    QVERIFY2(taken.insert(key).second, qPrintable(action->text()));
        }
    }

    void theMenuChangesTheWindowAndItsFiguresAtOnce()
    {
        const TranslatedWindow shown;
        QVERIFY(shown.window().openProject(m_demo));
        shown.window().findChild<QAction *>("french")->trigger();
        QTRY_COMPARE(firstMenuTitle(shown), "&Fichier");
        QVERIFY(shown.window().document() != nullptr);
        View &view = shown.window().page()->showView("scatter");
        QTRY_VERIFY_WITH_TIMEOUT(view.currentFigure() != nullptr && !view.currentFigure()->figure().title.isEmpty(),
                                 60000);
        QCOMPARE(view.currentFigure()->figure().title, "Diagramme de dispersion de Hs et Tz");
        QCOMPARE(roleInfo(ColumnRole::Year).name.translated(), std::string("Année"));

        shown.window().findChild<QAction *>("english")->trigger();
        QTRY_COMPARE(firstMenuTitle(shown), "&File");
        QCOMPARE(std::string(Words::tr("Cancelled.")), std::string("Cancelled."));
        QCOMPARE(roleInfo(ColumnRole::Year).name.translated(), std::string("Year"));
    }

    void theChoiceIsRememberedForTheWindowAlone()
    {
        TranslatedWindow().window().findChild<QAction *>("french")->trigger();
        QCOMPARE(firstMenuTitle(TranslatedWindow()), "&Fichier");
        VERIFY_CONTAINS(runCommand({"scatter", "--help"}).out, "What runs up the side.");
    }

    void csvKeepsItsIdsAndDecimalPoints()
    {
        const QString table = m_scratch.write("seas.csv", "time,hs,tz\n2005-07-01T00:00Z,1.25,6.5\n"
                                                          "2005-07-01T01:00Z,1.75,7.5\n");
        const QStringList command{"scatter", table, "--table", "cells"};
        const CommandResult english = runCommand(command);
        const Translation translation(Language::French);
        const CommandResult french = runCommand(command);
        QCOMPARE(french.status, 0);
        VERIFY_CONTAINS(french.out, "1.5");
        QCOMPARE(french.out, english.out);
    }

    void aReportIsPrintedInTheLanguageAskedFor()
    {
        const QString table = m_scratch.write("few.csv", "time,hs,tz\n2005-07-01T00:00Z,1.25,6.5\n"
                                                         "2005-07-01T01:00Z,1.75,7.5\n");
        const QString path = m_scratch.path("rapport.pdf");
        QCOMPARE(runCommand({"report", table, "-o", path, "--language", "fr"}).status, 0);
        const QString text = pdfText(path).simplified();
        VERIFY_CONTAINS(text, "Diagramme de dispersion de Hs et Tz");
        VERIFY_CONTAINS(text, "moyenne est de 1.50 m");
        QCOMPARE(Text::tr("Report"), "Report");
    }
};

SPINDRIFT_TEST(TestTranslation);

} // namespace spindrift::testing

#include "test_translation.moc"
