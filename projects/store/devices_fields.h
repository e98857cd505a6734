#pragma once

#include "projects/records/devices.h"
#include "projects/store/field.h"

namespace penumbra {

void serialize(auto& archive, CameraControls& v, unsigned /*version*/) {
    store::fields(archive, "exposureMs", v.exposureMs, "gain", v.gain, "whiteBalanceK", v.whiteBalanceK);
}

void serialize(auto& archive, SimulatedTruth& v, unsigned /*version*/) {
    store::fields(archive, "site", v.site, "lens", v.lens, "head", v.head, "response", v.response);
    store::choice(archive, "bayer", v.bayer, Bayer::Gbrg);
    store::fields(archive, "videoDelayMs", v.videoDelayMs, "encoderStepDeg", v.encoderStepDeg, "noise", v.noise);
    store::field(archive, "sendsFreeD", v.sendsFreeD);
}

void serialize(auto& archive, CameraDevice& v, unsigned /*version*/) {
    store::choice(archive, "kind", v.kind, CameraDevice::Kind::Recording);
    store::fields(archive, "address", v.address, "width", v.size[0], "height", v.size[1], "controls", v.controls);
    store::fields(archive, "recording", v.recording, "poses", v.poses, "simulation", v.simulation);
}

void serialize(auto& archive, TrackerDevice& v, unsigned /*version*/) {
    store::choice(archive, "protocol", v.protocol, TrackerDevice::Protocol::Simulated);
    store::choice(archive, "link", v.link, TrackerDevice::Link::SonyIp);
    store::fields(archive, "address", v.address, "port", v.port, "baud", v.baud);
    store::fields(archive, "cameraNumber", v.cameraNumber, "usesPosition", v.usesPosition);
    store::fields(archive, "panCountsPerTurn", v.panCountsPerTurn, "tiltCountsPerTurn", v.tiltCountsPerTurn);
    store::fields(archive, "panReversed", v.panReversed, "tiltReversed", v.tiltReversed);
}

} // namespace penumbra
