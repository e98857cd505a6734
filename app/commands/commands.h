#pragma once

#include <QStringList>

namespace penumbra {

// Each takes the words after its name. A failure throws InputError, Cancelled or another exception.

void runRender(const QStringList& words);
void runBench(const QStringList& words);
void runCheck(const QStringList& words);
void runTune(const QStringList& words);
void runCalibrateLens(const QStringList& words);
void runCalibrateRig(const QStringList& words);
void runLocate(const QStringList& words);
void runSun(const QStringList& words);
void runCalibrateSky(const QStringList& words);
void runCalibrateProjector(const QStringList& words);
void runPatterns(const QStringList& words);
void runReflectance(const QStringList& words);
void runShowcase(const QStringList& words);
void runMerge(const QStringList& words);
void runFuse(const QStringList& words);
void runReport(const QStringList& words);
void runDoctor(const QStringList& words);
void runSimulate(const QStringList& words);

// These open a window if the application object is one for windows.

void runWorkstation(const QStringList& words);
void runShow(const QStringList& words);
void runDemo(const QStringList& words);

} // namespace penumbra
