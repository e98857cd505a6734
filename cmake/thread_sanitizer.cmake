# What the thread sanitizer needs to work with Qt. Other presets only compile it, so that it stays in step.
add_library(sanitizer_aids OBJECT tests/sanitizers/clone_as_fork.cpp tests/sanitizers/qt_queues.cpp)
target_link_libraries(sanitizer_aids PRIVATE Qt6::Core)
if(PENUMBRA_SANITIZE STREQUAL "thread")
  target_compile_options(sanitizer_aids PRIVATE -fno-sanitize=thread)
  link_libraries(sanitizer_aids)
endif()
