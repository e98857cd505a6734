find_package(embree 3 REQUIRED)
find_package(OpenEXR 3.1 REQUIRED)
pkg_check_modules(assimp REQUIRED IMPORTED_TARGET assimp)
pkg_check_modules(ffmpeg REQUIRED IMPORTED_TARGET libavformat libavcodec libavutil libswscale)

# Pictures go through Qt, which is loaded anyway: OpenCV's codecs would add GDAL and its libraries to every start.
penumbra_layer(core
  PUBLIC Qt6::Core Eigen3::Eigen Threads::Threads
  PRIVATE embree Qt6::Gui OpenEXR::OpenEXR PkgConfig::assimp PkgConfig::ffmpeg)
