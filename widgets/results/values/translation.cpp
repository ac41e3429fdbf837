#include "widgets/results/values/translation.h"

#include "core/support/errors.h"

#include <QCoreApplication>
#include <QLibraryInfo>

#include <array>
#include <clocale>

namespace spindrift {
namespace {

// An application object adopts the user's locale, whose decimal commas would reach workbooks and the axes of figures.
void keepDecimalPoints()
{
    std::ignore = std::setlocale(LC_NUMERIC, "C"); // NOLINT(concurrency-mt-unsafe): no other thread runs yet.
    QLocale::setDefault(QLocale::c());
}

Q_COREAPP_STARTUP_FUNCTION(keepDecimalPoints)

// Listed for lupdate, so that the commonest buttons are French even without Qt's own translations.
[[maybe_unused]] constexpr std::array standardButtonTexts{
    QT_TRANSLATE_NOOP("QPlatformTheme", "Cancel"), QT_TRANSLATE_NOOP("QPlatformTheme", "Close"),
    QT_TRANSLATE_NOOP("QPlatformTheme", "&Yes"), QT_TRANSLATE_NOOP("QPlatformTheme", "&No")};

QString qtTranslationsFolder()
{
#if QT_VERSION_MAJOR >= 6
    return QLibraryInfo::path(QLibraryInfo::TranslationsPath);
#else
    return QLibraryInfo::location(QLibraryInfo::TranslationsPath);
#endif
}

std::string engineWords(const char *english)
{
    return QCoreApplication::translate("spindrift::Words", english).toStdString();
}

} // namespace

Language languageOf(const QLocale &locale)
{
    for (const QString &name : locale.uiLanguages()) {
        const QLocale::Language language = QLocale(name).language();
        if (language == QLocale::French)
            return Language::French;
        if (language == QLocale::English)
            break;
    }
    return Language::English;
}

Translation::Translation(Language language)
{
    if ((language == Language::System ? languageOf(QLocale::system()) : language) != Language::French)
        return;
    if (!m_ownWords.load(":/translations/spindrift_fr.qm"))
        throw DataError("this build of Spindrift lacks its French translation.");
    if (m_qtWords.load("qtbase_fr", qtTranslationsFolder()))
        QCoreApplication::installTranslator(&m_qtWords);
    QCoreApplication::installTranslator(&m_ownWords);
    Words::setTranslator(engineWords);
}

} // namespace spindrift
