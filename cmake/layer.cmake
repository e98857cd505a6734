# Makes the library penumbra_NAME from every source under the current folder.
#   penumbra_layer(NAME [PUBLIC targets...] [PRIVATE targets...] [PRECOMPILE headers...])
function(penumbra_layer name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "PUBLIC;PRIVATE;PRECOMPILE")
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
  list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
  add_library(penumbra_${name} STATIC ${sources})
  set_target_properties(penumbra_${name} PROPERTIES AUTOMOC ON LINKER_LANGUAGE CXX)
  target_include_directories(penumbra_${name} PUBLIC ${PROJECT_SOURCE_DIR})
  target_link_libraries(penumbra_${name} PUBLIC ${arg_PUBLIC} PRIVATE ${arg_PRIVATE})
  target_precompile_headers(penumbra_${name} PRIVATE
    <Eigen/Geometry> <QCoreApplication> <filesystem> <functional> <map> <memory> ${arg_PRECOMPILE})
endfunction()
