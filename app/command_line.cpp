#include "app/command_line.h"

#include "app/console.h"

#include <QRegularExpression>

namespace penumbra {

CommandLine::CommandLine(QString command, QString usage, QString description, QString example)
    : command_(std::move(command)), usage_(std::move(usage)), description_(std::move(description)),
      example_(std::move(example)) {}

void CommandLine::addFlag(const QString& name, const QString& help) {
    options_.emplace_back(name, help);
}

void CommandLine::addOption(const QStringList& names, const QString& valueName, const QString& help) {
    options_.emplace_back(names, help, valueName);
}

bool CommandLine::parse(const QStringList& words, int mostArguments) {
    options_.emplace_back(QStringList{"h", "help"}, CommandText::tr("Show this help."));
    parser_.addOptions(options_);
    const bool understood = parser_.parse(QStringList{"penumbra"} + words);
    if (has("help")) {
        printResult(helpText());
        return false;
    }
    if (!understood) {
        throw misuse(parser_.errorText());
    }
    if (parser_.positionalArguments().size() > mostArguments) {
        throw misuse(
            CommandText::tr("The argument '%1' is one too many.").arg(parser_.positionalArguments().at(mostArguments)));
    }
    return true;
}

QString CommandLine::helpText() const {
    QString help = CommandText::tr("Usage: penumbra %1\n\n%2\n\nOptions:\n").arg(usage_, description_);
    for (const QCommandLineOption& option : options_) {
        QStringList names;
        for (const QString& name : option.names()) {
            names << (name.size() == 1 ? "-" : "--") + name;
        }
        help += QString("  %1 %2\n").arg(names.join(", ") + ' ' + option.valueName(), -22).arg(option.description());
    }
    return help + CommandText::tr("\nExample:\n  %1").arg(example_);
}

std::optional<double> CommandLine::number(const QString& name, double least, double most) const {
    if (!has(name)) {
        return std::nullopt;
    }
    bool isNumber = false;
    const double value = text(name).toDouble(&isNumber);
    if (isNumber && value >= least && value <= most) {
        return value;
    }
    throw misuse(CommandText::tr("--%1 takes a number from %2 to %3, not '%4'.")
                     .arg(name, QString::number(least, 'g', 10), QString::number(most, 'g', 10), text(name)));
}

std::optional<int> CommandLine::integer(const QString& name, int least, int most) const {
    if (!has(name)) {
        return std::nullopt;
    }
    bool isInteger = false;
    const int value = text(name).toInt(&isInteger);
    if (!isInteger || value < least || value > most) {
        throw misuse(CommandText::tr("--%1 takes a whole number from %2 to %3, not '%4'.")
                         .arg(name, QString::number(least), QString::number(most), text(name)));
    }
    return value;
}

std::optional<int> CommandLine::choice(const QString& name, const QStringList& choices) const {
    if (!has(name)) {
        return std::nullopt;
    }
    const auto index = static_cast<int>(choices.indexOf(text(name)));
    if (index < 0) {
        throw misuse(CommandText::tr("--%1 takes one of %2, not '%3'.").arg(name, choices.join(", "), text(name)));
    }
    return index;
}

QSize CommandLine::size(const QString& name) const {
    require(name);
    const auto sides = QRegularExpression(R"(^([1-9]\d{1,4})[xX]([1-9]\d{1,4})$)").match(text(name));
    if (!sides.hasMatch()) {
        throw misuse(CommandText::tr("--%1 takes pixels such as 1920x1080, not '%2'.").arg(name, text(name)));
    }
    return {sides.captured(1).toInt(), sides.captured(2).toInt()};
}

void CommandLine::require(const QString& name) const {
    if (text(name).isEmpty()) {
        throw misuse(CommandText::tr("The option --%1 is missing.").arg(name));
    }
}

Path CommandLine::scene() const {
    if (!hasScene()) {
        throw misuse(CommandText::tr("No project or scene file is named."));
    }
    return toPath(parser_.positionalArguments().constFirst());
}

InputError CommandLine::misuse(const QString& cause) const {
    return {{}, cause, CommandText::tr("See '%1'.").arg(QString("penumbra %1 --help").arg(command_).simplified())};
}

} // namespace penumbra
