#pragma once

#include "projects/records/devices.h"

#include <string_view>

/// The keys of a scene file that describe a camera and its devices. See scene_keys.h.
namespace penumbra::scene {

constexpr std::array<std::string_view, 2> wordsFor(LensModel /*kind*/) {
    return {"pinhole", "fisheye"};
}
constexpr std::array<std::string_view, 7> wordsFor(CameraDevice::Kind /*kind*/) {
    return {"v4l2", "rtsp", "gstreamer", "firewire", "genicam", "simulated", "recording"};
}
constexpr std::array<std::string_view, 4> wordsFor(TrackerDevice::Protocol /*kind*/) {
    return {"freed", "visca", "encoders", "simulated"};
}
constexpr std::array<std::string_view, 4> wordsFor(TrackerDevice::Link /*kind*/) {
    return {"udp", "serial", "tcp", "sony_ip"};
}

void describe(auto& keys, Lens& lens) {
    std::array size{lens.width, lens.height};
    keys.required("size", size);
    lens.width = size[0];
    lens.height = size[1];
    keys.required("fx", lens.fx);
    keys.required("fy", lens.fy);
    keys.required("cx", lens.cx);
    keys.required("cy", lens.cy);
    keys.optional("distortion", lens.distortion);
    keys.optional("lens", lens.model);
}

void describe(auto& keys, SimulatedTruth& truth) {
    keys.required("site", truth.site);
    describe(keys, truth.lens);
    keys.required("head", truth.head);
    keys.optional("bayer", truth.bayer);
    keys.optional("response", truth.response);
    keys.optional("video_delay_ms", truth.videoDelayMs);
    keys.optional("encoder_step", truth.encoderStepDeg);
    keys.optional("noise", truth.noise);
    keys.optional("sends_freed", truth.sendsFreeD);
}

void describe(auto& keys, CameraDevice& device) {
    keys.required("kind", device.kind);
    keys.optional("address", device.address);
    keys.optional("size", device.size);
    keys.optional("exposure_ms", device.controls.exposureMs);
    keys.optional("gain", device.controls.gain);
    keys.optional("white_balance_k", device.controls.whiteBalanceK);
    keys.optional("file", device.recording);
    keys.optional("poses", device.poses);
    keys.optional("simulation", device.simulation);
}

void describe(auto& keys, TrackerDevice& tracker) {
    keys.required("protocol", tracker.protocol);
    keys.optional("link", tracker.link);
    if (tracker.listens() && !tracker.address.empty()) {
        keys.optional("address", tracker.address);
    } else {
        keys.required("address", tracker.address);
    }
    // The defaults of what follows suit FreeD, and would be guesses for the others.
    const auto expectedIf = [&](bool matters, const char* key, auto& value) {
        matters ? keys.expected(key, value) : keys.optional(key, value);
    };
    const bool counts =
        tracker.protocol == TrackerDevice::Protocol::Visca || tracker.protocol == TrackerDevice::Protocol::Encoders;
    const bool serial = tracker.link == TrackerDevice::Link::Serial;
    expectedIf(counts && !serial, "port", tracker.port);
    expectedIf(counts && serial, "baud", tracker.baud);
    keys.optional("camera_number", tracker.cameraNumber);
    keys.optional("use_position", tracker.usesPosition);
    expectedIf(counts, "pan_counts_per_turn", tracker.panCountsPerTurn);
    expectedIf(counts, "tilt_counts_per_turn", tracker.tiltCountsPerTurn);
    keys.optional("pan_reversed", tracker.panReversed);
    keys.optional("tilt_reversed", tracker.tiltReversed);
}

} // namespace penumbra::scene
