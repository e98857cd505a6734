#pragma once

#include "core/progress.h"
#include "widgets/document/project_steps.h"

#include <QImage>

namespace penumbra {

/// What a technician hands over: how far each calibration of an installation can be trusted.
class Report {
    Q_DECLARE_TR_FUNCTIONS(Report)

public:
    struct Figure {
        QString caption;
        QImage picture;
    };

    struct Section {
        ProjectStep::Calibration standing;
        std::string date{}; ///< ISO 8601, or empty
        QString verdict{};
        std::vector<std::pair<QString, QString>> facts{};
        std::vector<Figure> figures{};
    };

    /// Solves each calibration again from its observations. One that cannot be solved says so. Throws Cancelled.
    static std::vector<Section> sectionsOf(const Project& project, const Progress& progress = {});

    /// As a PDF for A4. It needs a windowing application for its fonts, but any thread will do. Throws InputError and
    /// Cancelled.
    static void write(const Project& project, const QString& name, const Path& file, const Progress& progress = {});
};

} // namespace penumbra
