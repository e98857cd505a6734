#include "widgets/window/file_menu.h"

#include "capture/demo/demos.h"
#include "widgets/forms/file_chooser.h"
#include "widgets/import/asset_watch.h"
#include "widgets/import/drop_target.h"
#include "widgets/import/importer.h"
#include "widgets/safety/autosave.h"
#include "widgets/window/commands.h"
#include "widgets/window/task.h"

#include <QMessageBox>
#include <QPointer>
#include <QSettings>

namespace penumbra {
namespace {

constexpr const char* recentKey = "files/recent";
constexpr int mostRecent = 8;

} // namespace

FileMenu::FileMenu(Document& document, LiveLoop& live, QWidget* window)
    : QMenu(tr("&File"), window), document_(document), live_(live), window_(window),
      recent_(new QMenu(tr("Open &Recent"), this)), assets_(new AssetWatch(document, live, window)) {
    const auto recover = [this](const UnsavedWork& work, const Warnings& warnings) {
        take({work.project, work.folder}, work.source, warnings, work.stamp);
    };
    autosave_ = new Autosave(document, claim_, recover, window, this);
    connect(autosave_, &Autosave::failed, this, &FileMenu::done);
    addAction(command(this, "new", tr("&New"), QKeySequence::New, [this] {
        if (mayDiscard()) {
            take({}, {}, {});
        }
    }));
    addAction(command(this, "open", tr("&Open…"), QKeySequence::Open, [this] {
        const Path path = FileChooser::open(window_, tr("Open a Project or a Scene File"), FileKind::ProjectOrScene);
        if (!path.empty() && mayDiscard()) {
            openPath(path);
        }
    }));
    recent_->setObjectName("recent");
    addMenu(recent_);
    QMenu* demoMenu = addMenu(tr("Open &Demo"));
    for (int index = 0; const Demo& demo : demos()) {
        const QByteArray name = index == 0 ? QByteArray("openDemo") : QByteArray("openDemo.") + demo.key;
        demoMenu->addAction(command(this, name.constData(), demo.title, {}, [this, index] {
            if (mayDiscard()) {
                openDemo(index);
            }
        }));
        ++index;
    }
    addAction(command(this, "reload", tr("Re&load Models, Probe and Video"), Qt::Key_F5,
                      [this] { live_.start(document_.project()); }));
    addSeparator();
    addAction(command(this, "save", tr("&Save"), QKeySequence::Save, [this] { save(); }));
    addAction(command(this, "saveAs", tr("Save &As…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S, [this] { saveAs(); }));
    addSeparator();
    addImports();
    addSeparator();
    addExports();
    addSeparator();
    addAction(command(this, "quit", tr("&Quit"), Qt::CTRL | Qt::Key_Q, [this] { window_->close(); }));
    connect(this, &QMenu::aboutToShow, this, &FileMenu::listRecent);
}

void FileMenu::addImports() {
    addAction(command(this, "import", tr("&Import a Model…"), Qt::CTRL | Qt::Key_I, [this] {
        if (const Path file = FileChooser::open(window_, tr("Import a Model"), FileKind::Model); !file.empty()) {
            Importer(document_, window_).importModel(file, Part::Virtual);
        }
    }));
    QAction* relink = command(this, "relink", tr("Find &Missing Files…"), {}, [this] { assets_->relink({}); });
    addAction(relink);
    relink->setEnabled(false);
    connect(assets_, &AssetWatch::missingChanged, relink,
            [relink](const std::vector<Path>& files) { relink->setEnabled(!files.empty()); });
    connect(assets_, &AssetWatch::done, this, &FileMenu::done);

    auto* drops = new DropTarget(document_, window_);
    connect(drops, &DropTarget::done, this, &FileMenu::done);
    connect(drops, &DropTarget::projectDropped, this, [this](const Path& path) {
        if (mayDiscard()) {
            openPath(path);
        }
    });
}

void FileMenu::openPath(const Path& path) {
    openWith(tr("Open"), [&](const Progress&) { return path; });
}

void FileMenu::openDemo(int index) {
    openWith(tr("Open Demo"), [index](const Progress& progress) { return demos().at(index).scene(progress); });
}

void FileMenu::openWith(const QString& title, const std::function<Path(const Progress&)>& locate) {
    Path path;
    OpenedProject opened;
    Warnings warnings;
    const auto read = [&](const Progress& progress) {
        path = locate(progress);
        opened = openProject(path, warnings);
    };
    if (Task::runAlone(window_, live_, title, read)) {
        adopt(opened, path, warnings);
    }
}

void FileMenu::adopt(const OpenedProject& opened, const Path& path, const Warnings& warnings) {
    take(opened, std::filesystem::absolute(path).lexically_normal(), warnings);
    remember(document_.source());
}

void FileMenu::take(const OpenedProject& opened, const Path& source, const Warnings& warnings, const QString& stamp) {
    claim_ = ProjectClaim(opened.folder, stamp);
    Warnings all = claim_.warnings();
    all.insert(all.end(), warnings.begin(), warnings.end());
    document_.reset(opened, source, all);
}

void FileMenu::commitTyping() {
    if (const QPointer<QWidget> focused = window_->focusWidget()) {
        focused->clearFocus();
        if (focused && focused->isVisible()) {
            focused->setFocus();
        }
    }
}

bool FileMenu::mayDiscard() {
    commitTyping();
    if (!document_.modified()) {
        return true;
    }
    const auto answer =
        QMessageBox::question(window_, tr("Unsaved Changes"), tr("Save the changes to %1?").arg(document_.title()),
                              QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, QMessageBox::Save);
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

bool FileMenu::save() {
    return document_.folder().empty() ? saveAs() : saveInto(document_.folder());
}

bool FileMenu::saveAs() {
    const Path folder = FileChooser::saveFolder(window_, tr("Save the Project as a Folder"), suggestedName());
    if (folder.empty()) {
        return false;
    }
    std::error_code unreadable;
    if (folder != document_.folder() && std::filesystem::exists(folder / manifestName, unreadable) &&
        QMessageBox::question(window_, tr("Save As"),
                              tr("%1 holds another project. Replace it?").arg(toQString(folder))) != QMessageBox::Yes) {
        return false;
    }
    return saveInto(folder);
}

bool FileMenu::saveInto(const Path& folder) {
    commitTyping();
    if (std::error_code absent;
        std::filesystem::equivalent(folder, document_.folder(), absent) && claim_.overtaken() &&
        QMessageBox::question(
            window_, tr("Save"),
            tr("Another program has saved %1 since it was opened here. Replace what it saved?").arg(toQString(folder)),
            QMessageBox::Yes | QMessageBox::No, QMessageBox::No) != QMessageBox::Yes) {
        return false;
    }
    Project project = document_.project();
    Warnings warnings;
    if (!Task::run(window_, tr("Save"),
                   [&](const Progress& progress) { project = saveProject(project, folder, warnings, progress); })) {
        return false;
    }
    assets_->followOriginals(document_.project(), project);
    claim_ = ProjectClaim(folder);
    document_.markSaved(project, folder, warnings);
    autosave_->forget();
    remember(document_.folder());
    Q_EMIT done(tr("Saved in %1").arg(toQString(document_.folder())));
    return true;
}

QString FileMenu::suggestedName() const {
    return document_.source().empty() ? tr("Untitled") : toQString(document_.source().stem());
}

void FileMenu::remember(const Path& path) {
    QSettings settings;
    QStringList paths = settings.value(recentKey).toStringList();
    paths.removeAll(toQString(path));
    paths.prepend(toQString(path));
    settings.setValue(recentKey, paths.mid(0, mostRecent));
}

void FileMenu::listRecent() {
    recent_->clear();
    for (const QString& path : QSettings().value(recentKey).toStringList()) {
        recent_->addAction(QString(path).replace('&', "&&"), this, [this, path] {
            if (mayDiscard()) {
                openPath(toPath(path));
            }
        });
    }
    recent_->menuAction()->setVisible(!recent_->isEmpty());
}

} // namespace penumbra
