find_package(embree 3 REQUIRED)

penumbra_layer(core PUBLIC Qt6::Core Eigen3::Eigen Threads::Threads PRIVATE embree)
