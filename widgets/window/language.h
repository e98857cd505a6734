#pragma once

#include <QString>

#include <array>

class QObject;

namespace penumbra::language {

struct Translation {
    const char* code;
    const char* ownName;
};

inline constexpr std::array translations{Translation{"da", "Dansk"}, Translation{"de", "Deutsch"},
                                         Translation{"ja", "日本語"}};

/// The user's setting; empty for the system's language.
QString chosen();
void choose(const QString& code);

/// Translates the program and Qt's own dialogs for as long as `owner` lives. An empty code is the system's language.
void install(const QString& code, QObject& owner);

} // namespace penumbra::language
