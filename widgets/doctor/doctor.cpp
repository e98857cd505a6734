#include "widgets/doctor/doctor.h"

#include "capture/devices/camera_drivers.h"
#include "capture/simulated/site_panorama.h"
#include "core/io/files.h"
#include "core/io/video/codecs.h"
#include "render/gl/headless_context.h"

#include <QFileInfo>
#include <QGuiApplication>
#include <QImageReader>
#include <QScreen>
#include <QStandardPaths>

namespace penumbra {
namespace {

using Grade = ShowFinding::Grade;

Finding examineOpenGl() {
    const QString subject = "OpenGL";
    try {
        const HeadlessContext context;
        const QString device = HeadlessContext::description();
        if (device.contains("llvmpipe") || device.contains("softpipe")) {
            return {"opengl", Grade::Warning, subject, Doctor::tr("%1. The processor does the drawing.").arg(device),
                    Doctor::tr("That works, slowly. If there is a graphics card, install its driver with EGL, and "
                               "join the group 'render'.")};
        }
        return {"opengl", Grade::Good, subject, device};
    } catch (const InputError& error) {
        return {"opengl", Grade::Failed, subject, error.problem().cause, error.problem().remedy};
    }
}

Finding examineFormats(const char* key, const QString& subject, const QStringList& wanted,
                       const std::function<bool(const char*)>& present, const QString& package) {
    QStringList missing = wanted;
    missing.removeIf([&](const QString& name) { return present(qPrintable(name)); });
    if (missing.isEmpty()) {
        return {key, Grade::Good, subject, wanted.join(", ")};
    }
    return {key, Grade::Warning, subject, Doctor::tr("Missing: %1.").arg(missing.join(", ")),
            Doctor::tr("Install the package %1.").arg(package)};
}

Finding examineCameraDrivers() {
    const QString subject = Doctor::tr("Camera drivers");
    try {
        CameraDrivers::load();
        return {"cameras", Grade::Good, subject, "OpenCV, Aravis"};
    } catch (const InputError& error) {
        return {"cameras", Grade::Warning, subject, error.problem().cause, error.problem().remedy};
    }
}

Finding examineSerialPort(const QString& port) {
    const QString subject = Doctor::tr("Serial port");
    const QFileInfo file(port);
    if (!file.exists()) {
        return {"serial", Grade::Warning, subject, Doctor::tr("%1 does not exist.").arg(port),
                Doctor::tr("Plug the adapter in, or check the name.")};
    }
    if (file.isReadable() && file.isWritable()) {
        return {"serial", Grade::Good, subject, Doctor::tr("%1 may be read and written.").arg(port)};
    }
    const bool groupMay = file.permission(QFile::ReadGroup | QFile::WriteGroup) && file.groupId() != 0;
    return {"serial", Grade::Warning, subject, Doctor::tr("You may not use %1.").arg(port),
            groupMay ? Doctor::tr("Run 'sudo adduser $USER %1', and log in again.").arg(file.group())
                     : Doctor::tr("Give it to the group 'dialout' with a udev rule, and join that group.")};
}

Finding examineFolder(const char* key, const QString& subject, const Path& folder) {
    try {
        const PendingFile trial(folder / "trial");
    } catch (const InputError& error) {
        return {key, Grade::Warning, subject, toQString(folder) + ": " + error.problem().cause,
                Doctor::tr("Make the folder writable for your user.")};
    }
    std::error_code unknown;
    const auto free = static_cast<qint64>(std::filesystem::space(folder, unknown).available);
    if (unknown) {
        return {key, Grade::Good, subject, toQString(folder)};
    }
    const QString text = Doctor::tr("%1, with %2 free.").arg(toQString(folder), QLocale().formattedDataSize(free));
    if (free < qint64{1} << 30) {
        return {key, Grade::Warning, subject, text, Doctor::tr("Free at least a gigabyte on that disk.")};
    }
    return {key, Grade::Good, subject, text};
}

} // namespace

Findings Doctor::screens() {
    if (qobject_cast<QGuiApplication*>(QCoreApplication::instance()) == nullptr) {
        return {{"screens", Grade::Warning, tr("Screen"), tr("There is no display that answers."),
                 tr("The workstation and the show need one: log in at the desktop, or set DISPLAY.")}};
    }
    Findings findings;
    for (const QScreen* screen : QGuiApplication::screens()) {
        const QSize size = screen->size();
        const bool small = size.width() < 1366 || size.height() < 768;
        findings.push_back({"screens", small ? Grade::Warning : Grade::Good, tr("Screen"),
                            tr("%1: %2 × %3 at %4 Hz, scaled to %5%.")
                                .arg(screen->name())
                                .arg(size.width())
                                .arg(size.height())
                                .arg(qRound(screen->refreshRate()))
                                .arg(qRound(100 * screen->devicePixelRatio())),
                            small ? tr("A show fits any screen, but the workstation needs 1366 × 768.") : QString()});
    }
    return findings;
}

Findings Doctor::examine(const QStringList& serialPorts) {
    const auto readsPicture = [](const char* name) { return QImageReader::supportedImageFormats().contains(name); };
    Findings findings{
        examineOpenGl(),
        examineFormats("decoders", tr("Reading video"), {"h264", "hevc", "vp9", "mjpeg", "prores", "ffv1"},
                       ffmpeg::hasDecoder, "ffmpeg"),
        examineFormats("encoders", tr("Writing video"), {"libx264", "ffv1"}, ffmpeg::hasEncoder, "ffmpeg"),
        examineFormats("pictures", tr("Pictures"), {"png", "jpeg", "tiff", "webp"}, readsPicture,
                       "qt6-image-formats-plugins"),
        examineCameraDrivers()};
    std::ranges::transform(serialPorts, std::back_inserter(findings), examineSerialPort);
    if (serialPorts.isEmpty()) {
        findings.push_back(
            {"serial", Grade::Good, tr("Serial port"), tr("There is none. Only a tracker on a cable needs one.")});
    }
    const Path data = toPath(QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation));
    findings.push_back(examineFolder("autosave", tr("Autosave"), data / "penumbra"));
    findings.push_back(examineFolder("cache", tr("Cache"), cacheFolder()));
    return findings;
}

QString Doctor::verdict(const Findings& findings) {
    const QStringList verdicts{tr("This computer is ready."), tr("Penumbra runs here, but mind the warnings."),
                               tr("Penumbra cannot draw on this computer.")};
    return verdicts.at(static_cast<int>(worstGrade(findings)));
}

} // namespace penumbra
