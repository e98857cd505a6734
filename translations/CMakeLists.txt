find_package(Qt6 REQUIRED COMPONENTS LinguistTools)

file(GLOB catalogues CONFIGURE_DEPENDS *.ts)
add_library(penumbra_translations OBJECT)
target_link_libraries(penumbra_translations PRIVATE Qt6::Core)
qt_add_lrelease(penumbra_translations TS_FILES ${catalogues} QM_FILES_OUTPUT_VARIABLE compiled OPTIONS -silent)
qt_add_resources(penumbra_translations translations
  PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})
