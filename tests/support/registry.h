#pragma once

#include <QTest>

#include <filesystem>
#include <functional>
#include <memory>

namespace penumbra::test {

/// Files a test class under the name of its source, less "_test.cpp".
bool registerTest(const char* sourceFile, std::function<std::unique_ptr<QObject>()> make) noexcept;

/// A path in the checkout.
std::filesystem::path sourcePath(const std::filesystem::path& relative);

/// A path in the folder of samples and reference cases beside the checkout, which may be absent.
std::filesystem::path sharedPath(const std::filesystem::path& relative);

} // namespace penumbra::test

#define PENUMBRA_TEST(Class)                                                                                           \
    [[maybe_unused]] static const bool registered##Class = /* NOLINT(bugprone-throwing-static-initialization) */       \
        penumbra::test::registerTest(__FILE__, [] { return std::make_unique<Class>(); });

#define SKIP_WITHOUT_SHARED()                                                                                          \
    if (!std::filesystem::exists(penumbra::test::sharedPath("samples"))) {                                             \
        QSKIP("../shared is absent");                                                                                  \
    }
