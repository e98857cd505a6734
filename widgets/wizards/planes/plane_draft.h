#pragma once

#include "render/planes/plane_workshop.h"
#include "widgets/document/document.h"

namespace penumbra {

/// The planes while the wizard is open. They are edited in a copy of the project, which has a history of its own.
class PlaneDraft : public QObject {
    Q_OBJECT

public:
    explicit PlaneDraft(const Project& project);

    /// Reads the models, and proposes planes if the project has none. Returns false if it was cancelled.
    bool load(QWidget* window);

    void propose();
    void add();
    void removeSelected();

    [[nodiscard]] Document& document() { return document_; }
    [[nodiscard]] std::vector<ShadowPlane> planes() const;
    [[nodiscard]] static QString nameOf(const ShadowPlane& plane, int index);

    /// Null until it is loaded, and if there is a problem.
    [[nodiscard]] const PlaneWorkshop* workshop() const { return workshop_ ? &*workshop_ : nullptr; }
    [[nodiscard]] const std::optional<Problem>& problem() const { return problem_; }
    [[nodiscard]] const PlaneCover& cover() const { return cover_; }

Q_SIGNALS:
    void changed();

private:
    void setPlanes(const QString& step, const std::vector<ShadowPlane>& planes, int selected);
    void follow();

    Document document_;
    std::optional<PlaneWorkshop> workshop_;
    std::optional<Problem> problem_;
    PlaneCover cover_;
    int selected_ = -1;
};

} // namespace penumbra
