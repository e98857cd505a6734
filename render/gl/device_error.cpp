#include "render/gl/device_error.h"

#include "core/error.h"

#include <QCoreApplication>
#include <epoxy/gl.h>

namespace penumbra {

void throwOnDeviceError() {
    const GLenum error = glGetError();
    while (glGetError() != GL_NO_ERROR) {
    }
    if (error == GL_OUT_OF_MEMORY) {
        throw InputError(
            {}, QCoreApplication::translate("Render", "The graphics device has run out of memory."),
            QCoreApplication::translate("Render", "Use fewer shadow lights, smaller maps or smaller models."));
    }
    if (error != GL_NO_ERROR) {
        throw std::logic_error("OpenGL error " + std::to_string(error));
    }
}

} // namespace penumbra
