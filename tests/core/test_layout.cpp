#include "tests/support/testing.h"

#include <QDirIterator>
#include <QRegularExpression>

#include <set>

using namespace spindrift;
using namespace spindrift::testing;

class TestLayout : public QObject
{
    Q_OBJECT

    using Includes = std::map<QString, std::set<QString>>;

    static Includes includesByFolder()
    {
        const QDir root(SPINDRIFT_SOURCE_DIR);
        const QRegularExpression include(R"(#include "(\S+)/\w+\.h")");
        Includes includes;
        for (const char *top : {"core", "widgets", "app"}) {
            for (QDirIterator file(root.filePath(top), {"*.h", "*.cpp"}, QDir::Files, QDirIterator::Subdirectories);
                 file.hasNext();) {
                const QString folder = root.relativeFilePath(file.next()).section('/', 0, -2);
                std::set<QString> &included = includes[folder];
                for (auto matches = include.globalMatch(fileBytes(file.filePath())); matches.hasNext();)
                    included.insert(matches.next().captured(1));
                included.erase(folder);
            }
        }
        return includes;
    }

private slots:
    void noFoldersIncludeEachOther()
    {
        const Includes includes = includesByFolder();
        QVERIFY(includes.size() > 30);
        for (const auto &[folder, direct] : includes) {
            std::set<QString> reached = direct;
            for (std::size_t before = 0; reached.size() > before;) {
                before = reached.size();
                for (const QString &other : std::set(reached))
                    reached.insert(includes.at(other).begin(), includes.at(other).end());
            }
            QVERIFY2(!reached.contains(folder), qPrintable(folder));
        }
    }

    // The linker would silently take the functions of one for the other.
    void noTwoTypesShareAName()
    {
        const QRegularExpression definition(R"(^(?:struct|class) (\w+)(?: final)?(?: :.*)?$)",
                                            QRegularExpression::MultilineOption);
        QStringList names;
        for (const char *top : {"core", "widgets", "app"})
            for (QDirIterator file(QDir(SPINDRIFT_SOURCE_DIR).filePath(top), {"*.h"}, QDir::Files,
                                   QDirIterator::Subdirectories);
                 file.hasNext();)
                for (auto matches = definition.globalMatch(fileBytes(file.next())); matches.hasNext();)
                    names.append(matches.next().captured(1));
        QVERIFY(names.size() > 100);
        for (const QString &name : names)
            QVERIFY2(names.count(name) == 1, qPrintable(name));
    }

    void noPresenterIncludesAnother()
    {
        for (const auto &[folder, included] : includesByFolder())
            for (const QString &other : included)
                QVERIFY2(!folder.startsWith("widgets/results") || !other.contains("/presenters/"),
                         qPrintable(folder + " includes " + other));
    }
};

SPINDRIFT_TEST(TestLayout);
#include "test_layout.moc"
