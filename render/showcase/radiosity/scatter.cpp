#include "render/showcase/radiosity/scatter.h"

#include "core/parallel.h"

namespace penumbra::showcase {

Scatter::Scatter(Shared<Solution> solution)
    : solution_(std::move(solution)), ranges_(solution_->elements().size()), occluded_(ranges_.size()),
      irradiance_(solution_->surfaces()->coarse.points().size(), Vec4::Zero()) {
    const Lattice& fine = solution_->surfaces()->fine;
    for (int i = 0; i < fine.size(); ++i) {
        if (solution_->world().isReal(fine.points()[i])) {
            realElements_.push_back(i);
        }
    }
}

bool Scatter::follow(const Showing& showing) {
    const bool first = !std::exchange(started_, true);
    const bool newBeams = std::exchange(beams_, showing.beams) != showing.beams;
    const bool newEyes = std::exchange(eyes_, showing.eyes) != showing.eyes;
    const bool newColours = std::exchange(colours_, showing.colours) != showing.colours || first;
    const bool newAmbient = std::exchange(ambient_, showing.ambient) != showing.ambient;
    if (!newBeams && !newEyes && !newColours && !newAmbient) {
        return false;
    }
    if (newBeams) {
        findRanges();
    }
    if (newEyes) {
        findOcclusions();
    }
    if (newColours) {
        direct_ = solution_->direct(colours_);
        bounced_ = solution_->bounced(colours_);
    }
    const Vec4 ambient(ambient_.x(), ambient_.y(), ambient_.z(), 0);
    const std::vector<SurfacePoint>& patches = solution_->surfaces()->coarse.points();
    solution_->physical().settle(irradiance_, [&](int patch, const Vec4& scattered) -> Vec4 {
        Vec4 sum = Vec4::Zero();
        if (!solution_->world().isReal(patches[patch])) {
            return sum;
        }
        const std::vector<int>& members = solution_->members(patch);
        const Vec4 lacking = bounced_[patch] + ambient - scattered;
        for (const int i : members) {
            const auto& [least, most] = ranges_[i];
            const Vec4 projected =
                occluded_[i] != 0 ? least : Vec4((direct_[i] + lacking).cwiseMax(least).cwiseMin(most));
            sum += solution_->elements()[i].albedo.cwiseProduct(projected + scattered);
        }
        return sum / static_cast<float>(members.size());
    });
    return true;
}

void Scatter::findRanges() {
    parallelFor(static_cast<int>(realElements_.size()), [&](int real) {
        const Spot& spot = solution_->elements()[realElements_[real]].spot;
        Range range;
        for (const Beam& beam : beams_) {
            const Vec3 toProjector = beam.lookout.origin - spot.position;
            const float cosine = toProjector.normalized().dot(spot.normal);
            if (beam.live && cosine > 0 && beam.lookout.sees(spot.position) &&
                !solution_->world().realRays().blocked(spot.position, toProjector, 1)) {
                const Rgb full = beam.intensity * (cosine / std::max(toProjector.squaredNorm(), 1e-6F));
                range.least.head<3>() += beam.blackLevel * full;
                range.most.head<3>() += full;
            }
        }
        ranges_[realElements_[real]] = range;
    });
}

void Scatter::findOcclusions() {
    const World& world = solution_->world();
    parallelFor(static_cast<int>(realElements_.size()), [&](int real) {
        const Spot& spot = solution_->elements()[realElements_[real]].spot;
        const bool occluded = std::ranges::any_of(eyes_, [&](const Eye& eye) {
            const Vec3 toEye = eye.view.origin - spot.position;
            return toEye.dot(spot.facing) > 0 && eye.overlays(spot.position) &&
                   world.shownRays().blocked(spot.position, toEye, 1) &&
                   !world.realRays().blocked(spot.position, toEye, 1);
        });
        occluded_[realElements_[real]] = occluded ? 1 : 0;
    });
}

} // namespace penumbra::showcase
