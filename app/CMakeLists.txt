find_package(Qt6 REQUIRED COMPONENTS DBus)
pkg_check_modules(liblo REQUIRED IMPORTED_TARGET liblo)
pkg_check_modules(xcb REQUIRED IMPORTED_TARGET xcb)

penumbra_layer(app PUBLIC penumbra_widgets PRIVATE Qt6::Network Qt6::DBus PkgConfig::liblo PkgConfig::xcb)

add_executable(penumbra main.cpp)
target_link_libraries(penumbra PRIVATE penumbra_app)
set_target_properties(penumbra PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

find_package(Qt6 REQUIRED COMPONENTS LinguistTools)
file(GLOB catalogues CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/translations/*.ts)
qt_add_lrelease(penumbra TS_FILES ${catalogues} QM_FILES_OUTPUT_VARIABLE compiled OPTIONS -silent)
qt_add_resources(penumbra translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})
