#pragma once

#include "capture/devices/consent.h"
#include "widgets/devices/device_watch.h"
#include "widgets/forms/form.h"

class QLabel;

namespace penumbra {

class RecordingRow;

/// Chooses and sets up the camera and the tracker, and shows how they are doing.
class DevicePanel : public Form {
    Q_OBJECT

public:
    DevicePanel(Document& document, DeviceWatch& watch, QWidget* parent = nullptr);

    [[nodiscard]] QList<QAction*> commands() const { return commands_; }
    [[nodiscard]] RecordingRow& recording() const { return *recording_; }

Q_SIGNALS:
    /// A command has changed something that the panel shows.
    void wanted();

private:
    // In device_panel.cpp.
    void addStateRows();
    void addRemedies();
    void addRecordingRows();
    void rehearse();
    void playRecording();
    void takeCameraSize();
    [[nodiscard]] std::vector<Connection> unagreed() const;

    /// A label that follows the devices rather than the project.
    QLabel* addReadOut(const Caption& caption, const std::function<QString()>& text);

    void addRemark(const QString& text);

    /// A row that is there only while `needed` holds of the devices.
    void showOnlyIf(QWidget* row, const std::function<bool()>& needed);

    /// A line for an address, with a button that offers those that `choices` finds, if it is given.
    void addAddress(const Caption& caption, const Binding<QString>& binding, const QString& example,
                    const std::function<QStringList()>& choices = {});

    /// Whoever types an address agrees to its being opened.
    template <class T>
    static Binding<T> agreeing(const Binding<T>& binding) {
        return {binding.get, [set = binding.set](Project& project, const T& value) {
                    const Project before = project;
                    set(project, value);
                    agreeToChanges(before, project);
                }};
    }
    static void agreeToChanges(const Project& before, const Project& after);
    static Binding<QString> addressIn(const Field<std::string>& field);

    // In camera_rows.cpp.
    void addCameraRows();
    void addCameraAddresses();
    void addSimulationRows();
    void addControlRows();
    void addControl(const Caption& caption, CameraControl control, const Range& range, double usual);

    // In tracker_rows.cpp.
    void addTrackerRows();
    void addTrackerLink();
    void addTrackerScale();

    DeviceWatch& watch_;
    RecordingRow* recording_;
    QList<QAction*> commands_;
};

} // namespace penumbra
