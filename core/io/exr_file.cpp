#include "core/io/exr_file.h"

#include "core/io/files.h"

#include <ImfChannelList.h>
#include <ImfFrameBuffer.h>
#include <ImfInputPart.h>
#include <ImfMultiPartInputFile.h>
#include <ImfOutputFile.h>
#include <ImfPartType.h>
#include <ImfRgbaFile.h>
#include <ImfStandardAttributes.h>
#include <ImfStdIO.h>

#include <bit>
#include <set>

namespace penumbra {
namespace {

constexpr std::array<const char*, 3> colourNames{"R", "G", "B"};

/// Where a file keeps its picture.
struct Source {
    enum class Kind { Colour, Luminance, LuminanceChroma };
    int part = 0;
    std::string prefix; ///< a layer's name with its dot, or empty
    Kind kind = Kind::Colour;
};

std::optional<Source::Kind> kindOf(const Imf::ChannelList& channels, const std::string& prefix) {
    const auto has = [&](const char* name) { return channels.findChannel(prefix + name) != nullptr; };
    if (std::ranges::all_of(colourNames, has)) {
        return Source::Kind::Colour;
    }
    // Inside a layer, Y is more often a normal's or a position's than a luminance.
    if (prefix.empty() && has("Y")) {
        return has("RY") || has("BY") ? Source::Kind::LuminanceChroma : Source::Kind::Luminance;
    }
    return std::nullopt;
}

/// Every picture in the file, those outside layers first.
std::vector<Source> sourcesIn(const Imf::MultiPartInputFile& input) {
    std::vector<Source> sources;
    for (int part = 0; part < input.parts(); ++part) {
        const Imf::Header& header = input.header(part);
        if (header.hasType() && Imf::isDeepData(header.type())) {
            continue;
        }
        std::set<std::string> layers;
        header.channels().layers(layers);
        layers.insert("");
        for (const std::string& layer : layers) {
            const std::string prefix = layer.empty() ? layer : layer + '.';
            const auto kind = kindOf(header.channels(), prefix);
            // The library rebuilds subsampled chroma in the first part only.
            if (kind && (part == 0 || kind != Source::Kind::LuminanceChroma)) {
                sources.push_back({part, prefix, *kind});
            }
        }
    }
    std::ranges::stable_partition(
        sources, [](const Source& source) { return source.prefix.empty() || source.prefix.ends_with("Combined."); });
    return sources;
}

RgbImage blackImage(const Path& file, const Imath::Box2i& window) {
    const qint64 width = qint64{window.max.x} - window.min.x + 1;
    const qint64 height = qint64{window.max.y} - window.min.y + 1;
    requireSaneSize(file, width, height);
    return {static_cast<int>(width), static_cast<int>(height), Rgb::Zero()};
}

Imf::Slice sliceOf(const RgbImage& image, int channel, const Imath::Box2i& window) {
    return Imf::Slice::Make(Imf::FLOAT, &image.pixels.front()[channel], window, sizeof(Rgb), sizeof(Rgb) * image.width);
}

RgbImage readDataWindow(const Path& file, Imf::MultiPartInputFile& input, const Source& source) {
    const Imath::Box2i window = input.header(source.part).dataWindow();
    RgbImage image = blackImage(file, window);
    if (source.kind == Source::Kind::LuminanceChroma) {
        Imf::RgbaInputFile halves(file.c_str());
        std::vector<Imf::Rgba> pixels(image.pixels.size());
        halves.setFrameBuffer(Imf::ComputeBasePointer(pixels.data(), window), 1, image.width);
        halves.readPixels(window.min.y, window.max.y);
        std::ranges::transform(pixels, image.pixels.begin(), [](const Imf::Rgba& p) { return Rgb(p.r, p.g, p.b); });
        return image;
    }
    const bool grey = source.kind == Source::Kind::Luminance;
    Imf::FrameBuffer buffer;
    for (int channel = 0; channel < (grey ? 1 : 3); ++channel) {
        buffer.insert(source.prefix + (grey ? "Y" : colourNames[channel]), sliceOf(image, channel, window));
    }
    Imf::InputPart part(input, source.part);
    part.setFrameBuffer(buffer);
    part.readPixels(window.min.y, window.max.y);
    if (grey) {
        for (Rgb& pixel : image.pixels) {
            pixel = Rgb::Constant(pixel.x());
        }
    }
    return image;
}

void convertToRec709(RgbImage& image, const Imf::Chromaticities& primaries) {
    const Imf::Chromaticities rec709;
    if (primaries == rec709) {
        return;
    }
    // Imath multiplies rows by matrices, so its storage read by columns is the matrix for our column vectors.
    const Imath::M44f forRows = Imf::RGBtoXYZ(primaries, 1) * Imf::XYZtoRGB(rec709, 1);
    const Mat3 rec709FromFile = Eigen::Map<const Mat4>(forRows.getValue()).topLeftCorner<3, 3>();
    for (Rgb& pixel : image.pixels) {
        pixel = rec709FromFile * pixel;
    }
}

RgbImage cropToDisplay(const Path& file, const RgbImage& data, const Imf::Header& header, Warnings& warnings) {
    const Imath::Box2i& from = header.dataWindow();
    const Imath::Box2i& to = header.displayWindow();
    RgbImage shown = blackImage(file, to);
    for (int y = std::max(from.min.y, to.min.y); y <= std::min(from.max.y, to.max.y); ++y) {
        for (int x = std::max(from.min.x, to.min.x); x <= std::min(from.max.x, to.max.x); ++x) {
            shown.at(x - to.min.x, y - to.min.y) = data.at(x - from.min.x, y - from.min.y);
        }
    }
    if (!from.intersects(to.min) || !from.intersects(to.max)) {
        warnings.push_back({file, FileText::tr("The stored pixels do not fill the display window."),
                            FileText::tr("The rest is black.")});
    }
    return shown;
}

ExrPicture readOrThrow(const Path& file, Warnings& warnings) {
    Imf::MultiPartInputFile input(file.c_str());
    const std::vector<Source> sources = sourcesIn(input);
    if (sources.empty()) {
        throw InputError(file, FileText::tr("The file has no flat picture with R, G and B channels or a Y channel."),
                         FileText::tr("Export it as an RGB picture."));
    }
    const Source& source = sources.front();
    const Imf::Header& header = input.header(source.part);
    if (sources.size() > 1) {
        const std::string name = source.prefix.empty() && header.hasName() ? header.name() : source.prefix + "RGB";
        warnings.push_back({file, FileText::tr("The file holds several pictures."),
                            FileText::tr("\"%1\" is used.").arg(QString::fromStdString(name))});
    }
    ExrPicture picture{readDataWindow(file, input, source)};
    if (Imf::hasChromaticities(header) && source.kind != Source::Kind::Luminance) {
        convertToRec709(picture.image, Imf::chromaticities(header));
    }
    if (Imf::hasEnvmap(header)) {
        // An environment map is defined on the data window.
        picture.layout =
            Imf::envmap(header) == Imf::ENVMAP_CUBE ? ExrPicture::Layout::Cube : ExrPicture::Layout::LatLong;
    } else if (header.dataWindow() != header.displayWindow()) {
        picture.image = cropToDisplay(file, picture.image, header, warnings);
    }
    return picture;
}

void writeExrAs(const Path& file, const RgbImage& image, Imf::PixelType type, Imf::Compression compression) {
    Imf::Header header(image.width, image.height);
    header.compression() = compression;
    // The library converts between types only when it reads.
    const float* values = image.pixels.front().data();
    const std::vector<half> halves(values, values + (type == Imf::HALF ? 3 * image.pixels.size() : 0));
    Imf::FrameBuffer buffer;
    for (int channel = 0; channel < 3; ++channel) {
        header.channels().insert(colourNames[channel], Imf::Channel(type));
        buffer.insert(colourNames[channel], type == Imf::HALF ? Imf::Slice::Make(type, &halves[channel],
                                                                                 header.dataWindow(), 3 * sizeof(half))
                                                              : sliceOf(image, channel, header.dataWindow()));
    }
    // Encoded in memory, since the library swallows a failure to write the file's last bytes.
    Imf::StdOSStream stream;
    {
        Imf::OutputFile output(stream, header);
        output.setFrameBuffer(buffer);
        output.writePixels(image.height);
    }
    const std::string bytes = stream.str();
    writeBytes(file, QByteArray::fromRawData(bytes.data(), std::ssize(bytes)));
}

} // namespace

bool isExr(const QByteArray& firstBytes) {
    return firstBytes.startsWith("\x76\x2f\x31\x01");
}

ExrPicture readExr(const Path& file, Warnings& warnings) {
    requireFile(file);
    try {
        return readOrThrow(file, warnings);
    } catch (const InputError&) {
        throw;
    } catch (const std::exception& error) {
        throw damagedFile(file, QString::fromLocal8Bit(error.what()).remove('"' + toQString(file) + '"'));
    }
}

void writeExr(const Path& file, const RgbImage& image) {
    writeExrAs(file, image, Imf::FLOAT, Imf::ZIP_COMPRESSION);
}

void writeCompactExr(const Path& file, RgbImage image) {
    constexpr std::uint32_t droppedBits = 0x1FFF;
    bool overflows = false;
    std::size_t underflows = 0;
    for (Rgb& pixel : image.pixels) {
        for (float& value : pixel) {
            value = std::bit_cast<float>((std::bit_cast<std::uint32_t>(value) + droppedBits / 2) & ~droppedBits);
        }
        const float largest = pixel.maxCoeff();
        overflows |= largest > HALF_MAX;
        underflows += largest > 0 && largest < HALF_NRM_MIN ? 1 : 0;
    }
    const bool fits = !overflows && underflows <= image.pixels.size() / 1000;
    writeExrAs(file, image, fits ? Imf::HALF : Imf::FLOAT, Imf::PIZ_COMPRESSION);
}

} // namespace penumbra
