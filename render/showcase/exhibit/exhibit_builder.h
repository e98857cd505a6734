#pragma once

#include "render/showcase/exhibit/exhibit.h"

namespace penumbra::showcase {

/// Turns projects into exhibits, remembering every step by its inputs.
class ExhibitBuilder {
public:
    ExhibitBuilder();
    ~ExhibitBuilder();
    ExhibitBuilder(const ExhibitBuilder&) = delete;
    ExhibitBuilder& operator=(const ExhibitBuilder&) = delete;

    /// Throws InputError and Cancelled.
    Exhibit build(const Project& project, Warnings& warnings, const Progress& progress);

private:
    struct Memos;
    class Work;
    std::unique_ptr<Memos> memos_;
};

} // namespace penumbra::showcase
