#include "calibration/daylight/estimate/probe_albedo.h"

#include "core/quantile.h"

#include <map>

namespace penumbra {

ProbeBalance::ProbeBalance(const RgbImage& probe, const Image<DaylightModel::Pixel>& pixels, const Surfels& surfels,
                           const Image<float>& direct)
    : surfels_(&surfels), lit_(surfels.count()), shaded_(surfels.count()),
      albedos_(surfels.count(), Rgb::Constant(0.25F)) {
    for (std::size_t i = 0; i < probe.pixels.size(); ++i) {
        if (const DaylightModel::Pixel& pixel = pixels.pixels[i]; pixel.sound) {
            Shown& shown = (direct.pixels[i] > 0 ? lit_ : shaded_)[pixel.piece];
            shown.radiance += probe.pixels[i];
            shown.direct += direct.pixels[i];
            ++shown.count;
        }
    }
}

void ProbeBalance::settle(const RgbImage& far, const Daylight& light) {
    constexpr float whitest = 0.92F;
    const int count = surfels_->count();
    const std::vector<float> direct = surfels_->sunOnPieces(light.sunDirection);
    const auto shownCount = [&](int piece) { return lit_[piece].count + shaded_[piece].count; };
    std::vector<Rgb> radiance(count, Rgb::Zero());
    for (int piece = 0; piece < count; ++piece) {
        radiance[piece] = (lit_[piece].radiance + shaded_[piece].radiance) / std::max(shownCount(piece), 1.0F);
    }
    for (int bounce = 0; bounce < 4; ++bounce) {
        indirect_ = surfels_->gather(radiance, far);
        std::map<int, Vec4> byMesh;
        Vec4 all(0.25F, 0.25F, 0.25F, 1);
        for (int piece = 0; piece < count; ++piece) {
            if (const float shown = shownCount(piece); shown > 0) {
                const Rgb received = shown * indirect_[piece] + lit_[piece].direct * light.sun;
                const Rgb sent = pi * (lit_[piece].radiance + shaded_[piece].radiance);
                albedos_[piece] = sent.cwiseQuotient(received.cwiseMax(1e-12F)).cwiseMin(whitest);
                const Vec4 weighted = shown * albedos_[piece].homogeneous();
                byMesh.try_emplace(surfels_->meshOf(piece), Vec4::Zero()).first->second += weighted;
                all += weighted;
            }
        }
        for (int piece = 0; piece < count; ++piece) {
            if (shownCount(piece) == 0) {
                const auto known = byMesh.find(surfels_->meshOf(piece));
                albedos_[piece] = (known != byMesh.end() ? known->second : all).hnormalized();
                radiance[piece] = albedos_[piece].cwiseProduct(indirect_[piece] + direct[piece] * light.sun) / pi;
            }
        }
    }
}

std::optional<Rgb> ProbeBalance::sunByShadows() const {
    std::array<std::vector<float>, 3> found;
    for (int piece = 0; piece < surfels_->count(); ++piece) {
        const Shown& lit = lit_[piece];
        const Shown& shaded = shaded_[piece];
        if (std::min(lit.count, shaded.count) < 4 || lit.direct < 0.15F * lit.count ||
            shaded.radiance.minCoeff() <= 0) {
            continue;
        }
        const Rgb step = (lit.radiance / lit.count).cwiseQuotient(shaded.radiance / shaded.count) - Rgb::Ones();
        for (int channel = 0; channel < 3; ++channel) {
            found.at(channel).push_back(step[channel] * indirect_[piece][channel] * lit.count / lit.direct);
        }
    }
    if (found[0].size() < 6) {
        return std::nullopt;
    }
    return Rgb(quantile(found[0], 0.5), quantile(found[1], 0.5), quantile(found[2], 0.5)).cwiseMax(0.0F);
}

} // namespace penumbra
