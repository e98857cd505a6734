add_executable(growth growth.cpp)
target_link_libraries(growth PRIVATE penumbra_render)
