#pragma once

#include "calibration/hdr/fuse/fuse.h"

#include <memory>

namespace penumbra::hdr {

/// What has been made of a session so far, each stage remembered by what it was made from. Copies share their pictures.
class ProbeStages {
public:
    enum class Stage { Merged, Fused, Retouched, InWorld };

    /// Whether a stage is up to date for a session.
    [[nodiscard]] bool holds(Stage stage, const ProbeSession& session) const;

    /// Makes whatever is missing up to a stage. Throws InputError and Cancelled, and keeps the stages before.
    void advance(Stage stage, const ProbeSession& session, const Progress& progress);

    /// The map that stands for the photographs of a sweep which has no file yet. Null for none.
    void setSwept(std::shared_ptr<const RadianceMap> map);

    // Each is null until its stage has been made.
    [[nodiscard]] const auto& views() const { return views_; }
    [[nodiscard]] const auto& fused() const { return fused_; }
    [[nodiscard]] const auto& retouched() const { return retouched_; }
    [[nodiscard]] const auto& inWorld() const { return inWorld_; }

    [[nodiscard]] const Warnings& warningsOf(Stage stage) const { return warnings_.at(static_cast<int>(stage)); }

    /// Of the retouched map.
    [[nodiscard]] const Verdict& verdict() const { return verdict_; }

    /// Writes the map in the world's frame under a name that the folder does not have yet, and beside it the swept map,
    /// which the session then refers to. Returns the probe's file. Throws InputError.
    Path write(const Path& folder, ProbeSession& session) const;

private:
    void make(Stage stage, const ProbeSession& session, const Progress& progress);

    std::array<std::optional<ProbeSession>, 4> inputs_;
    std::array<Warnings, 4> warnings_;
    std::shared_ptr<const RadianceMap> swept_;
    std::shared_ptr<const std::vector<MergedView>> views_;
    std::shared_ptr<const FusedProbe> fused_;
    std::shared_ptr<const RadianceMap> retouched_;
    std::shared_ptr<const RadianceMap> inWorld_;
    Verdict verdict_;
};

/// Takes out of an edited session what no longer holds: the gain when the map's values change, and all that was marked
/// on it when it is of another first view.
void forgetWhatIsStale(ProbeSession& edited, const ProbeSession& before);

} // namespace penumbra::hdr
