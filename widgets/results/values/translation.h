#pragma once

#include <QLocale>
#include <QTranslator>

namespace spindrift {

enum class Language { System, English, French };

/// The first of the locale's preferred languages that Spindrift speaks; English if there is none.
[[nodiscard]] Language languageOf(const QLocale &locale);

/// Translates `Text::tr` and `Words::tr` for as long as it lasts. It needs an application object.
class Translation
{
public:
    explicit Translation(Language language);

private:
    QTranslator m_qtWords;
    QTranslator m_ownWords;
};

} // namespace spindrift
