#include "widgets/wizards/hdr/unfinished_sweep.h"

#include "calibration/hdr/fuse/sphere_canvas.h"
#include "capture/simulated/site_panorama.h"
#include "core/io/exr_file.h"
#include "core/io/files.h"
#include "widgets/wizards/hdr/probe_draft.h"

#include <QUuid>

namespace penumbra::unfinished_sweep {
namespace {

using hdr::RadianceMap;

Path sweepFolder() {
    return cacheFolder() / "sweeps";
}

} // namespace

Path newFile() {
    return sweepFolder() / toPath(QUuid::createUuid().toString(QUuid::Id128) + ".exr");
}

Path fileOf(const ProbeSession& session) {
    if (session.source != ProbeSource::Sweep || session.brackets.empty() || session.brackets.front().shots.empty()) {
        return {};
    }
    const Path& file = session.brackets.front().shots.front().file;
    return file.parent_path() == sweepFolder() ? file : Path();
}

// The measures lie under the radiance in one square picture, so that both are replaced at once.
void write(const Path& file, const RadianceMap& map) {
    RgbImage both(map.width(), 2 * map.height(), Rgb::Zero());
    const auto lower = std::ranges::copy(map.radiance.pixels, both.pixels.begin()).out;
    std::ranges::transform(map.measure.pixels, lower,
                           [](hdr::Measure measure) -> Rgb { return Rgb::Constant(static_cast<float>(measure)); });
    makeFolder(file.parent_path());
    writeCompactExr(file, std::move(both));
}

RadianceMap read(const Path& file) {
    Warnings warnings;
    const RgbImage both = readExr(file, warnings).image;
    if (both.width != both.height || both.height % 2 != 0) {
        throw InputError(file, ProbeDraft::tr("The file does not hold a sweep."), ProbeDraft::tr("Sweep again."));
    }
    RadianceMap map(RgbImage(both.width, both.height / 2, Rgb::Zero()));
    const std::size_t count = map.radiance.pixels.size();
    for (std::size_t i = 0; i < count; ++i) {
        map.radiance.pixels[i] = both.pixels[i];
        map.measure.pixels[i] = static_cast<hdr::Measure>(
            std::clamp(std::lround(both.pixels[count + i].x()), 0L, static_cast<long>(hdr::Measure::Clipped)));
    }
    return map;
}

RadianceMap joined(RadianceMap later, const RadianceMap& earlier) {
    for (std::size_t i = 0; i < later.measure.pixels.size(); ++i) {
        if (later.measure.pixels[i] == hdr::Measure::Unseen) {
            later.radiance.pixels[i] = earlier.radiance.pixels[i];
            later.measure.pixels[i] = earlier.measure.pixels[i];
        }
    }
    hdr::fillUnseen(later);
    return later;
}

} // namespace penumbra::unfinished_sweep
