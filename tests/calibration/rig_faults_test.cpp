#include "tests/calibration/synthetic_rig.h"
#include "tests/core/fixtures.h"

using namespace penumbra;
using namespace penumbra::test;

class RigFaultsTest : public QObject {
    Q_OBJECT

    using Seen = RigObservation;

    /// What the user is told: a refusal, or a verdict that is not good. Empty if the result passes for good.
    static QString complaintAbout(const RigSession& session) {
        try {
            const Verdict verdict = calibrateRig(session).verdict;
            return verdict.grade == Verdict::Grade::Good ? QString() : verdict.text();
        } catch (const InputError& error) {
            return error.problem().text();
        }
    }

    static RigSession usualSession(unsigned seed, bool travels = false) {
        SyntheticRig truth(seed);
        truth.travels = travels;
        return truth.disturbed(truth.observe(7), {0.4, 0.5, 0.001, 0.002});
    }

    static double unwrapped(double panDeg) { return panDeg < 0 ? panDeg + 360 : panDeg; }

private Q_SLOTS:
    void namesTheMistake() {
        const std::vector<std::pair<QString, std::function<void(Seen&)>>> mistakes{
            {"pan counts the wrong way", [](Seen& seen) { seen.reading.panDeg *= -1; }},
            {"tilt counts the wrong way", [](Seen& seen) { seen.reading.tiltDeg *= -1; }},
            {"Pan and tilt are swapped", [](Seen& seen) { std::swap(seen.reading.panDeg, seen.reading.tiltDeg); }},
            {"pans 2", [](Seen& seen) { seen.reading.panDeg = unwrapped(seen.reading.panDeg) / 2.05; }},
            {"pans 0.99", [](Seen& seen) { seen.reading.panDeg = unwrapped(seen.reading.panDeg) * 1.004; }},
            {"tilts 0.7", [](Seen& seen) { seen.reading.tiltDeg /= 0.75; }},
            {"radians",
             [](Seen& seen) {
                 seen.reading = {radians(unwrapped(seen.reading.panDeg)), radians(seen.reading.tiltDeg)};
             }},
            {"mirror image", [](Seen& seen) { std::swap(seen.point.position.x(), seen.point.position.y()); }},
            {"does not point up",
             [](Seen& seen) {
                 seen.point.position = Eigen::AngleAxisd(radians(-90.0), Vec3d::UnitX()) * seen.point.position;
             }},
            {"in metres", [](Seen& seen) { seen.point.position *= 1000; }},
            {"in metres", [](Seen& seen) { seen.point.position *= 100; }},
            {"picture is mirrored",
             [](Seen& seen) { seen.pixel.y() = seen.sighting() ? seen.pixel.y() : 767 - seen.pixel.y(); }},
            {"times its focal length", [](Seen& seen) { seen.pixel += 0.01 * (seen.pixel - Vec2d(515, 379)); }},
            {"times its focal length", [](Seen& seen) { seen.pixel -= 0.25 * (seen.pixel - Vec2d(515, 379)); }},
            {"outside the lens's picture", [](Seen& seen) { seen.pixel *= 1.875; }},
            {"never changes", [](Seen& seen) { seen.reading = {}; }}};
        for (unsigned seed = 0; seed < 2 * mistakes.size(); ++seed) {
            const auto& [words, make] = mistakes[seed % mistakes.size()];
            RigSession session = usualSession(seed);
            std::ranges::for_each(session.observations, make);
            const QString complaint = complaintAbout(session);
            QVERIFY2(complaint.contains(words), qPrintable(words + " is not in: " + complaint));
        }
    }

    void namesTheMistakesOfATrackerThatTravels() {
        RigSession session = usualSession(1, true);
        QCOMPARE(complaintAbout(session), QString());
        std::ranges::for_each(session.observations, [](Seen& seen) { seen.reading.rollDeg *= -1; });
        VERIFY_REFUSED(calibrateRig(session), "roll counts the wrong way");
        session = usualSession(2, true);
        std::ranges::for_each(session.observations, [](Seen& seen) { *seen.reading.position *= 1000; });
        VERIFY_REFUSED(calibrateRig(session), "different units");
        session.observations[3].reading.position.reset();
        VERIFY_REFUSED(calibrateRig(session), "all of them or for none");
    }

    void saysWhatToAdd() {
        const auto keeping = [](const std::function<bool(const Seen&)>& kept) {
            RigSession session = usualSession(5);
            std::erase_if(session.observations, std::not_fn(kept));
            return session;
        };
        VERIFY_REFUSED(calibrateRig(RigSession()), "0 of at least 4");
        VERIFY_REFUSED(calibrateRig(keeping(&Seen::sighting)), "near the edges of a frozen frame");
        VERIFY_REFUSED(calibrateRig(keeping([](const Seen& seen) { return seen.frame == 1; })), "7 of at least 8");
        SyntheticRig truth(1);
        RigSession oneFrame = truth.observe(12);
        std::erase_if(oneFrame.observations, [](const Seen& seen) { return seen.frame != 0; });
        VERIFY_REFUSED(calibrateRig(oneFrame), "far to the left and right");
        RigSession inLine = usualSession(5);
        for (Seen& seen : inLine.observations) {
            seen.point.position = Vec3d(1, 2, 0.5) * seen.point.position.x();
        }
        VERIFY_REFUSED(calibrateRig(inLine), "off that line");
    }

    void doesNotTrustAHeadThatWasKnocked() {
        RigSession session = usualSession(8);
        for (Seen& seen : session.observations) {
            seen.reading.panDeg += seen.sighting() ? 0 : 1.5;
        }
        QVERIFY(!complaintAbout(session).isEmpty());
    }

    void doubtsAFixedCameraThatSeesOnlyAWall() {
        SyntheticRig truth(5);
        truth.fixed = true;
        truth.head = {.position = {0, 0, 1.5}};
        truth.lens = {1280, 720, 10000, 10000, 639.5, 359.5};
        RigSession session = truth.observe(14);
        QCOMPARE(complaintAbout(truth.disturbed(session, {0, 0.4})), QString());
        for (Seen& seen : session.observations) {
            seen.point.position =
                truth.head.cameraFromWorld({}).inverse() * Vec3d(8 * truth.lens.unproject(seen.pixel));
        }
        QVERIFY(complaintAbout(truth.disturbed(session, {0, 0.4})).contains("place is uncertain"));
    }

    void neverCallsNonsenseGood() {
        Dice dice;
        for (int trial = 0; trial < 8; ++trial) {
            RigSession session = usualSession(trial);
            session.fixedCamera = trial % 2 == 0;
            session.observations.erase(session.observations.begin(), session.observations.end() - 8 - trial / 2);
            for (Seen& seen : session.observations) {
                seen.point.position = dice.point(trial < 4 ? 5 : 1e-3);
            }
            QVERIFY(!complaintAbout(session).isEmpty());
        }
    }
};

PENUMBRA_TEST(RigFaultsTest)
#include "rig_faults_test.moc"
