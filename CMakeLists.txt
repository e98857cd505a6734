cmake_minimum_required(VERSION 3.25)
project(Penumbra VERSION 0.1.0 LANGUAGES C CXX)

include(cmake/toolchain.cmake)
include(cmake/layer.cmake)

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Gui Network SerialPort Widgets Charts 3DCore 3DRender 3DExtras Test)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(PkgConfig REQUIRED)
find_package(Threads REQUIRED)
include(cmake/opencv.cmake)

# In the order of the layers: each includes only from those before it.
add_subdirectory(core)
add_subdirectory(projects)
add_subdirectory(calibration)
add_subdirectory(capture)
add_subdirectory(shaders)
add_subdirectory(render)
add_subdirectory(widgets)
add_subdirectory(app)
add_subdirectory(benchmarks)

include(CTest)
if(BUILD_TESTING)
  add_subdirectory(tests)
endif()
