#include "tests/support/registry.h"

#include <QApplication>
#include <QStandardPaths>
#include <QTemporaryDir>

#include <iostream>
#include <map>

namespace penumbra::test {
namespace {

std::map<std::string, std::function<std::unique_ptr<QObject>()>>& registry() {
    static std::map<std::string, std::function<std::unique_ptr<QObject>()>> tests;
    return tests;
}

} // namespace

bool registerTest(const char* sourceFile, std::function<std::unique_ptr<QObject>()> make) noexcept {
    const std::string stem = std::filesystem::path(sourceFile).stem().string();
    return registry().emplace(stem.substr(0, stem.rfind("_test")), std::move(make)).second;
}

std::filesystem::path sourcePath(const std::filesystem::path& relative) {
    return std::filesystem::path(PENUMBRA_SOURCE_DIR) / relative;
}

std::filesystem::path sharedPath(const std::filesystem::path& relative) {
    return (sourcePath("../shared") / relative).lexically_normal();
}

} // namespace penumbra::test

/// Usage: PROGRAM NAME [Qt Test's arguments]
int main(int argc, char** argv) {
    const auto& tests = penumbra::test::registry();
    const auto chosen = argc > 1 ? tests.find(argv[1]) : tests.end();
    if (chosen == tests.end()) {
        std::cerr << "Name one of these tests:\n";
        for (const auto& [name, make] : tests) {
            std::cerr << "  " << name << '\n';
        }
        return 2;
    }
    // No test reads or writes the user's own settings and data.
    const QTemporaryDir home;
    // A test that moves the program's cache need not have every shader compiled again.
    if (qEnvironmentVariableIsEmpty("MESA_SHADER_CACHE_DIR")) {
        qputenv("MESA_SHADER_CACHE_DIR",
                QStandardPaths::writableLocation(QStandardPaths::GenericCacheLocation).toLocal8Bit());
    }
    qputenv("XDG_CONFIG_HOME", home.filePath("config").toLocal8Bit());
    qputenv("XDG_DATA_HOME", home.filePath("data").toLocal8Bit());
    if (qEnvironmentVariableIsEmpty("DISPLAY")) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
    }
    const QApplication application(argc, argv);
    QStringList arguments = QApplication::arguments();
    arguments.removeAt(1);
    return QTest::qExec(chosen->second().get(), arguments);
}
