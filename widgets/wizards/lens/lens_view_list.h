#pragma once

#include "widgets/wizards/lens/lens_draft.h"

#include <QTreeWidget>

namespace penumbra {

/// The draft's views, each with its residual or with why it is left out.
class LensViewList : public QTreeWidget {
    Q_OBJECT

public:
    explicit LensViewList(const LensDraft& draft);

    /// The numbers of the selected views, rising.
    [[nodiscard]] std::vector<int> chosen() const;

    /// The whole of what the list says of a view.
    [[nodiscard]] QString describe(int number) const;

    [[nodiscard]] int usableCount() const { return usableCount_; }

private:
    void refresh();

    const LensDraft& draft_;
    int usableCount_ = 0;
};

} // namespace penumbra
