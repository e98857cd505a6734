#pragma once

#include "projects/project.h"

namespace penumbra {

/// Whether a file is named like a model that can be read.
bool isModelFile(const Path& file);

/// Whether a model's format says what its unit is and which way is up.
bool statesUnitAndUp(const Path& file);

struct LengthUnit {
    QString name;
    double metres;
};

/// Metres come first.
std::vector<LengthUnit> lengthUnits();

/// A first proposal for a file: its up axis and its unit. `asRead` was read with +Z up and in the file's own unit.
PlacedModel proposeImport(const Path& file, const Model& asRead, bool real);

/// From a model that was read as above to the object's frame, turned as its placement says.
Affine uprightFromRead(const PlacedModel& placed);

/// The box round a model after a transform. It is tight, as that of its box would not be.
Box boundsAfter(const Model& model, const Affine& newFromOld);

/// `wanted`, or that with the least number after it which no real model or virtual object has.
std::string unusedName(const Project& project, const std::string& wanted);

} // namespace penumbra
