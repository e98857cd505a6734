find_package(Ceres 2.1 REQUIRED)
find_package(nlohmann_json 3.11 REQUIRED)
pkg_check_modules(yaml REQUIRED IMPORTED_TARGET yaml-cpp)

penumbra_layer(calibration
  PUBLIC penumbra_projects
  PRIVATE Ceres::ceres Qt6::Gui PkgConfig::yaml nlohmann_json::nlohmann_json
    opencv::core opencv::imgproc opencv::features2d opencv::calib3d opencv::aruco opencv::video)
