#pragma once

#include <QString>

#include <filesystem>
#include <stdexcept>
#include <vector>

namespace penumbra {

using Path = std::filesystem::path;

QString toQString(const Path& path);
Path toPath(const QString& text);

/// Something wrong with the user's input, in translated words. The file is empty where no file is at fault.
struct Problem {
    Path file;
    QString cause;  ///< a full sentence
    QString remedy; ///< a full sentence: what to do, or what was done about it

    /// "FILE: cause remedy"
    [[nodiscard]] QString text() const;
    bool operator==(const Problem&) const = default;
};

/// Problems that were repaired.
using Warnings = std::vector<Problem>;

/// A problem that stops the work. A command exits with status 2 on it.
class InputError : public std::runtime_error {
public:
    InputError(const Path& file, const QString& cause, const QString& remedy);
    [[nodiscard]] const Problem& problem() const { return problem_; }

private:
    Problem problem_;
};

} // namespace penumbra
