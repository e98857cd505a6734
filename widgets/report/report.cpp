#include "widgets/report/report.h"

#include "core/io/files.h"

#include <QAbstractTextDocumentLayout>
#include <QBuffer>
#include <QDateTime>
#include <QPainter>
#include <QPdfWriter>
#include <QTextDocument>

namespace penumbra {
namespace {

constexpr int reportDpi = 96;
constexpr int footHeight = 28;

QString asHtml(const QString& text) {
    return text.trimmed().toHtmlEscaped().replace('\n', "<br>");
}

QString dateText(const std::string& iso) {
    const QDateTime time = QDateTime::fromString(QString::fromStdString(iso), Qt::ISODate);
    return time.isValid() ? time.toString("yyyy-MM-dd HH:mm") : QString("–");
}

/// With a sign, since the page may be printed in grey.
QString standingHtml(const ProjectStep::Calibration& standing) {
    using State = ProjectStep::State;
    const auto [sign, colour] = standing.state == State::Done     ? std::pair("✓", "#1c6b36")
                                : standing.state == State::Failed ? std::pair("✗", "#a8261c")
                                : standing.state == State::ToDo   ? std::pair("○", "#555555")
                                                                  : std::pair("!", "#8a5a00");
    return QString("<b style='color:%1'>%2 %3</b>").arg(colour, sign, asHtml(standing.summary));
}

QString rowHtml(const QStringList& cells) {
    return "<tr><td>" + cells.join("</td><td>") + "</td></tr>";
}

constexpr const char* tableHtml = "<table width='100%' cellpadding='3' style='margin-top:10px; margin-bottom:6px'>";

QString overviewHtml(const QString& name, const std::vector<Report::Section>& sections) {
    const QString made = Report::tr("Hand-over report, made by Penumbra %1 on %2")
                             .arg(PENUMBRA_VERSION, QDate::currentDate().toString(Qt::ISODate));
    QString html = QString("<h1>%1</h1><p>%2</p>").arg(asHtml(name), asHtml(made)) + tableHtml;
    for (const Report::Section& section : sections) {
        html += rowHtml({asHtml(section.standing.title), standingHtml(section.standing), dateText(section.date)});
    }
    const QString method = Report::tr("The states are those that the project recorded. The verdicts and plots below "
                                      "come from solving again the observations that it keeps.");
    return html + "</table><p>" + asHtml(method) + "</p>";
}

QString sectionHtml(const Report::Section& section, bool first, int width, QTextDocument& document) {
    QString html = QString("<h2 %1>%2</h2><p>%3 &nbsp; %4</p><p>%5</p>")
                       .arg(first || section.figures.empty() ? "" : "style='page-break-before:always'",
                            asHtml(section.standing.title), standingHtml(section.standing),
                            asHtml(section.standing.reason), asHtml(section.verdict)) +
                   tableHtml;
    if (!section.date.empty()) {
        html += rowHtml({asHtml(Report::tr("Date")), dateText(section.date)});
    }
    for (const auto& [name, value] : section.facts) {
        html += rowHtml({asHtml(name), asHtml(value)});
    }
    html += "</table><table width='100%' cellpadding='5' style='margin-top:8px'>";
    for (std::size_t i = 0; i < section.figures.size(); ++i) {
        const Report::Figure& figure = section.figures[i];
        const QString url = "figure:" + QString::number(figure.picture.cacheKey());
        document.addResource(QTextDocument::ImageResource, QUrl(url), figure.picture);
        const QSize size = figure.picture.size().scaled(width / 2 - 16, width / 2, Qt::KeepAspectRatio);
        html += QString("%1<td width='50%'><img src='%2' width='%3' height='%4'><br><small>%5</small></td>")
                    .arg(i % 2 == 0 ? "<tr>" : "", url, QString::number(size.width()), QString::number(size.height()),
                         asHtml(figure.caption));
    }
    return html + "</table>";
}

} // namespace

void Report::write(const Project& project, const QString& name, const Path& file, const Progress& progress) {
    if (extensionOf(file) != ".pdf") {
        throw InputError(file, tr("A report is a PDF document."), tr("End the name with .pdf."));
    }
    const std::vector<Section> sections = sectionsOf(project, progress);
    QBuffer bytes;
    bytes.open(QIODevice::WriteOnly);
    QPdfWriter pdf(&bytes);
    pdf.setTitle(name);
    pdf.setCreator("Penumbra " PENUMBRA_VERSION);
    pdf.setResolution(reportDpi);
    pdf.setPageSize(QPageSize(QPageSize::A4));
    pdf.setPageMargins({18, 16, 18, 12}, QPageLayout::Millimeter);
    const QSize page(pdf.width(), pdf.height() - footHeight);

    QTextDocument document;
    document.documentLayout()->setPaintDevice(&pdf);
    const QFont font("DejaVu Sans", 9);
    document.setDefaultFont(font);
    document.setPageSize(page);
    QString html = overviewHtml(name, sections);
    for (const Section& section : sections) {
        html += sectionHtml(section, &section == sections.data(), page.width(), document);
    }
    document.setHtml(html);

    QPainter painter(&pdf);
    painter.setFont(font);
    for (int number = 0; number < document.pageCount(); ++number) {
        progress.throwIfCancelled();
        if (number > 0) {
            pdf.newPage();
        }
        QAbstractTextDocumentLayout::PaintContext context;
        context.palette = QPalette(Qt::white, Qt::white);
        context.clip = QRect(QPoint(0, number * page.height()), page);
        painter.save();
        painter.translate(0, -context.clip.top());
        painter.setClipRect(context.clip);
        document.documentLayout()->draw(&painter, context);
        painter.restore();
        painter.drawText(QRect(0, page.height(), page.width(), footHeight), Qt::AlignBottom | Qt::AlignRight,
                         tr("Page %1 of %2").arg(number + 1).arg(document.pageCount()));
    }
    painter.end();
    writeBytes(file, bytes.data());
}

} // namespace penumbra
