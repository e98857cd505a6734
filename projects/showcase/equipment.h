#pragma once

#include "projects/records/showcase.h"

namespace penumbra {

// The name that the user gave, or else the kind and the number.
QString projectorName(const Showcase& showcase, std::size_t index);
QString observerName(const Showcase& showcase, std::size_t index);
QString lightName(const Showcase& showcase, std::size_t index);

/// The first thing that a showcase needs for a picture and does not have.
std::optional<Problem> firstLack(const Project& project);

/// Throws InputError, naming `source`, if there is one.
void requireWholeShowcase(const Project& project, const Path& source);

// Each adds one with a name of its own, beside the others and aimed at what they look at.
void addProjector(Showcase& showcase);
void addObserver(Showcase& showcase);
void addLight(Showcase& showcase, LightType type);

/// Its captures go with it, since they mean nothing without it.
void removeProjector(Showcase& showcase, std::size_t index);

/// A half mirror at 45 degrees in the observer's line of sight, under a screen whose reflection fills the view at the
/// point that the observer looks at.
MirrorDisplay displayFor(const Camera& eye);

} // namespace penumbra
