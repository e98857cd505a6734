find_package(embree 3 REQUIRED)
find_package(OpenEXR 3.1 REQUIRED)
pkg_check_modules(assimp REQUIRED IMPORTED_TARGET assimp)
pkg_check_modules(ffmpeg REQUIRED IMPORTED_TARGET libavformat libavcodec libavutil libswscale)
pkg_check_modules(exif REQUIRED IMPORTED_TARGET libexif)
find_package(TIFF REQUIRED)
find_package(ZLIB REQUIRED)
# The thread-safe build, by its name: its pkg-config file would ask for OpenMP in our own sources.
find_library(LIBRAW_LIBRARY raw_r REQUIRED)

# Pictures go through Qt, which is loaded anyway: OpenCV's codecs would add GDAL and its libraries to every start.
penumbra_layer(core
  PUBLIC Qt6::Core Eigen3::Eigen Threads::Threads
  PRIVATE embree Qt6::Gui OpenEXR::OpenEXR PkgConfig::assimp PkgConfig::ffmpeg PkgConfig::exif TIFF::TIFF
    ZLIB::ZLIB ${LIBRAW_LIBRARY})
