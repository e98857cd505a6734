# The GLSL is compiled into the program as Qt resources under :/shaders.
file(GLOB_RECURSE shaders CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *.glsl *.vert *.frag *.comp)
add_library(penumbra_shaders STATIC shader_source.cpp)
target_include_directories(penumbra_shaders PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(penumbra_shaders PRIVATE Qt6::Core)
qt_add_resources(penumbra_shaders shaders PREFIX /shaders FILES ${shaders})
