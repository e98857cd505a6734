#pragma once

#include <QString>

namespace penumbra {

/// An OpenGL 4.5 core context without a window, current on the thread that made it for as long as it lives.
class HeadlessContext {
public:
    /// Throws InputError if the machine has no usable OpenGL.
    HeadlessContext();
    ~HeadlessContext();
    HeadlessContext(const HeadlessContext&) = delete;
    HeadlessContext& operator=(const HeadlessContext&) = delete;

    /// The name of the graphics device and its driver.
    [[nodiscard]] static QString description();

private:
    void* display_ = nullptr;
    void* context_ = nullptr;
};

} // namespace penumbra
