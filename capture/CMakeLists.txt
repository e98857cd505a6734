penumbra_layer(capture PUBLIC penumbra_calibration PRIVATE Qt6::Network Qt6::SerialPort)
