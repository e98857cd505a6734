#include "projects/store/manifest.h"

#include "core/io/files.h"
#include "core/io/text_file.h"
#include "projects/project_text.h"
#include "projects/store/archive_fields.h"

#include <QXmlStreamReader>
#include <boost/archive/xml_iarchive.hpp>
#include <boost/archive/xml_oarchive.hpp>

#include <sstream>

namespace penumbra {
namespace {

/// Boost's own header carries its version, and would keep an older Boost from reading the file.
constexpr unsigned archiveFlags = boost::archive::no_header | boost::archive::no_codecvt;

/// Reads the root element. Returns 0 if it is not ours.
int formatOf(QXmlStreamReader& xml) {
    return xml.readNextStartElement() && xml.name() == u"penumbra" ? xml.attributes().value("format").toInt() : 0;
}

void refuseNewer(int format, const Path& file) {
    if (format > manifestFormat) {
        throw InputError(file,
                         ProjectText::tr("The project has format %1, and this version reads up to format %2.")
                             .arg(format)
                             .arg(manifestFormat),
                         ProjectText::tr("Open it with a newer Penumbra. It has not been changed."));
    }
}

/// Boost trusts its input: it reserves memory for whatever length a list claims.
void requireSound(QXmlStreamReader& xml, const Path& file) {
    qulonglong claimed = 0;
    qulonglong items = 0;
    while (!xml.atEnd()) {
        if (xml.readNext() != QXmlStreamReader::StartElement) {
            continue;
        }
        if (xml.name() == u"item") {
            ++items;
        } else if (xml.name() == u"count") {
            bool valid = false;
            claimed += xml.readElementText().toUInt(&valid);
            if (!valid) {
                xml.raiseError();
            }
        }
    }
    if (xml.hasError()) {
        throw damagedFile(file, ProjectText::tr("line %1").arg(xml.lineNumber()));
    }
    if (claimed != items) {
        throw damagedFile(file, ProjectText::tr("a list is not as long as it says"));
    }
}

} // namespace

Project readManifest(const Path& file) {
    const QString text = readText(file);
    QXmlStreamReader xml(text);
    const int format = formatOf(xml);
    if (format < 1) {
        throw InputError(file, ProjectText::tr("The file is damaged, or is not a Penumbra project."),
                         ProjectText::tr("Restore it from a copy."));
    }
    refuseNewer(format, file);
    requireSound(xml, file);

    std::istringstream stream(text.mid(text.indexOf("<project")).toStdString());
    stream.imbue(std::locale::classic());
    Project project;
    try {
        boost::archive::xml_iarchive archive(stream, archiveFlags);
        store::field(archive, "project", project);
    } catch (const std::exception& error) {
        throw damagedFile(file, error.what());
    }
    return project;
}

void writeManifest(const Path& file, Project project) {
    std::ostringstream stream;
    stream.imbue(std::locale::classic());
    stream << "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<penumbra format=\"" << manifestFormat << "\">\n";
    {
        boost::archive::xml_oarchive archive(stream, archiveFlags);
        store::field(archive, "project", project);
    }
    stream << "</penumbra>\n";
    writeBytes(file, QByteArray::fromStdString(stream.str()));
}

void refuseNewerManifest(const Path& file) {
    QString text;
    try {
        text = readText(file);
    } catch (const InputError&) {
        return;
    }
    QXmlStreamReader xml(text);
    refuseNewer(formatOf(xml), file);
}

} // namespace penumbra
