#pragma once

#include "capture/probing/probe_sweep.h"
#include "widgets/wizards/hdr/probe_page.h"

namespace penumbra {

class HdrInspector;

/// Builds the probe from the rig's own camera.
class ProbeSweepPage : public ProbePage {
    Q_OBJECT

public:
    ProbeSweepPage(ProbeDraft& draft, HdrInspector* inspector);

    [[nodiscard]] int nextId() const override { return FuseId; }

protected:
    bool display() override;

private:
    /// Keeps the views that were taken, even if the work is stopped.
    void capture(const std::function<void(ProbeSweep&, Warnings&, const Progress&)>& work);
    void startAgain();

    HdrInspector* inspector_;
    std::optional<ProbeSweep> sweep_;
    std::shared_ptr<const hdr::RadianceMap> recovered_; ///< the views from before a crash, or null
    Warnings notes_;
};

} // namespace penumbra
