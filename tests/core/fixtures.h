#pragma once

#include "core/geometry.h"
#include "core/io/files.h"
#include "tests/support/registry.h"

#include <QProcess>
#include <QStandardPaths>
#include <QTemporaryDir>

#include <random>

namespace penumbra::test {

/// A folder that is removed afterwards. Its name has a space and an accent, as users' folders do.
class Scratch {
public:
    [[nodiscard]] Path operator/(const Path& name) const { return toPath(folder_.path()) / "my café" / name; }

    [[nodiscard]] Path write(const Path& name, const QByteArray& bytes) const {
        writeBytes(*this / name, bytes);
        return *this / name;
    }

private:
    QTemporaryDir folder_;
};

/// The message of the InputError that `work` throws, or an empty string.
QString refusalOf(auto&& work) {
    try {
        work();
    } catch (const InputError& error) {
        return error.problem().remedy.isEmpty() ? QString() : error.problem().text();
    }
    return {};
}

inline bool mentions(const Warnings& warnings, const QString& words) {
    return std::ranges::any_of(warnings, [&](const Problem& problem) { return problem.text().contains(words); });
}

/// Seeded numbers for tests of properties.
class Dice {
public:
    double between(double least, double most) { return std::uniform_real_distribution(least, most)(engine_); }
    int below(int limit) { return std::uniform_int_distribution(0, limit - 1)(engine_); }
    Vec3d point(double reach) { return {between(-reach, reach), between(-reach, reach), between(-reach, reach)}; }
    Vec3 direction() { return point(1).normalized().cast<float>(); }

private:
    std::mt19937 engine_{2007};
};

/// Runs the ffmpeg program, as an independent writer and reader of video, and returns what it prints.
inline QByteArray runFfmpeg(const QStringList& arguments) {
    QProcess process;
    process.start("ffmpeg", QStringList{"-v", "error", "-nostdin", "-y"} + arguments);
    process.waitForFinished(-1);
    return process.readAllStandardOutput();
}

} // namespace penumbra::test

#define VERIFY_REFUSED(work, words)                                                                                    \
    do {                                                                                                               \
        const QString refusal = penumbra::test::refusalOf([&] { work; });                                              \
        QVERIFY2(refusal.contains(words), qPrintable("the refusal was: " + refusal));                                  \
    } while (false)

#define SKIP_WITHOUT_FFMPEG()                                                                                          \
    if (QStandardPaths::findExecutable("ffmpeg").isEmpty()) {                                                          \
        QSKIP("the ffmpeg program is absent");                                                                         \
    }
