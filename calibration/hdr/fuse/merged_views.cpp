#include "calibration/hdr/fuse/merged_views.h"

#include "calibration/hdr/hdr_text.h"
#include "calibration/hdr/merge/bracket_sorting.h"

namespace penumbra::hdr {
namespace {

MergeOptions mergeOptionsOf(const ProbeSession& session) {
    const bool round = hasCircle(session.source);
    MergeOptions options{.align = session.align && round,
                         .removeGhosts = session.removeGhosts,
                         .rim =
                             session.source == ProbeSource::MirrorBall ? Rim::Ball : (round ? Rim::Fisheye : Rim::None),
                         .projection = session.projection};
    if (const ResponseCurve given{session.response}; given.valid()) {
        options.response = given;
    }
    return options;
}

MergedView viewOf(MergedBracket merged, int probeWidth) {
    MergedView view{.fullWidth = merged.map.width(), .fullHeight = merged.map.height()};
    // Estimates need about a thousand pixels across a circle, however small the probe is.
    const double acrossPx = merged.circle ? 2 * merged.circle->radius : view.fullWidth / 2.0;
    view.shrink = std::max(static_cast<int>(acrossPx / std::max(0.7 * probeWidth, 800.0)), 1);
    if (view.shrink > 1) {
        merged.map = shrunk(merged.map, view.shrink);
    }
    const Path& file = merged.shots[merged.shots.size() / 2].shot.file;
    view.name = toQString(file.parent_path().filename() / file.filename());
    view.merged = std::move(merged);
    return view;
}

} // namespace

bool hasCircle(ProbeSource source) {
    return source == ProbeSource::Fisheye || source == ProbeSource::DualFisheye || source == ProbeSource::MirrorBall;
}

std::vector<MergedView> mergeViews(const ProbeSession& session, int width, Warnings& warnings,
                                   const Progress& progress) {
    std::vector<std::pair<int, int>> parts;
    const bool dual = session.source == ProbeSource::DualFisheye;
    for (int bracket = 0; bracket < std::ssize(session.brackets); ++bracket) {
        for (int half = 0; half < (dual ? 2 : 1); ++half) {
            if (std::ranges::any_of(session.brackets[bracket].shots, &BracketShot::used)) {
                parts.emplace_back(bracket, half);
            }
        }
    }
    if (parts.empty()) {
        throw InputError({}, HdrText::tr("No photograph is in use."), HdrText::tr("Add a folder of photographs."));
    }
    std::ranges::stable_sort(parts, std::greater(), [&](const std::pair<int, int>& part) {
        return std::ranges::count_if(session.brackets[part.first].shots, &BracketShot::used);
    });
    MergeOptions options = mergeOptionsOf(session);
    std::vector<MergedView> views;
    for (const auto& [bracket, half] : parts) {
        options.half = dual ? std::optional(half) : std::nullopt;
        const auto listener = [&](const QString& step, double fraction) {
            progress.report(step, (static_cast<double>(views.size()) + fraction) / static_cast<double>(parts.size()));
        };
        MergedView view =
            viewOf(mergeBracket(session.brackets[bracket], options, warnings, {listener, progress.stop}), width);
        view.bracket = bracket;
        view.half = half;
        if (view.merged.responseRecovered) {
            options.response = view.merged.response;
        }
        views.push_back(std::move(view));
    }
    std::ranges::sort(views, {}, [](const MergedView& view) { return std::pair(view.bracket, view.half); });
    return views;
}

std::optional<ImageCircle> circleOf(const MergedView& view, const std::vector<MergedView>& views,
                                    const ProbeSession& session) {
    const auto ownCircle = [&](const MergedView& of) {
        const std::vector<ImageCircle>& set = session.brackets.at(of.bracket).circles;
        return of.half < std::ssize(set) && set[of.half].radius > 1 ? set[of.half] : of.merged.circle;
    };
    std::optional<ImageCircle> circle = ownCircle(view);
    for (const MergedView& other : views) {
        if (!circle && session.source != ProbeSource::MirrorBall && other.half == view.half &&
            other.fullWidth == view.fullWidth && other.fullHeight == view.fullHeight) {
            circle = ownCircle(other);
        }
    }
    return circle;
}

} // namespace penumbra::hdr
