#include "calibration/hdr/fuse/view_placing.h"

#include "calibration/hdr/fuse/view_search.h"
#include "calibration/hdr/hdr_text.h"
#include "core/parallel.h"

#include <set>

namespace penumbra::hdr {
namespace {

/// Detail that was lined up by chance agrees less than the first; above the second there is no need to look further.
constexpr double leastAgreement = 0.5;
constexpr double clearAgreement = 0.75;

/// A layout of just these two views, if they overlap.
std::optional<ViewLayout> placePair(const std::vector<ComparedView>& views, const ViewLayout& known, int placed,
                                    int added, LayoutUnknowns unknowns, const Progress& progress) {
    std::optional<ViewLayout> best;
    double agreement = leastAgreement;
    const auto tryGuesses = [&](const std::vector<ViewGuess>& guesses, int coarsest) {
        for (std::size_t i = 0; i < guesses.size() && agreement < clearAgreement; ++i) {
            progress.throwIfCancelled();
            ViewLayout layout = known;
            std::ranges::fill(layout.aims, std::nullopt);
            layout.aims[placed] = known.aims[placed];
            layout.aims[added] = {guesses[i].secondFromFirst * known.aims[placed]->cameraFromProbe};
            layout.fieldDeg = unknowns.field ? guesses[i].fieldDeg : known.fieldDeg;
            layout = refineLayout(views, layout, unknowns, coarsest, 1500);
            const OverlapFit fit = fitOf(views, layout);
            if (fit.agreement > agreement && fit.sphereShare > 0.004) {
                agreement = fit.agreement;
                best = layout;
            }
        }
    };
    if (const ViewLens lens = views[placed].lens().withField(known.fieldDeg);
        !lens.mirrored() && lens.fieldDeg() > 170) {
        tryGuesses(guessOpposite(views[placed], views[added], known.fieldDeg), 2);
    }
    if (agreement < clearAgreement) {
        tryGuesses(guessAnyTurn(views[placed], views[added], known.fieldDeg), 3);
    }
    return best;
}

} // namespace

ViewLayout placeViews(const std::vector<ComparedView>& views, ViewLayout layout, LayoutUnknowns unknowns,
                      const Progress& progress) {
    const int count = static_cast<int>(views.size());
    std::vector<int> order{0};
    for (std::size_t next = 0; next < order.size(); ++next) {
        const int placed = order[next];
        for (int added = 1; added < count; ++added) {
            if (layout.aims[added]) {
                continue;
            }
            progress.report(HdrText::tr("Finding the overlaps"), 0.6 * static_cast<double>(order.size()) / count);
            if (const auto pair = placePair(views, layout, placed, added, unknowns, progress)) {
                // Either of the two may have been the one to move.
                const ViewLayout::Aim& from = *pair->aims[placed];
                const ViewLayout::Aim& to = *pair->aims[added];
                layout.aims[added] = {to.cameraFromProbe * from.cameraFromProbe.transpose() *
                                          layout.aims[placed]->cameraFromProbe,
                                      to.logGain - from.logGain + layout.aims[placed]->logGain};
                layout.fieldDeg = pair->fieldDeg;
                layout.vignetting = pair->vignetting;
                order.push_back(added);
            }
        }
    }
    progress.report(HdrText::tr("Estimating the lens"), 0.6);
    return refineLayout(views, layout, unknowns, order.size() > 2 ? 2 : 0, 16000 / static_cast<int>(order.size()));
}

} // namespace penumbra::hdr
