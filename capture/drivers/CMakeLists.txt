# Debian's pkg-config file for Aravis names libusb's, which its package does not bring.
find_path(ARAVIS_INCLUDE_DIR arv.h PATH_SUFFIXES aravis-0.8 REQUIRED)
find_library(ARAVIS_LIBRARY aravis-0.8 REQUIRED)
pkg_check_modules(gio REQUIRED IMPORTED_TARGET gio-2.0)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(penumbra_cameras MODULE ${sources} ../devices/device_clock.cpp)
set_target_properties(penumbra_cameras PROPERTIES LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
penumbra_compile_by_folder(penumbra_cameras ${sources})
target_link_libraries(penumbra_cameras PRIVATE
  penumbra_core opencv::videoio opencv::imgproc opencv::core ${ARAVIS_LIBRARY} PkgConfig::gio)
target_include_directories(penumbra_cameras SYSTEM PRIVATE ${ARAVIS_INCLUDE_DIR})
# A sanitizer's functions come from the program that loads the module.
if(NOT PENUMBRA_SANITIZE)
  target_link_options(penumbra_cameras PRIVATE -Wl,--no-undefined)
endif()
