#include "calibration/lens/board.h"
#include "calibration/lens/board_print.h"
#include "calibration/lens/lens_text.h"
#include "core/io/files.h"

// Qt's PDF writer needs a windowing platform for its fonts, and a page of boxes and circles is little to write.
namespace penumbra {
namespace {

struct PaperSize {
    const char* name;
    double longMm;
    double shortMm;
};

constexpr std::array paperSizes{PaperSize{"Letter", 279.4, 215.9},  PaperSize{"A4", 297, 210},
                                PaperSize{"Tabloid", 431.8, 279.4}, PaperSize{"A3", 420, 297},
                                PaperSize{"A2", 594, 420},          PaperSize{"A1", 841, 594},
                                PaperSize{"A0", 1189, 841}};

QByteArray pdfOperation(std::initializer_list<double> operands, const char* name) {
    QByteArray text;
    for (const double operand : operands) {
        text += QByteArray::number(operand, 'f', 6) + ' ';
    }
    return text + name + '\n';
}

/// In millimetres from the middle of the board, y down. It is all one path, so that no seam shows between cells.
QByteArray pdfInk(const BoardPrint& print) {
    QByteArray path;
    for (const Eigen::AlignedBox2d& box : print.boxes()) {
        path += pdfOperation(
            {box.min().x() * 1000, box.min().y() * 1000, box.sizes().x() * 1000, box.sizes().y() * 1000}, "re");
    }
    for (const Vec2d& centreM : print.discs()) {
        Vec2d from(print.discRadiusM() * 1000, 0);
        const Vec2d centre = centreM * 1000;
        path += pdfOperation({centre.x() + from.x(), centre.y()}, "m");
        for (int quarter = 0; quarter < 4; ++quarter) {
            constexpr double handle = 0.551915; // of the cubic that is nearest to a quarter circle
            const Vec2d to(-from.y(), from.x());
            const Vec2d first = centre + from + handle * to;
            const Vec2d second = centre + to + handle * from;
            path += pdfOperation(
                {first.x(), first.y(), second.x(), second.y(), centre.x() + to.x(), centre.y() + to.y()}, "c");
            from = to;
        }
    }
    return path + "f\n";
}

/// In millimetres from the bottom left of the page.
QByteArray pdfCaption(const Board& board) {
    // A PDF reader's own Helvetica has only Latin letters.
    const QString advice = LensText::tr("Print at 100%: the rule is 100 mm.");
    const QString caption =
        (advice == QString::fromLatin1(advice.toLatin1()) ? advice : "100%: 100 mm") + "   " + boardText(board);
    QByteArray drawing = "0.45 g 0.45 G 0.2 w 12 7 m 112 7 l\n";
    for (int mm = 12; mm <= 112; mm += 10) {
        drawing += pdfOperation({1.0 * mm, 7}, "m") + pdfOperation({1.0 * mm, 8.5}, "l");
    }
    return drawing + "S BT /F1 2.2 Tf 115 7 Td <" + caption.toLatin1().toHex() + "> Tj ET\n";
}

QByteArray pdfDocument(const Vec2d& pagePoints, const QByteArray& content) {
    const QByteArrayList objects{
        "<< /Type /Catalog /Pages 2 0 R /ViewerPreferences << /PrintScaling /None >> >>",
        "<< /Type /Pages /Kids [3 0 R] /Count 1 >>",
        "<< /Type /Page /Parent 2 0 R /Contents 4 0 R /Resources << /Font << /F1 5 0 R >> >> /MediaBox [" +
            pdfOperation({0, 0, pagePoints.x(), pagePoints.y()}, "] >>"),
        "<< /Length " + QByteArray::number(content.size()) + " >>\nstream\n" + content + "\nendstream",
        "<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica /Encoding /WinAnsiEncoding >>"};
    QByteArray document = "%PDF-1.6\n";
    QByteArray table = "xref\n0 6\n0000000000 65535 f \n";
    for (qsizetype i = 0; i < objects.size(); ++i) {
        table += QByteArray::number(document.size()).rightJustified(10, '0') + " 00000 n \n";
        document += QByteArray::number(i + 1) + " 0 obj\n" + objects[i] + "\nendobj\n";
    }
    return document + table + "trailer\n<< /Size 6 /Root 1 0 R >>\nstartxref\n" + QByteArray::number(document.size()) +
           "\n%%EOF\n";
}

} // namespace

QStringList paperNames() {
    QStringList names;
    for (const PaperSize& size : paperSizes) {
        names << size.name;
    }
    return names;
}

QString writeBoardPdf(const Path& file, const Board& board, const QString& paper) {
    checkBoard(board);
    const BoardPrint print(board);
    const Vec2d inkMm = print.bounds().sizes() * 1000;
    constexpr double marginMm = 4.5; // printers leave that blank
    constexpr double captionMm = 7;
    for (const PaperSize& size : paperSizes) {
        const Vec2d pageMm =
            inkMm.x() >= inkMm.y() ? Vec2d(size.longMm, size.shortMm) : Vec2d(size.shortMm, size.longMm);
        const bool wanted = paper.isEmpty() ? size.name[0] == 'A' : paper == size.name;
        if (!wanted || inkMm.x() + 2 * marginMm > pageMm.x() || inkMm.y() + 2 * marginMm + captionMm > pageMm.y()) {
            continue;
        }
        constexpr double pointsPerMm = 72 / 25.4;
        const double middleMm = std::max(pageMm.y() / 2, inkMm.y() / 2 + marginMm + captionMm);
        const QByteArray content = pdfOperation({pointsPerMm, 0, 0, pointsPerMm, 0, 0}, "cm q") + pdfCaption(board) +
                                   "Q " + pdfOperation({1, 0, 0, -1, pageMm.x() / 2, middleMm}, "cm") + pdfInk(print);
        writeBytes(file, pdfDocument(pageMm * pointsPerMm, content));
        return size.name;
    }
    throw InputError(file,
                     LensText::tr("The board is %1 × %2 mm, and does not fit on %3 paper.")
                         .arg(qRound(inkMm.x()))
                         .arg(qRound(inkMm.y()))
                         .arg(paper.isEmpty() ? "A0" : paper),
                     LensText::tr("Choose larger paper, or a smaller spacing."));
}

} // namespace penumbra
