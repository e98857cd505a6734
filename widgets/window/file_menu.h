#pragma once

#include "projects/safety/project_claim.h"
#include "render/session/live_loop.h"
#include "render/session/render_to_file.h"
#include "widgets/document/document.h"

#include <QMenu>

namespace penumbra {

class AssetWatch;
class Autosave;

/// Opens, saves and exports. Whatever fails is shown, and leaves the open project as it was.
class FileMenu : public QMenu {
    Q_OBJECT

public:
    /// Its dialogs belong to `window`.
    FileMenu(Document& document, LiveLoop& live, QWidget* window);

    // These three do not ask about unsaved changes.
    void openPath(const Path& path);
    /// One of `demos()`.
    void openDemo(int index = 0);

    /// Puts a project that has been read from `path` into the document and among the recent ones.
    void adopt(const OpenedProject& opened, const Path& path, const Warnings& warnings);

    /// Asks what is to become of unsaved changes. Returns false if the user wants to go on with them.
    bool mayDiscard();

    [[nodiscard]] AssetWatch& assets() { return *assets_; }
    [[nodiscard]] Autosave& autosave() { return *autosave_; }

Q_SIGNALS:
    void done(const QString& message);

private:
    void openWith(const QString& title, const std::function<Path(const Progress&)>& locate);

    /// Claims the project's folder, and puts the project into the document. `stamp` is that of recovered work.
    void take(const OpenedProject& opened, const Path& source, const Warnings& warnings, const QString& stamp = {});
    bool save();
    bool saveAs();
    bool saveInto(const Path& folder);
    void remember(const Path& path);
    void listRecent();
    [[nodiscard]] QString suggestedName() const;

    void addImports();
    void addExports();
    void exportSceneFile();
    void exportPicture();
    void exportVideo();
    void exportRange();
    void exportReport();
    void exportRender(const QString& title, const RenderOptions& options);

    /// Takes the value that is still being typed into a field.
    void commitTyping();

    Document& document_;
    LiveLoop& live_;
    QWidget* window_;
    QMenu* recent_;
    AssetWatch* assets_;
    ProjectClaim claim_;
    Autosave* autosave_ = nullptr;
};

} // namespace penumbra
