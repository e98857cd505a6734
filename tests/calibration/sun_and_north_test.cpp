#include "calibration/daylight/sun_position.h"
#include "calibration/sky/north.h"
#include "core/moment.h"
#include "projects/project_files.h"
#include "projects/validate_daylight.h"
#include "tests/support/registry.h"

#include <random>

using namespace penumbra;

namespace {

constexpr GeoPlace golden{39.742476, -105.1786};
constexpr const char* workedTime = "2003-10-17T12:30:30-07:00";

double secondsAt(const char* text) {
    return parseMoment(text).value_or(Moment()).unixSeconds;
}

QString objectionTo(Project project) {
    try {
        Warnings warnings;
        validate(project, "scene.json", warnings);
        requireOutdoorNeeds(project, "scene.json");
    } catch (const InputError& error) {
        return error.problem().text();
    }
    return {};
}

} // namespace

class SunAndNorthTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void givesNrelsWorkedExample() {
        const SunPosition sun = sunPosition(secondsAt(workedTime), golden, {820, 11});
        QVERIFY(std::abs(sun.azimuthDeg - 194.340241) < 0.005 && std::abs(sun.elevationDeg - 39.888378) < 0.005);
        QVERIFY(std::abs(sunPosition(secondsAt(workedTime), golden, {0}).elevationDeg - 39.872046) < 0.005);
    }

    void agreesWithAnEphemeris() {
        struct Case {
            const char* time;
            GeoPlace place;
            PanTilt sun;
        };
        // From PyEphem, without refraction.
        for (const Case& known : std::initializer_list<Case>{
                 {"2025-06-10T06:30:00Z", {57.01, 9.99}, {91.3486, 28.6767}},
                 {"2026-12-24T02:00:00Z", {-33.87, 151.21}, {353.0803, 79.4788}},
                 {"2031-03-20T23:10:00Z", {21.3, -157.86}, {200.7021, 67.4339}},
                 {"2040-08-01T00:00:00Z", {78.22, 15.65}, {13.4545, 6.4600}},
                 {"1995-01-05T20:45:00Z", {-54.8, -68.3}, {279.6135, 34.5456}},
                 {"2055-09-30T09:00:00Z", {-1.29, 36.82}, {105.4848, 84.1033}},
             }) {
            const SunPosition sun = sunPosition(secondsAt(known.time), known.place, {0});
            const double miss = (directionOf({sun.azimuthDeg, sun.elevationDeg}) - directionOf(known.sun)).norm();
            QVERIFY2(degrees(miss) < 0.01, known.time);
        }
    }

    void setsWithoutAJump() {
        const double evening = secondsAt("2003-10-17T17:00:00-07:00");
        for (int seconds = 0; seconds < 3600; seconds += 5) {
            const double drop = sunPosition(evening + seconds, golden).elevationDeg -
                                sunPosition(evening + seconds + 5, golden).elevationDeg;
            QVERIFY(drop > 0 && drop < 0.04);
        }
    }

    void findsAnyNorthFromAShadow() {
        std::mt19937 random(4);
        for (int round = 0; round < 50; ++round) {
            const double northDeg = std::uniform_real_distribution(-179.0, 179.0)(random);
            const Vec3d top = directionOf({194.340241 + northDeg, 39.888}) * 4;
            const NorthFit fit = findNorth({{1, 2, 0}, Vec3d(1, 2, 0) + top, true, workedTime}, golden);
            QCOMPARE(fit.verdict.grade, Verdict::Grade::Good);
            QVERIFY(std::abs(fit.northDeg - northDeg) < 0.02);
            const GeoPlace turned{golden.latitudeDeg, golden.longitudeDeg, fit.northDeg};
            QVERIFY((sunDirection(secondsAt(workedTime), turned) - top / 4).norm() < 1e-3);
        }
    }

    void namesWhatIsWrongWithASighting() {
        const Vec3d top = sunDirection(secondsAt("2003-10-17T15:00:00-07:00"), golden) * 3;
        const auto said = [&](const Vec3d& to, const char* time, Verdict::Grade grade) {
            const Verdict verdict = findNorth({Vec3d::Zero(), to, true, time}, golden).verdict;
            return verdict.grade == grade ? verdict.text() : QString();
        };
        QVERIFY(said(top, "2003-10-17T15:00:00-06:00", Verdict::Grade::Bad).contains("1 h later"));
        QVERIFY(said(top, "2003-10-17T03:00:00-07:00", Verdict::Grade::Bad).contains("below the horizon"));
        QVERIFY(said(-top, "2003-10-17T15:00:00-07:00", Verdict::Grade::Bad).contains("tip first"));
        QVERIFY(said(top / 10, "2003-10-17T15:00:00-07:00", Verdict::Grade::Doubtful).contains("longer"));
    }

    void refusesTimesAndPlacesThatCannotBe() {
        Project good;
        good.lighting = Lighting::Outdoor;
        good.place = golden;
        good.environment = {.file = "probe.exr", .time = workedTime};
        QCOMPARE(objectionTo(good), QString());
        const auto after = [&](const std::function<void(Project&)>& change) {
            Project project = good;
            change(project);
            return objectionTo(project);
        };
        const std::string local = "2025-06-10T11:00:00";
        QVERIFY(after([&](Project& p) { p.environment.time = local; }).contains("(environment.time) has no offset"));
        QVERIFY(after([&](Project& p) { p.video.time = local; }).contains("(video.time) has no offset"));
        QVERIFY(after([&](Project& p) {
                    p.video.frames = {{"a.png", workedTime}, {"b.png", local}};
                }).contains("frames[1].time"));
        QVERIFY(after([](Project& p) { p.environment.time = "noon"; }).contains("not ISO 8601"));
        QVERIFY(after([](Project& p) { p.place = GeoPlace{-105, 39}; }).contains("swapped"));
        QVERIFY(after([](Project& p) { p.place.reset(); }).contains("needs the site's place"));
        QVERIFY(after([](Project& p) { p.environment.time.clear(); }).contains("time at which the probe"));
    }
};

PENUMBRA_TEST(SunAndNorthTest)
#include "sun_and_north_test.moc"
