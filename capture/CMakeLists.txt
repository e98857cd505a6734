penumbra_layer(capture PUBLIC penumbra_calibration PRIVATE Qt6::Network Qt6::SerialPort)

# The camera drivers are a module of their own, which is loaded when a camera is first opened.
file(GLOB drivers drivers/*.cpp)
set_source_files_properties(${drivers} PROPERTIES HEADER_FILE_ONLY ON)
add_subdirectory(drivers)
add_dependencies(penumbra_capture penumbra_cameras)
