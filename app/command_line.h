#pragma once

#include "core/error.h"

#include <QCommandLineParser>
#include <QSize>

#include <optional>

namespace penumbra {

/// The translation context of the commands.
struct CommandText {
    Q_DECLARE_TR_FUNCTIONS(CommandText)
};

/// A command's options and their checked values. Whatever is wrong with them throws InputError.
class CommandLine {
public:
    /// `usage` is the command with its arguments; `example` is a whole line to type.
    CommandLine(QString command, QString usage, QString description, QString example);

    void addFlag(const QString& name, const QString& help);
    void addOption(const QStringList& names, const QString& valueName, const QString& help);

    /// Takes the words after the command's name. Returns false if they asked for help, which has then been printed.
    [[nodiscard]] bool parse(const QStringList& words, int mostArguments);

    [[nodiscard]] bool has(const QString& name) const { return parser_.isSet(name); }
    [[nodiscard]] QString text(const QString& name) const { return parser_.value(name); }
    [[nodiscard]] std::optional<double> number(const QString& name, double least, double most) const;
    [[nodiscard]] std::optional<int> integer(const QString& name, int least, int most) const;

    /// Pixels such as 1920x1080. The option must be there.
    [[nodiscard]] QSize size(const QString& name) const;

    /// The index of the option's value among `choices`.
    [[nodiscard]] std::optional<int> choice(const QString& name, const QStringList& choices) const;

    void require(const QString& name) const;

    /// The argument that is no option: a project or a scene file.
    [[nodiscard]] Path scene() const;
    [[nodiscard]] bool hasScene() const { return !parser_.positionalArguments().isEmpty(); }

    /// Every argument that is no option.
    [[nodiscard]] QStringList arguments() const { return parser_.positionalArguments(); }

    /// A mistake in the command line, with the way to its help as the remedy.
    [[nodiscard]] InputError misuse(const QString& cause) const;

private:
    [[nodiscard]] QString helpText() const;

    QString command_;
    QString usage_;
    QString description_;
    QString example_;
    QList<QCommandLineOption> options_;
    QCommandLineParser parser_;
};

} // namespace penumbra
