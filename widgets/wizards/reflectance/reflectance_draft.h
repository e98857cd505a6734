#pragma once

#include "calibration/projector/captured_albedo.h"
#include "calibration/rig/site_model.h"
#include "capture/projecting/bench_work.h"
#include "projects/showcase/equipment.h"
#include "widgets/document/document.h"

namespace penumbra {

class OutputWindow;

/// What the pages of the reflectance wizard share: a copy of the project with its own history, and the devices.
class ReflectanceDraft : public QObject {
    Q_OBJECT

public:
    ReflectanceDraft(const Project& project, std::shared_ptr<ConnectedRig> rig, QWidget* window);
    ~ReflectanceDraft() override;

    Document& document() { return document_; }
    [[nodiscard]] const Project& project() const { return document_.project(); }
    [[nodiscard]] bool hasCamera() const { return rig_ != nullptr; }

    /// The one that is being measured. There may be no such one yet.
    [[nodiscard]] std::size_t projector() const;
    void chooseProjector(std::size_t number) { projector_ = number; }

    /// Changes between the real rig and the simulated one. What the project had of the real one comes back with it.
    void rehearse(Project& edited, bool simulated) const;

    /// Null until `load` has run.
    [[nodiscard]] const std::shared_ptr<const SiteModel>& site() const { return site_; }
    [[nodiscard]] const SiteSurfaces& surfaces() const { return *surfaces_; }

    /// Sends a picture to a real projector, from the window's thread. Throws InputError.
    void send(const Pattern& pattern);
    void darken();

    // These are for the thread that works while the user waits, and throw InputError and Cancelled.

    void load(const Progress& progress);
    BenchWork work(const Progress& progress);

    /// Remembered while the showcase's captures and projectors stay the same.
    const CapturedAlbedo& albedo(const Showcase& showcase, const Progress& progress);
    [[nodiscard]] const Warnings& albedoWarnings() const { return albedoWarnings_; }

    /// A new one for a capture's photographs. It is removed with the wizard, unless `keepFoldersOf` finds it in use.
    Path newFolder();
    void keepFoldersOf(const Showcase& showcase);

private:
    Project original_;
    Document document_;
    std::shared_ptr<ConnectedRig> rig_;
    QWidget* window_;
    std::size_t projector_ = 0;
    std::shared_ptr<const SiteModel> site_;
    std::unique_ptr<SiteSurfaces> surfaces_;
    std::unique_ptr<OutputWindow> output_;
    std::unique_ptr<ProjectorBench> bench_;
    std::optional<std::pair<Projector, Camera>> benchTruth_; ///< if that is simulated
    std::optional<Showcase> measured_;
    CapturedAlbedo albedo_;
    Warnings albedoWarnings_;
    std::vector<Path> folders_;
};

} // namespace penumbra
