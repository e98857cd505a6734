find_package(Boost 1.74 REQUIRED COMPONENTS serialization)
find_package(nlohmann_json 3.11 REQUIRED)

penumbra_layer(projects PUBLIC penumbra_core PRIVATE Boost::serialization nlohmann_json::nlohmann_json)
