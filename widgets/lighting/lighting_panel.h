#pragma once

#include "render/session/live_loop.h"
#include "widgets/forms/form.h"

class QCheckBox;
class QComboBox;

namespace penumbra {

/// The probe and its lights, the quality, the presets, and the choice of a setting to compare with.
class LightingPanel : public Form {
    Q_OBJECT

public:
    LightingPanel(Document& document, LiveLoop& live, QWidget* parent = nullptr);

Q_SIGNALS:
    void comparisonChosen(const QString& name, bool asDifference);

private:
    void addLightRows();
    void addQualityRows();
    void addPresetRows();
    void addComparisonRows();

    /// The index of the selected light, or -1.
    [[nodiscard]] int selectedLight() const;
    [[nodiscard]] QString describeSelectedLight() const;

    template <class T>
    Binding<T> trimBinding(T LightTrim::* member);

    void savePreset();
    void listComparisons(const Project& project);
    void applyComparison();

    LiveLoop& live_;
    std::shared_ptr<const ProbeChart> chart_;
    QComboBox* presets_;
    QComboBox* comparisons_;
    QCheckBox* difference_;
    Quality held_;
};

} // namespace penumbra
