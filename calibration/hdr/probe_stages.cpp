#include "calibration/hdr/probe_stages.h"

#include "calibration/hdr/fuse/retouch.h"
#include "core/io/exr_file.h"

namespace penumbra::hdr {
namespace {

using Stage = ProbeStages::Stage;

/// A session with only what a stage depends on.
ProbeSession inputsOf(Stage stage, const ProbeSession& session) {
    ProbeSession inputs{.source = session.source,
                        .brackets = session.brackets,
                        .align = session.align,
                        .removeGhosts = session.removeGhosts,
                        .response = session.response};
    if (stage == Stage::Merged) {
        for (Bracket& bracket : inputs.brackets) {
            bracket.circles.clear();
        }
        inputs.width = std::max(inputs.width, session.width);
        return inputs;
    }
    inputs.projection = session.projection;
    inputs.lens = session.lens;
    inputs.fieldDeg = session.fieldDeg;
    inputs.vignetting = session.vignetting;
    inputs.width = session.width;
    if (stage >= Stage::Retouched) {
        inputs.patches = session.patches;
        inputs.greyCard = session.greyCard;
    }
    if (stage == Stage::InWorld || inputs.greyCard) {
        inputs.placement = session.placement;
    }
    if (stage == Stage::InWorld) {
        inputs.gain = session.gain;
    }
    return inputs;
}

/// No file is ever replaced, since a step of the project's history may still name it.
Path unusedProbeFile(const Path& folder, const std::string& name) {
    for (int number = 1;; ++number) {
        Path file = folder / (name + (number > 1 ? "-" + std::to_string(number) : "") + ".exr");
        if (std::error_code error; !exists(symlink_status(file, error))) {
            return file;
        }
    }
}

bool shareAPhotograph(const Bracket& a, const Bracket& b) {
    return std::ranges::find_first_of(a.shots, b.shots, {}, &BracketShot::file, &BracketShot::file) != a.shots.end();
}

} // namespace

bool ProbeStages::holds(Stage stage, const ProbeSession& session) const {
    return inputs_.at(static_cast<int>(stage)) == inputsOf(stage, session);
}

void ProbeStages::advance(Stage stage, const ProbeSession& session, const Progress& progress) {
    for (int index = 0; index <= static_cast<int>(stage); ++index) {
        if (const auto next = static_cast<Stage>(index); !holds(next, session)) {
            std::fill(inputs_.begin() + index, inputs_.end(), std::nullopt);
            warnings_.at(index).clear();
            make(next, session, progress);
            inputs_.at(index) = inputsOf(next, session);
        }
    }
}

void ProbeStages::make(Stage stage, const ProbeSession& session, const Progress& progress) {
    Warnings& warnings = warnings_.at(static_cast<int>(stage));
    switch (stage) {
    case Stage::Merged:
        views_ = std::make_shared<const std::vector<MergedView>>(
            session.source == ProbeSource::Sweep && session.brackets.empty() && swept_
                ? std::vector{MergedView{.merged = {.map = *swept_}}}
                : mergeViews(session, inputsOf(stage, session).width, warnings, progress));
        break;
    case Stage::Fused:
        fused_ = std::make_shared<const FusedProbe>(fuseViews(*views_, session, progress));
        break;
    case Stage::Retouched:
        retouched_ = std::make_shared<const RadianceMap>(retouchProbe(fused_->map, session, warnings));
        verdict_ = judgeProbe(*fused_, *retouched_);
        break;
    case Stage::InWorld:
        inWorld_ = std::make_shared<const RadianceMap>(probeInWorld(*retouched_, session, progress));
        break;
    }
}

void ProbeStages::setSwept(std::shared_ptr<const RadianceMap> map) {
    swept_ = std::move(map);
    inputs_ = {};
}

Path ProbeStages::write(const Path& folder, ProbeSession& session) const {
    if (session.source == ProbeSource::Sweep && session.brackets.empty()) {
        const Path sweep = unusedProbeFile(folder, "sweep");
        writeCompactExr(sweep, swept_->radiance);
        session.brackets = {{.shots = {{sweep}}}};
    }
    Path file = unusedProbeFile(folder, "probe");
    writeCompactExr(file, inWorld_->radiance);
    return file;
}

void forgetWhatIsStale(ProbeSession& edited, const ProbeSession& before) {
    const auto valuesOf = [](const ProbeSession& session) {
        ProbeSession inputs = inputsOf(Stage::Fused, session);
        inputs.width = 0;
        return inputs;
    };
    if (valuesOf(edited) != valuesOf(before)) {
        edited.gain.reset();
    }
    const bool sameFirstView = edited.brackets.empty() || before.brackets.empty()
                                   ? edited.brackets.size() == before.brackets.size()
                                   : shareAPhotograph(edited.brackets.front(), before.brackets.front());
    if (edited.source != before.source || !sameFirstView) {
        edited.patches.clear();
        edited.greyCard.reset();
        edited.sightings.clear();
        edited.placement = {.position = edited.placement.position};
        edited.turned = edited.source == ProbeSource::Sweep;
    }
}

} // namespace penumbra::hdr
