// Usage: show_soak [MINUTES] [CUTS]
// Loops a show in the real window while its camera and its tracker are cut, by default 100 times in 20 minutes. The
// camera is an RTSP server at 30 frames a second and the tracker sends FreeD over UDP, both on loopback. Each comes
// back changed, and the time counts until the change is in the picture. Fails on a return over 2 s, on a picture or a
// pose that is not held, or if memory grows. It needs the ffmpeg program.

#include "capture/devices/consent.h"
#include "capture/devices/device_clock.h"
#include "capture/devices/live_rig.h"
#include "capture/trackers/freed.h"
#include "core/io/files.h"
#include "core/quantile.h"
#include "tests/capture/rtsp_server.h"
#include "tests/render/show_scene.h"
#include "widgets/show/show_mode.h"
#include "widgets/window/file_menu.h"
#include "widgets/window/main_window.h"

#include <QApplication>
#include <QProcess>
#include <QUdpSocket>
#include <unistd.h>

#include <fstream>
#include <iostream>

using namespace penumbra;

namespace {

constexpr int soakWidth = 96;
constexpr int soakHeight = 72;

QByteArray flatH264(const QString& colour) {
    QProcess ffmpeg;
    ffmpeg.start("ffmpeg",
                 {"-f", "lavfi", "-i", QString("color=%1:size=%2x%3").arg(colour).arg(soakWidth).arg(soakHeight),
                  "-frames:v", "1", "-c:v", "libx264", "-tune", "zerolatency", "-f", "h264", "-"});
    if (!ffmpeg.waitForFinished(-1) || ffmpeg.exitCode() != 0) {
        throw std::runtime_error("ffmpeg made no picture");
    }
    return ffmpeg.readAllStandardOutput();
}

double residentMegabytes() {
    double size = 0;
    double resident = 0;
    std::ifstream("/proc/self/statm") >> size >> resident;
    return resident * static_cast<double>(sysconf(_SC_PAGESIZE)) / 1e6;
}

/// Runs the event loop until a condition holds or the time is up. Returns whether it holds.
bool runUntil(double seconds, const std::function<bool()>& holds = [] { return false; }) {
    QEventLoop running;
    QTimer looking;
    QObject::connect(&looking, &QTimer::timeout, &running, [&] {
        if (holds() || deviceSeconds() >= seconds) {
            running.quit();
        }
    });
    looking.start(20);
    running.exec();
    return holds();
}

class Soak {
public:
    Soak() {
        Project& project = scene_.project;
        resizeLens(project.camera.lens, soakWidth, soakHeight);
        project.video = {.framesPerSecond = 5};
        project.video.device = Record(CameraDevice{.kind = CameraDevice::Kind::Rtsp, .address = camera_.address()});
        project.tracker = Record(TrackerDevice{.port = 0, .usesPosition = false});
        project.settings.targetFps = 5;
        project.settings.quality = {.lights = 4, .shadowLights = 1, .mapSize = 64};
        project.show = Record(test::smallPlan());
        project.show.edit().loops = true;
        for (Cue& cue : project.show.edit().cues) {
            cue.fadeSeconds = 1;
            cue.holdSeconds = 2;
        }
        Connection::of(*project.video.device)->agree();
        window_.files().adopt({project}, scene_.path("soak"), {});
        window_.showMode().control().log().setFile(scene_.path("show.log"));
        window_.showMode().start();
        QObject::connect(&sending_, &QTimer::timeout, &sending_, [this] { sendPose(); });
        sending_.start(40);
    }

    bool run(double minutes, int cuts) {
        if (!runUntil(deviceSeconds() + 120, [this] { return picturesAgree(); })) {
            throw std::runtime_error("the show gave no picture");
        }
        const double began = deviceSeconds();
        const double slotSeconds = 60 * minutes / cuts;
        for (int cut = 0; cut < cuts; ++cut) {
            // From a blink to longer than every time-out, if the slot allows it.
            cutAndMend(cut % 3, std::uniform_real_distribution(0.3, 0.7 * slotSeconds)(random_));
            runUntil(began + (cut + 1) * slotSeconds);
            megabytes_.push_back(residentMegabytes());
            std::cerr << "cut " << cut + 1 << ": " << kinds.at(cut % 3) << ", back in " << returns_.at(cut % 3).back()
                      << " s, " << megabytes_.back() << " MB\n";
        }
        return report();
    }

private:
    static constexpr std::array kinds{"tracker silent", "camera hangs up", "camera silent"};

    void sendPose() {
        const auto rig = std::dynamic_pointer_cast<LiveRig>(window_.live().status().loaded.rig);
        if (const int port = rig ? rig->status().listeningPort : 0; port != 0) {
            tracker_.writeDatagram(encodeFreeD({.panDeg = panDeg_}), QHostAddress::LocalHost, port);
        }
    }

    /// Whether the drawn picture is of what the devices last sent. Its corner is sky, which no shadow touches.
    bool picturesAgree() {
        const std::shared_ptr<const LivePicture>& drawn = window_.live().picture();
        return drawn && drawn->reading && std::abs(drawn->reading->panDeg - panDeg_) < 0.01 &&
               std::abs(drawn->picture.bytes[0] - (bright_ ? 0xc0 : 0x40)) < 10;
    }

    void cutAndMend(int kind, double seconds) {
        const auto setCut = [&](bool cut) {
            if (kind == 0) {
                cut ? sending_.stop() : sending_.start();
            } else {
                kind == 1 ? camera_.setRefusing(cut) : camera_.setSilent(cut);
            }
        };
        setCut(true);
        notHeld_ += runUntil(deviceSeconds() + seconds, [this] { return !picturesAgree(); }) ? 1 : 0;
        if (kind == 0) {
            panDeg_ = -panDeg_;
        } else {
            bright_ = !bright_;
            camera_.show(pictures_.at(bright_ ? 1 : 0));
        }
        setCut(false);
        const double returned = deviceSeconds();
        runUntil(returned + 60, [this] { return picturesAgree(); });
        returns_.at(kind).push_back(deviceSeconds() - returned);
    }

    bool report() {
        double slowest = 0;
        std::cout << "| cut | times | median return, s | slowest, s |\n| --- | --- | --- | --- |\n";
        for (std::size_t kind = 0; kind < kinds.size(); ++kind) {
            const std::vector<double>& times = returns_.at(kind);
            slowest = std::max(slowest, quantile(times, 1));
            std::cout << QString::asprintf("| %s | %zu | %.2f | %.2f |\n", kinds.at(kind), times.size(),
                                           quantile(times, 0.5), quantile(times, 1))
                             .toStdString();
        }
        // The first quarter fills the caches and the minute of readings that is kept.
        const auto quarter = std::ssize(megabytes_) / 4;
        const double early = quantile<double>({megabytes_.begin() + quarter, megabytes_.begin() + 2 * quarter}, 0.5);
        const double late = quantile<double>({megabytes_.end() - quarter, megabytes_.end()}, 0.5);
        const QByteArray log = readBytes(scene_.path("show.log"));
        std::cout << "\nResident memory: " << early << " MB in the second quarter, " << late << " MB in the last.\n"
                  << "Not held: " << notHeld_ << ". Logged: " << log.count(" is lost") << " losses, "
                  << log.count(" is back") << " returns, " << log.count("Cue ") << " cues.\n";
        return slowest <= 2 && notHeld_ == 0 && late <= 1.01 * early;
    }

    test::SmallScene scene_;
    std::array<QByteArray, 2> pictures_{flatH264("0x404040"), flatH264("0xc0c0c0")};
    test::RtspServer camera_{pictures_[0], 33};
    QUdpSocket tracker_;
    QTimer sending_;
    MainWindow window_;
    std::mt19937 random_{1};
    bool bright_ = false;
    double panDeg_ = 2;
    std::array<std::vector<double>, 3> returns_;
    std::vector<double> megabytes_;
    int notHeld_ = 0;
};

} // namespace

int main(int argc, char** argv) {
    const QTemporaryDir home;
    qputenv("XDG_CONFIG_HOME", home.path().toLocal8Bit());
    qputenv("XDG_DATA_HOME", home.path().toLocal8Bit());
    const QApplication application(argc, argv);
    const QStringList words = QApplication::arguments();
    try {
        const int cuts = std::max(words.value(2, "100").toInt(), 4);
        return Soak().run(std::max(words.value(1, "20").toDouble(), cuts / 20.0), cuts) ? 0 : 1;
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 2;
    }
}
