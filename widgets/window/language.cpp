#include "widgets/window/language.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QSettings>
#include <QTranslator>

namespace penumbra::language {
namespace {

constexpr const char* languageKey = "window/language";

/// The first that we speak of those that the user prefers.
QString systemLanguage() {
    for (const QString& preferred : QLocale::system().uiLanguages()) {
        QString code = preferred.section('-', 0, 0);
        if (code == "en" || std::ranges::any_of(translations, [&](const auto& ours) { return code == ours.code; })) {
            return code;
        }
    }
    return "en";
}

} // namespace

QString chosen() {
    return QSettings().value(languageKey).toString();
}

void choose(const QString& code) {
    QSettings().setValue(languageKey, code);
}

void install(const QString& code, QObject& owner) {
    const QString used = code.isEmpty() ? systemLanguage() : code;
    // English holds the plural forms. The last that is installed is asked first.
    for (const QString& file :
         {QString(":/translations/penumbra_en"), QLibraryInfo::path(QLibraryInfo::TranslationsPath) + "/qtbase_" + used,
          ":/translations/penumbra_" + used}) {
        if (auto* translator = new QTranslator(&owner); translator->load(file)) {
            QCoreApplication::installTranslator(translator);
        }
    }
}

} // namespace penumbra::language
