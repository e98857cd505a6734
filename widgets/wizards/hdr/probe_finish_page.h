#pragma once

#include "widgets/wizards/hdr/probe_page.h"

class QLineEdit;

namespace penumbra {

class Document;
class HdrInspector;

/// The probe as the project will get it, and where its file goes.
class ProbeFinishPage : public ProbePage {
    Q_OBJECT

public:
    ProbeFinishPage(ProbeDraft& draft, HdrInspector* inspector, Document& document);

    /// Writes the file, and changes the project in one step of its history.
    bool validatePage() override;

protected:
    bool display() override;

private:
    [[nodiscard]] Verdict wholeVerdict() const;

    HdrInspector* inspector_;
    Document& document_;
    QLineEdit* folder_;
};

} // namespace penumbra
