#pragma once

#include "projects/project.h"
#include "projects/safety/folder_lock.h"

#include <QDateTime>

namespace penumbra {

/// What would be lost if the program ended now.
struct UnsavedWork {
    Path source;   ///< what was opened, or empty for a new project
    Path folder;   ///< the project's, or empty
    QString stamp; ///< of the claim on that folder
    bool modified = false;
    Project project;
    QString wizard; ///< the name of the command that opens an unfinished wizard, or empty
    Project draft;  ///< the project with that wizard's observations in it

    bool operator==(const UnsavedWork&) const = default;
};

/// A folder in the user's data that keeps one window's unsaved work. Assets are named, not copied. It is locked while
/// it is in use, so one that is free was left by a crash.
class RecoveryFolder {
public:
    /// A new one, which is made when it first keeps something.
    RecoveryFolder();

    /// Those that no program has, the newest first.
    static std::vector<RecoveryFolder> abandoned();

    /// Each file is replaced atomically. Throws InputError.
    void keep(const UnsavedWork& work);

    /// A wizard's draft that cannot be read is left out, with a warning. Throws InputError.
    [[nodiscard]] UnsavedWork read(Warnings& warnings) const;

    void discard();

    [[nodiscard]] QDateTime keptAt() const;
    [[nodiscard]] const Path& path() const { return path_; }

private:
    explicit RecoveryFolder(Path path);

    Path path_;
    std::unique_ptr<FolderLock> lock_;
};

} // namespace penumbra
