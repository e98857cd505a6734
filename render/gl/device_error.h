#pragma once

namespace penumbra {

/// A failed call draws nothing, which would otherwise pass for a picture. Throws InputError if memory ran out.
void throwOnDeviceError();

} // namespace penumbra
