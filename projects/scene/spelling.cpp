#include "projects/scene/spelling.h"

#include "core/image.h"

namespace penumbra {
namespace {

/// The fewest letters to add, drop, change or swap with a neighbour.
int editDistance(const QString& a, const QString& b) {
    Image<int> cost(static_cast<int>(a.size()) + 1, static_cast<int>(b.size()) + 1, 0);
    for (int j = 0; j < cost.height; ++j) {
        for (int i = 0; i < cost.width; ++i) {
            int& here = cost.at(i, j);
            if (i == 0 || j == 0) {
                here = i + j;
                continue;
            }
            here = std::min(
                {cost.at(i - 1, j) + 1, cost.at(i, j - 1) + 1, cost.at(i - 1, j - 1) + (a[i - 1] == b[j - 1] ? 0 : 1)});
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
                here = std::min(here, cost.at(i - 2, j - 2) + 1);
            }
        }
    }
    return cost.pixels.back();
}

} // namespace

QString nearestSpelling(const QString& typed, const QStringList& choices) {
    const QString word = typed.left(64).trimmed().toLower();
    QString nearest;
    int least = std::numeric_limits<int>::max();
    for (const QString& choice : choices) {
        const int distance = editDistance(word, choice);
        const bool shortened = word.size() >= 3 && (choice.startsWith(word) || word.startsWith(choice));
        if (distance < least && (shortened || distance <= std::max<qsizetype>(1, choice.size() / 3))) {
            least = distance;
            nearest = choice;
        }
    }
    return nearest;
}

} // namespace penumbra
