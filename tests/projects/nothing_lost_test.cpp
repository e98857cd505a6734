#include "projects/project_files.h"
#include "projects/safety/project_claim.h"
#include "projects/safety/recovery.h"
#include "tests/core/fixtures.h"
#include "tests/projects/calibrated_project.h"
#include "tests/projects/faulty_disk.h"

#include <sys/wait.h>
#include <unistd.h>

#include <csignal>

using namespace penumbra;
using namespace penumbra::test;

class NothingLostTest : public QObject {
    Q_OBJECT

    enum class Opens { AsOld, AsNew, Broken };

    std::unique_ptr<Scratch> scratch_;
    Warnings warnings_;
    Project old_;
    Project new_;

    [[nodiscard]] Path show() const { return *scratch_ / "show"; }

    /// Two generations of assets have the same names, and other contents.
    static QByteArray contentOf(const Path& asset, const QByteArray& generation) {
        const QByteArray remark = "# " + generation + asset.filename().c_str() + '\n';
        return remark.repeated(500) + "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n";
    }

    [[nodiscard]] Project made(Project (*make)(const Path&), const char* generation) const {
        Project project = make(*scratch_ / generation);
        for (const Path* asset : assetPaths(project)) {
            writeBytes(*asset, contentOf(*asset, generation));
        }
        return project;
    }

    void restoreOld() const {
        std::filesystem::remove_all(show());
        std::filesystem::copy(*scratch_ / "pristine", show(), std::filesystem::copy_options::recursive);
    }

    /// Every value and every asset must be of one generation.
    Opens howItOpens() {
        Project opened = openProject(show(), warnings_).project;
        const bool isNew = static_cast<bool>(opened.tracker);
        Project expected = isNew ? new_ : old_;
        const std::vector<Path*> originals = assetPaths(expected);
        for (std::size_t i = 0; Path * asset : assetPaths(opened)) {
            if (!liesWithin(*asset, show()) || readBytes(*asset) != contentOf(*asset, isNew ? "new" : "old")) {
                return Opens::Broken;
            }
            *asset = *originals.at(i++);
        }
        return opened != expected ? Opens::Broken : isNew ? Opens::AsNew : Opens::AsOld;
    }

    /// Returns the refusal, if there is one.
    QString saveWith(std::function<int(std::string_view)> fault) {
        FaultyDisk::fault = std::move(fault);
        QString refusal = refusalOf([&] { saveProject(new_, show(), warnings_); });
        FaultyDisk::fault = {};
        return refusal;
    }

    QStringList callsOfASave() {
        QStringList calls;
        saveWith([&](std::string_view call) {
            calls << QString::fromLatin1(call);
            return 0;
        });
        return calls;
    }

private Q_SLOTS:
    void init() {
        scratch_ = std::make_unique<Scratch>();
        old_ = made(fullProject, "old");
        new_ = made(calibratedProject, "new");
        saveProject(old_, *scratch_ / "pristine", warnings_);
        restoreOld();
    }

    void eachStepFailsInTurn() {
        const QStringList calls = callsOfASave();
        for (const char* kind : {"mkdir", "open", "write", "fsync", "rename"}) {
            QVERIFY2(calls.contains(kind), kind);
        }
        QCOMPARE(howItOpens(), Opens::AsNew);
        const qsizetype decisive = calls.lastIndexOf("rename");
        for (qsizetype step = 0; step < calls.size(); ++step) {
            for (const int error : {ENOSPC, EACCES}) {
                restoreOld();
                // A full disk stays full; the other fault passes.
                const QString refusal = saveWith([&, call = 0](std::string_view) mutable {
                    const qsizetype after = call++ - step;
                    return after == 0 || (after > 0 && error == ENOSPC) ? error : 0;
                });
                const QByteArray what = QString("%1 %2: %3").arg(step).arg(calls[step], refusal).toUtf8();
                QVERIFY2(howItOpens() == (refusal.isEmpty() ? Opens::AsNew : Opens::AsOld), what);
                // Only a folder may go unflushed, which some file systems cannot do.
                const bool harmless =
                    step > decisive || (calls[step] == "fsync" && error == EACCES && calls.value(step + 1) != "rename");
                QVERIFY2(harmless ? refusal.isEmpty() : refusal.contains(qt_error_string(error)), what);
                QVERIFY2(harmless || refusal.contains("show"), what);
            }
        }
    }

    void aKillLeavesTheOldOrTheNew() {
        const auto steps = static_cast<int>(callsOfASave().size());
        Dice dice;
        std::map<Opens, int> outcomes;
        for (int trial = 0; trial < 200; ++trial) {
            // Every other save starts on what the killed one left.
            if (trial % 2 == 0) {
                restoreOld();
            }
            const int fatal = dice.below(steps);
            const pid_t child = fork();
            if (child == 0) {
                saveWith([&, call = 0](std::string_view) mutable { return call++ == fatal ? raise(SIGKILL) : 0; });
                raise(SIGKILL);
            }
            int status = 0;
            QCOMPARE(waitpid(child, &status, 0), child);
            QVERIFY(WIFSIGNALED(status) && WTERMSIG(status) == SIGKILL);
            ++outcomes[howItOpens()];
        }
        QCOMPARE(outcomes[Opens::Broken], 0);
        QVERIFY(outcomes[Opens::AsOld] > 10 && outcomes[Opens::AsNew] > 10);
    }

    void anOldUnfinishedCopyIsRemoved() {
        const Path stale = scratch_->write("show/assets/frames/.abc.part", "half");
        const Path fresh = scratch_->write("show/assets/.def.part", "half");
        last_write_time(stale, last_write_time(stale) - std::chrono::hours(2));
        saveProject(old_, show(), warnings_);
        QVERIFY(!exists(stale) && exists(fresh));
    }

    void aSecondInstanceCannotOverwriteAnOpenProject() {
        std::optional<FolderLock> first(show());
        const ProjectClaim second(show());
        QVERIFY(mentions(second.warnings(), "Save As"));
        std::filesystem::create_directory_symlink(show(), *scratch_ / "link");
        VERIFY_REFUSED(saveProject(new_, show(), warnings_), "Another Penumbra");
        VERIFY_REFUSED(saveProject(new_, *scratch_ / "link", warnings_), "Another Penumbra");
        QCOMPARE(howItOpens(), Opens::AsOld);
        QVERIFY(!second.overtaken());

        first.reset();
        const ProjectClaim third(show());
        QVERIFY(third.warnings().empty() && FolderLock(show()).refused());
        saveProject(new_, show(), warnings_);
        QVERIFY(second.overtaken() && !ProjectClaim(show()).overtaken());
    }

    void unsavedWorkIsOfferedOnlyOnceItsOwnerIsGone() {
        const UnsavedWork work{show(), show(), "stamp", true, old_, "lensWizard", new_};
        {
            RecoveryFolder running;
            running.keep(work);
            QVERIFY(RecoveryFolder::abandoned().empty());
        }
        std::vector<RecoveryFolder> left = RecoveryFolder::abandoned();
        QCOMPARE(left.size(), 1U);
        QVERIFY(left[0].read(warnings_) == work);

        writeBytes(left[0].path() / "lensWizard.draft", "damaged");
        const UnsavedWork rest = left[0].read(warnings_);
        QVERIFY(rest.project == old_ && rest.wizard.isEmpty() && mentions(warnings_, "without its unfinished wizard"));
        left[0].discard();
        QVERIFY(!exists(left[0].path()));
    }
};

PENUMBRA_TEST(NothingLostTest)
#include "nothing_lost_test.moc"
