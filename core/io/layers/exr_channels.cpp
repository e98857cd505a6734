#include "core/io/layers/exr_channels.h"

#include "core/io/files.h"

#include <IexBaseExc.h>
#include <ImfChannelList.h>
#include <ImfFrameBuffer.h>
#include <ImfHeader.h>
#include <ImfInputFile.h>
#include <ImfOutputFile.h>
#include <ImfStdIO.h>

namespace penumbra {

void writeExrChannels(const Path& file, int width, int height, const std::vector<ExrChannel>& channels) {
    Imf::Header header(width, height);
    header.compression() = Imf::ZIPS_COMPRESSION;
    Imf::FrameBuffer buffer;
    for (const ExrChannel& channel : channels) {
        header.channels().insert(channel.name, Imf::Channel(Imf::FLOAT));
        buffer.insert(channel.name,
                      Imf::Slice::Make(Imf::FLOAT, channel.first, header.dataWindow(), channel.stride * sizeof(float)));
    }
    // The library would not tell of a failure to write a file's last bytes.
    Imf::StdOSStream inMemory;
    auto output = std::make_unique<Imf::OutputFile>(inMemory, header);
    output->setFrameBuffer(buffer);
    output->writePixels(height);
    output.reset();
    writeBytes(file, QByteArray::fromStdString(inMemory.str()));
}

Image<float> readExrChannel(const Path& file, const std::string& name) {
    requireFile(file);
    try {
        Imf::InputFile input(file.c_str());
        if (input.header().channels().findChannel(name) == nullptr) {
            throw InputError(file, FileText::tr("The picture has no channel \"%1\".").arg(QString::fromStdString(name)),
                             FileText::tr("Render it again with its layers."));
        }
        const Imath::Box2i window = input.header().dataWindow();
        requireSaneSize(file, qint64{window.max.x} - window.min.x + 1, qint64{window.max.y} - window.min.y + 1);
        Image<float> values(window.size().x + 1, window.size().y + 1, 0);
        Imf::FrameBuffer buffer;
        buffer.insert(name, Imf::Slice::Make(Imf::FLOAT, values.pixels.data(), window));
        input.setFrameBuffer(buffer);
        input.readPixels(window.min.y, window.max.y);
        return values;
    } catch (const Iex::BaseExc& error) {
        throw damagedFile(file, QString::fromLocal8Bit(error.what()));
    }
}

} // namespace penumbra
