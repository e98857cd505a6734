#include "widgets/export/range_dialog.h"

#include "widgets/forms/file_chooser.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QSpinBox>

namespace penumbra {
namespace {

struct RangeFormat {
    QString name;
    QString ending;
    bool numbered;
    bool layers = false;
};

std::vector<RangeFormat> rangeFormats() {
    return {{RangeDialog::tr("Numbered PNG pictures"), "png", true},
            {RangeDialog::tr("Numbered OpenEXR pictures, linear"), "exr", true},
            {RangeDialog::tr("Numbered OpenEXR layers for compositing"), "exr", true, true},
            {RangeDialog::tr("Lossless video"), "mkv", false},
            {RangeDialog::tr("H.264 video"), "mp4", false}};
}

} // namespace

RangeDialog::RangeDialog(Path scene, int footageFrames, QWidget* parent)
    : QDialog(parent), scene_(std::move(scene)), format_(new QComboBox), command_(new QLineEdit) {
    setObjectName("rangeDialog");
    setWindowTitle(tr("Export a Range of Frames"));
    setMinimumWidth(80 * fontMetrics().averageCharWidth());
    auto* rows = new QFormLayout(this);
    const int lastFrame = (footageFrames > 0 ? footageFrames : FrameRange::mostFrames) - 1;
    first_ = addCount("firstFrame", tr("&First frame, from 0"), 0, lastFrame, 0);
    last_ = addCount("lastFrame", tr("&Last frame"), 0, lastFrame, footageFrames > 0 ? lastFrame : 119);
    step_ = addCount("frameStep", tr("&Step"), 1, FrameRange::mostFrames, 1);
    step_->setToolTip(tr("2 takes every second frame"));
    connect(first_, &QSpinBox::valueChanged, last_, &QSpinBox::setMinimum);

    format_->setObjectName("rangeFormat");
    for (const RangeFormat& format : rangeFormats()) {
        format_->addItem(format.name);
    }
    connect(format_, &QComboBox::currentIndexChanged, this, &RangeDialog::showCommand);
    rows->addRow(tr("&Write as"), format_);
    command_->setObjectName("farmCommand");
    command_->setReadOnly(true);
    command_->setToolTip(tr("Renders the same frames of the project as it was last saved"));
    rows->addRow(tr("On a f&arm"), command_);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    buttons->button(QDialogButtonBox::Ok)->setText(tr("Export…"));
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    rows->addRow(buttons);
    showCommand();
}

QSpinBox* RangeDialog::addCount(const char* name, const QString& label, int least, int most, int value) {
    auto* box = new QSpinBox;
    box->setObjectName(name);
    box->setRange(least, most);
    box->setValue(value);
    box->setKeyboardTracking(false);
    connect(box, &QSpinBox::valueChanged, this, &RangeDialog::showCommand);
    qobject_cast<QFormLayout*>(layout())->addRow(label, box);
    return box;
}

void RangeDialog::showCommand() {
    const RangeFormat format = rangeFormats().at(format_->currentIndex());
    const QString scene = scene_.empty() ? "PROJECT" : toQString(scene_).replace('\'', R"('\'')");
    QString command = QString("penumbra render '%1' -o '%2' --frames %3-%4")
                          .arg(scene, (format.numbered ? "frame-####." : "frames.") + format.ending,
                               QString::number(first_->value()), QString::number(last_->value()));
    if (step_->value() > 1) {
        command += QString(" --every %1").arg(step_->value());
    }
    command_->setText(format.layers ? command + " --layers" : command);
}

RenderOptions RangeDialog::withChosenOutput() const {
    const RangeFormat format = rangeFormats().at(format_->currentIndex());
    const QStringList kinds{QString("%1 (*.%2)").arg(format.name, format.ending)};
    Path file =
        FileChooser::save(parentWidget(), windowTitle(), kinds, format.numbered ? tr("frame-####") : tr("frames"))
            .first;
    if (format.numbered && !file.empty() && !NumberedName::of(file)) {
        file.replace_filename(file.stem().string() + "-####" + file.extension().string());
    }
    return {
        .output = file, .frames = FrameRange{first_->value(), last_->value(), step_->value()}, .layers = format.layers};
}

} // namespace penumbra
