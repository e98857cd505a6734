#pragma once

#include "calibration/rig/site_outline.h"
#include "core/ray_caster.h"
#include "widgets/stage/stage_thing.h"

#include <QThreadPool>

namespace penumbra {

/// A model in its own frame, ready to be drawn and picked.
struct StageModel {
    StageModel(Model read, bool outlined);

    Model model;
    Box bounds;
    RayCaster caster;
    SiteOutline outline; ///< empty unless it is a real part or a shape
};

/// Reads the models of things on another thread, and keeps those that are in use.
class StageModels : public QObject {
    Q_OBJECT

public:
    explicit StageModels(QObject* parent = nullptr);
    ~StageModels() override;

    /// Gives each thing its model if that has been read, and starts on the others.
    void attach(StageThings& things);

    /// Forgets the models whose files have changed. Returns whether there were any.
    bool forgetChanged();

    [[nodiscard]] bool busy() const;

Q_SIGNALS:
    /// Worth another `attach`.
    void modelRead();

private:
    struct Entry {
        PlacedModel source;
        bool outlined = false;
        std::filesystem::file_time_type written;
        std::shared_ptr<const StageModel> model; ///< stays null for a file that cannot be read
        bool reading = false;
    };

    void read(const std::shared_ptr<Entry>& entry);

    std::vector<std::shared_ptr<Entry>> entries_;
    QThreadPool reader_;
};

} // namespace penumbra
