penumbra_layer(app PUBLIC penumbra_widgets)

add_executable(penumbra main.cpp)
target_link_libraries(penumbra PRIVATE penumbra_app)
set_target_properties(penumbra PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
