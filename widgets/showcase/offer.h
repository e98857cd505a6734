#pragma once

#include "projects/records/showcase.h"
#include "widgets/document/document.h"

#include <QAction>

namespace penumbra {

/// Calls `follow` now, and whenever the project becomes a showcase or stops being one, while `context` lives.
inline void followKind(Document& document, QObject* context, const std::function<void(bool showcase)>& follow) {
    const bool now = isShowcase(document.project());
    follow(now);
    QObject::connect(&document, &Document::changed, context, [&document, follow, known = now]() mutable {
        if (std::exchange(known, isShowcase(document.project())) != isShowcase(document.project())) {
            follow(known);
        }
    });
}

inline void offerInShowcase(QAction* action, Document& document) {
    followKind(document, action, [action](bool showcase) { action->setVisible(showcase); });
}

inline void offerOutsideShowcase(QAction* action, Document& document) {
    followKind(document, action, [action](bool showcase) { action->setVisible(!showcase); });
}

} // namespace penumbra
