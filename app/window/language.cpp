#include "app/window/language.h"

#include "widgets/results/values/text.h"

#include <QActionGroup>
#include <QMenu>
#include <QSettings>

namespace spindrift {

Language chosenLanguage()
{
    return static_cast<Language>(std::clamp(QSettings().value("language").toInt(), 0, 2));
}

void addLanguageMenu(QMenu &parent, QWidget &window)
{
    QMenu *menu = parent.addMenu(Text::tr("&Language"));
    auto *group = new QActionGroup(menu);
    const auto addChoice = [&](Language language, const char *name, const QString &text) {
        QAction *action = group->addAction(menu->addAction(text));
        action->setObjectName(name);
        action->setCheckable(true);
        action->setChecked(language == chosenLanguage());
        QObject::connect(action, &QAction::triggered, &window, [language, &window] {
            QSettings().setValue("language", static_cast<int>(language));
            QCoreApplication::postEvent(&window, new QEvent(QEvent::LanguageChange));
        });
    };
    addChoice(Language::System, "systemLanguage", Text::tr("&System"));
    // Each language is named in itself, so that its speakers can find it.
    addChoice(Language::English, "english", "&English");
    addChoice(Language::French, "french", "&Français (traduit par un modèle de langage)");
}

} // namespace spindrift
