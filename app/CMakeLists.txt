find_package(Qt6 REQUIRED COMPONENTS DBus)
pkg_check_modules(liblo REQUIRED IMPORTED_TARGET liblo)
pkg_check_modules(xcb REQUIRED IMPORTED_TARGET xcb)

penumbra_layer(app PUBLIC penumbra_widgets PRIVATE Qt6::Network Qt6::DBus PkgConfig::liblo PkgConfig::xcb)

target_compile_options(penumbra_app PRIVATE $<$<CONFIG:Release>:-O1>)

add_executable(penumbra main.cpp)
target_link_libraries(penumbra PRIVATE penumbra_app penumbra_translations)
set_target_properties(penumbra PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
