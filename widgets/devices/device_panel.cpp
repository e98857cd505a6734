#include "widgets/devices/device_panel.h"

#include "capture/devices/device_choices.h"
#include "capture/simulated/rehearsal.h"
#include "render/session/project_edits.h"
#include "widgets/devices/recording_row.h"
#include "widgets/forms/wrapped_text.h"
#include "widgets/window/commands.h"
#include "widgets/window/theme.h"

#include <QFormLayout>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QToolButton>

namespace penumbra {
namespace {

bool hasDevice(Project& project) {
    return static_cast<bool>(project.video.device);
}

std::array<std::optional<Connection>, 2> connectionsOf(const Project& project) {
    return {project.video.device ? Connection::of(*project.video.device) : std::nullopt,
            project.video.device && project.tracker ? Connection::of(*project.tracker) : std::nullopt};
}

} // namespace

DevicePanel::DevicePanel(Document& document, DeviceWatch& watch, QWidget* parent)
    : Form(document, parent), watch_(watch), recording_(new RecordingRow(document, watch)) {
    setObjectName("devicePanel");
    commands_ = {command(this, "showDevices", tr("Camera and &Tracker"), Qt::Key_F4, [this] { Q_EMIT wanted(); }),
                 command(this, "rehearse", tr("&Rehearse on the Simulated Rig"), {}, [this] { rehearse(); }),
                 recording_->command()};
    addStateRows();
    addCameraRows();
    addControlRows();
    addTrackerRows();
    addRecordingRows();

    showWhile({});
    addHeading(tr("Rehearsal"));
    addRemark(tr("With no hardware at hand, practise on a simulated camera and head whose lens, place, lean and delay "
                 "are hidden until you calibrate them."));
    addButton({"startRehearsal", tr("Rehearse on the Simulated Rig")}, [this] { rehearse(); });
    addSimulationRows();
}

QLabel* DevicePanel::addReadOut(const Caption& caption, const std::function<QString()>& text) {
    auto* label = new WrappedText;
    addRow(caption, label, [label, text](Project&) { label->display(text()); });
    connect(&watch_, &DeviceWatch::looked, label, [label, text] { label->display(text()); });
    return label;
}

void DevicePanel::addRemark(const QString& text) {
    addReadOut({}, [text] { return text; })->setForegroundRole(QPalette::PlaceholderText);
}

void DevicePanel::showOnlyIf(QWidget* row, const std::function<bool()>& needed) {
    connect(&watch_, &DeviceWatch::looked, row, [this, row, needed] {
        if (auto* rows = static_cast<QFormLayout*>(layout()); rows->isRowVisible(row) != needed()) {
            rows->setRowVisible(row, needed());
        }
    });
}

void DevicePanel::addStateRows() {
    showWhile(hasDevice);
    addHeading(tr("State"));
    addReadOut({"cameraState", tr("Camera"), tr("A frame is dropped when a newer one comes before it is drawn")},
               [this] { return watch_.cameraText(); });
    addReadOut({"trackerState", tr("Tracker")}, [this] { return watch_.trackerText(); });
    addReadOut({"reading", tr("Reading"), tr("As the tracker tells it, before any calibration")},
               [this] { return watch_.readingText(); });
    addReadOut({"latency", tr("Latency"), tr("From a frame's arrival to the finished picture")}, [this] {
        const LiveLoop& live = watch_.live();
        const bool timed = live.picture() && live.picture()->latencyMs && live.controls().playing &&
                           !live.status().problem && !watch_.status().camera.problem;
        return timed ? tr("%L1 ms").arg(qRound(*live.picture()->latencyMs)) : tr("None");
    });
    addNumber({"videoDelay", tr("Video delay"),
               tr("How much later a frame arrives than the reading of its moment. The pan-tilt wizard measures it")},
              wholeProject() / &Project::videoDelayMs, {-5000, 5000, 1, 1, tr(" ms")});
    addRemedies();
}

void DevicePanel::addRemedies() {
    const auto addWhile = [this](const std::function<bool()>& needed, const std::function<QWidget*()>& add) {
        showWhile([needed](Project&) { return needed(); });
        showOnlyIf(add(), needed);
    };
    const auto addWarning = [&](const char* key, const std::function<QString()>& text) {
        addWhile([text] { return !text().isEmpty(); },
                 [&] {
                     QLabel* label = addReadOut({key}, text);
                     label->setStyleSheet("color: " + theme::warning.name());
                     return label;
                 });
    };
    addWarning("wishes", [this] {
        QStringList wishes;
        for (const Connection& connection : unagreed()) {
            wishes << tr("The project wants to %1.").arg(connection.description());
        }
        return wishes.join('\n');
    });
    addWhile([this] { return !unagreed().empty(); },
             [this] {
                 return addButton({"allowDevices", tr("Allow"), tr("Only if you trust whoever made the project")},
                                  [this] { std::ranges::for_each(unagreed(), &Connection::agree); });
             });
    addWhile(
        [this] {
            const Lens& lens = document().project().camera.lens;
            const std::optional<RigFrame>& frame = watch_.status().frame;
            return frame && (frame->frame->width != lens.width || frame->frame->height != lens.height);
        },
        [this] {
            return addButton({"takeSize", tr("Take the Camera's Size"), tr("The lens keeps its field of view")},
                             [this] { takeCameraSize(); });
        });
    addWarning("automatic", [this] {
        const QString automatic = watch_.automaticText();
        return automatic.isEmpty()
                   ? QString()
                   : tr("%1: the video will drift away from the probe's light. Lock it below.").arg(automatic);
    });
}

void DevicePanel::addRecordingRows() {
    showWhile({});
    addHeading(tr("Recording"));
    addRow({"recordingRow"}, recording_);
    addButton({"playRecording", tr("Play a Recording…"), tr("In place of the camera and the tracker")},
              [this] { playRecording(); });
}

void DevicePanel::addAddress(const Caption& caption, const Binding<QString>& binding, const QString& example,
                             const std::function<QStringList()>& choices) {
    const auto enter = [this, binding, name = tr("Change %1").arg(caption.label)](const QString& address) {
        document().edit(name, [&](Project& project) { binding.set(project, address.trimmed()); });
    };
    auto* line = new QLineEdit;
    line->setPlaceholderText(example);
    connect(line, &QLineEdit::editingFinished, this, [line, enter] {
        if (line->isModified()) {
            line->setModified(false);
            enter(line->text());
        }
    });
    QList<QWidget*> parts{line};
    if (choices) {
        auto* find = new QToolButton;
        find->setText(tr("Find…"));
        connect(find, &QToolButton::clicked, this, [find, choices, enter] {
            QMenu menu;
            for (const QString& choice : choices()) {
                menu.addAction(QString(choice).replace('&', "&&"), [enter, choice] { enter(choice); });
            }
            if (menu.isEmpty()) {
                menu.addAction(tr("None was found"))->setEnabled(false);
            }
            menu.exec(find->mapToGlobal(find->rect().bottomLeft()));
        });
        parts << find;
    }
    QWidget* row = inRow(parts);
    row->setFocusProxy(line);
    addRow(caption, row, [line, binding](Project& project) { line->setText(binding.get(project)); });
}

Binding<QString> DevicePanel::addressIn(const Field<std::string>& field) {
    return agreeing<QString>(
        {[field](Project& project) { return QString::fromStdString(field.in(project)); },
         [field](Project& project, const QString& text) { field.in(project) = text.toStdString(); }});
}

void DevicePanel::agreeToChanges(const Project& before, const Project& after) {
    const auto earlier = connectionsOf(before);
    for (const std::optional<Connection>& connection : connectionsOf(after)) {
        if (connection && std::ranges::count(earlier, connection) == 0) {
            connection->agree();
        }
    }
}

std::vector<Connection> DevicePanel::unagreed() const {
    std::vector<Connection> connections;
    for (const std::optional<Connection>& connection : connectionsOf(document().project())) {
        if (connection && !connection->agreed()) {
            connections.push_back(*connection);
        }
    }
    return connections;
}

void DevicePanel::rehearse() {
    document().edit(tr("Rehearse"), startRehearsal);
    watch_.live().changeControls([](LiveControls& controls) { controls.playing = true; });
    Q_EMIT wanted();
}

void DevicePanel::playRecording() {
    if (const Path file = FileChooser::open(this, tr("Play a Recording"), FileKind::Footage); !file.empty()) {
        document().edit(tr("Play a Recording"), [&](Project& project) { chooseRecording(project, file); });
    }
}

void DevicePanel::takeCameraSize() {
    if (const std::optional<RigFrame> frame = watch_.status().frame) {
        document().edit(tr("Take the Camera's Size"), [&](Project& project) {
            resizeLens(project.camera.lens, frame->frame->width, frame->frame->height);
        });
    }
}

} // namespace penumbra
