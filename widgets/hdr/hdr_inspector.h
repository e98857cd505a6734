#pragma once

#include "calibration/hdr/inspection.h"
#include "widgets/wizards/common/picture_view.h"

#include <memory>

class QCheckBox;
class QLabel;

namespace penumbra {

class NumberSlider;

/// Shows radiance: at any exposure or in false colour, with the value under the pointer, the dynamic range, what is
/// clipped or was never seen, and for a lat-long map a grey and a mirror ball in its light.
class HdrInspector : public QWidget {
    Q_OBJECT

public:
    struct Subject {
        std::shared_ptr<const hdr::RadianceMap> map; ///< null for none
        bool latLong = false;
        Rgb gain = Rgb::Ones();        ///< to the units in which it is read out
        Vec3 ballView = Vec3::UnitX(); ///< the direction in which the balls are looked at, in the map's frame
        Vec3 ballUp = Vec3::UnitZ();
        bool operator==(const Subject&) const = default;
    };

    explicit HdrInspector(QWidget* parent = nullptr);

    void inspect(const Subject& subject);

    /// Makes the picture's middle tones middle grey.
    void exposeAutomatically();

    /// Painted over the marks of the clipped lamps.
    void setOverlay(PictureView::Overlay overlay);

    [[nodiscard]] PictureView& view() const { return *view_; }

private:
    void setStops(double stops);
    void redraw();
    void readOut(const Vec2d& place);
    void paintLamps(QPainter& painter, const std::function<QPointF(const Vec2d&)>& toWidget) const;

    Subject subject_;
    double stops_ = 0;
    std::vector<hdr::ClippedLamp> lamps_;
    hdr::LuminanceRange range_;
    hdr::RadianceMap balls_;
    PictureView* view_;
    NumberSlider* exposure_;
    QCheckBox* falseColour_;
    QCheckBox* marks_;
    QLabel* ballPicture_;
    QLabel* legend_;
    QLabel* rangeText_;
    QLabel* readOut_;
};

} // namespace penumbra
