#pragma once

#include "calibration/projector/geometry/session_edits.h"
#include "widgets/wizards/reflectance/reflectance_page.h"

namespace penumbra {

class SiteView;

/// Marks fiducials in a camera's or a projector's picture, and shows how well they fit.
class MarksPage : public ReflectancePage {
    Q_OBJECT

protected:
    MarksPage(ReflectanceDraft& draft, const QString& title, const QString& instruction);

    [[nodiscard]] virtual MarkedDevice device() const = 0;
    [[nodiscard]] virtual QSize pictureSize() const = 0;

    /// The lens that the project has for the device.
    [[nodiscard]] virtual Lens statedLens() const = 0;

    /// Adds the rows for the fiducials and the result.
    void addMarkRows();

    void enter() override;

    /// Shows the marks, the model's edges and the verdict. Returns the fit, if there is one.
    std::optional<DeviceFit> displayMarks(const std::optional<Camera>& given);

    void changeMarks(const QString& name, const std::function<void(DeviceMarks&)>& change);
    [[nodiscard]] const DeviceMarks& marks() const { return marksOf(project(), device()); }
    [[nodiscard]] std::optional<Vec2d> chosenMark() const;

    /// The model's edges as a device sees them.
    [[nodiscard]] std::vector<std::array<Vec2d, 2>> edgesFor(const Camera& camera);

private:
    [[nodiscard]] const Fixpoint* chosenFiducial() const;
    [[nodiscard]] QSize cameraSize() const;
    void addFiducialAt(const Vec3d& position);
    void mark(const Vec2d& place, bool nudged);
    void drawMarks(const std::optional<DeviceFit>& fit, const std::optional<Camera>& camera);

    SiteView* siteView_;
    QComboBox* fiducials_ = nullptr;
    int chosen_ = 0;
    std::optional<Vec3d> edgesEye_;
    std::vector<SiteEdge> edges_;
    QString figures_;
};

} // namespace penumbra
