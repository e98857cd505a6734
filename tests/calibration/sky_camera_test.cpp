#include "calibration/daylight/sun_position.h"
#include "calibration/sky/sky_fit.h"
#include "calibration/sky/sky_view.h"
#include "calibration/sky/sun_finder.h"
#include "core/frame_colour.h"
#include "core/io/picture_file.h"
#include "core/moment.h"
#include "tests/support/registry.h"

#include <QDateTime>
#include <QDir>

#include <random>

using namespace penumbra;

namespace {

constexpr GeoPlace hungrigerWolf{53.99777, 9.56673};

/// An upright, equidistant camera, worked out apart from the code under test.
std::vector<SunSighting> sightingsOfUprightCamera(double headingDeg, bool mirrored, int count, double stepSeconds) {
    std::mt19937 random(2);
    std::normal_distribution<double> clickPx(0, 1);
    const Moment morning = parseMoment("2025-06-10T09:00:00+02:00").value_or(Moment());
    std::vector<SunSighting> sightings;
    for (int index = 0; index < count; ++index) {
        const Moment moment = morning.after(index * stepSeconds);
        const SunPosition sun = sunPosition(moment.unixSeconds, hungrigerWolf);
        const double bearing = radians(sun.azimuthDeg - headingDeg);
        const double radius = 280 * radians(90 - sun.elevationDeg);
        const double u = 640 + (mirrored ? 1 : -1) * radius * std::sin(bearing) + clickPx(random);
        sightings.push_back({moment.text(), {u, 480 - radius * std::cos(bearing) + clickPx(random)}});
    }
    return sightings;
}

struct LabelledFrame {
    Path file;
    SunSighting sun;
};

std::vector<LabelledFrame> labelledFrames() {
    const QDir folder(toQString(test::sharedPath("samples/sky")));
    std::vector<LabelledFrame> frames;
    for (const QString& name : folder.entryList({"*.jpg"}, QDir::Files, QDir::Name)) {
        const QStringList parts = name.chopped(4).split('_');
        const QString time =
            QDateTime::fromString(parts[1] + parts[2], "yyyyMMddhhmmss").toString(Qt::ISODate) + "+01:00";
        frames.push_back({toPath(folder.filePath(name)),
                          {time.toStdString(), {parts[5].mid(6).toDouble(), parts[4].mid(6).toDouble()}}});
    }
    return frames;
}

} // namespace

class SkyCameraTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void findsAnyHeadingMirroredOrNot() {
        for (const bool mirrored : {false, true}) {
            for (const double headingDeg : {0.0, 77.0, 179.0, -120.0}) {
                std::vector<SunSighting> sightings = sightingsOfUprightCamera(headingDeg, mirrored, 9, 3600);
                sightings[0].pixel = {300, 300};
                const SkyFit fit = fitSkyView(sightings, 1280, 960, hungrigerWolf);
                QVERIFY2(fit.verdict.grade == Verdict::Grade::Good, qPrintable(fit.verdict.text()));
                QVERIFY(fit.verdict.text().contains("Left out, as not on the sun's path: 2025-06-10T09:00"));
                QCOMPARE(fit.view.mirrored, mirrored);
                QVERIFY(std::abs(std::remainder(fit.view.headingDeg - headingDeg, 360)) < 0.7);
                QVERIFY(leanDeg(fit.view) < 1 && std::abs(fit.view.lens.fx - 280) < 8);
            }
        }
    }

    void doubtsAShortArcAndAWrongClock() {
        const auto said = [](const std::vector<SunSighting>& sightings, const GeoPlace& place) {
            const Verdict verdict = fitSkyView(sightings, 1280, 960, place).verdict;
            return verdict.grade == Verdict::Grade::Good ? QString() : verdict.text();
        };
        QVERIFY(said(sightingsOfUprightCamera(0, false, 4, 600), hungrigerWolf).contains("span only"));
        QVERIFY(said(sightingsOfUprightCamera(0, false, 8, 3600), {54, 24.6}).contains("offset"));
        QVERIFY_THROWS_EXCEPTION(InputError, said(sightingsOfUprightCamera(0, false, 2, 3600), hungrigerWolf));
        QVERIFY_THROWS_EXCEPTION(InputError, said(sightingsOfUprightCamera(0, false, 5, 3600), {54, -170}));
    }

    void predictsTheSunInRealFramesThatItHasNotSeen_data() {
        QTest::addColumn<int>("fittedHalf");
        QTest::addColumn<bool>("findsSun");
        QTest::newRow("even, labelled") << 0 << false;
        QTest::newRow("odd, labelled") << 1 << false;
        QTest::newRow("even, found") << 0 << true;
    }

    void predictsTheSunInRealFramesThatItHasNotSeen() {
        SKIP_WITHOUT_SHARED();
        QFETCH(int, fittedHalf);
        QFETCH(bool, findsSun);
        std::vector<SunSighting> fitted;
        std::vector<SunSighting> heldBack;
        for (int index = 0; LabelledFrame & frame : labelledFrames()) {
            const bool fits = index++ % 2 == fittedHalf;
            if (fits && findsSun) {
                Warnings warnings;
                const auto found =
                    findSunInSky(linearPicture(readPicture(frame.file, false, warnings), Bayer::None, {}));
                QVERIFY2(found.has_value(), frame.file.c_str());
                frame.sun.pixel = found.value_or(Vec2d::Zero());
            }
            (fits ? fitted : heldBack).push_back(frame.sun);
        }
        const SkyFit fit = fitSkyView(fitted, 1920, 1920, hungrigerWolf);
        std::vector<double> errorsDeg;
        errorsDeg.reserve(heldBack.size());
        for (const SunSighting& sighting : heldBack) {
            errorsDeg.push_back(sightingErrorDeg(fit.view, sighting, hungrigerWolf));
        }
        std::ranges::sort(errorsDeg);
        const double medianDeg = errorsDeg[errorsDeg.size() / 2];
        qInfo("median %.2f, worst %.2f, lean %.2f degrees", medianDeg, errorsDeg.back(), leanDeg(fit.view));
        QVERIFY(medianDeg < 0.6 && leanDeg(fit.view) < 2);
        QCOMPARE(fit.verdict.grade, Verdict::Grade::Good);
    }
};

PENUMBRA_TEST(SkyCameraTest)
#include "sky_camera_test.moc"
