pkg_check_modules(epoxy REQUIRED IMPORTED_TARGET epoxy)
find_package(meshoptimizer REQUIRED)

penumbra_layer(render
  PUBLIC penumbra_capture
  PRIVATE penumbra_shaders PkgConfig::epoxy meshoptimizer::meshoptimizer
  PRECOMPILE <epoxy/gl.h>)
