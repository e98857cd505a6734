# Compiles the sources of each folder as one unit. Most of a single file's time goes on Eigen's and Qt's templates,
# which the files then share. Names in anonymous namespaces must therefore differ within a folder.
function(penumbra_compile_by_folder target)
  if(NOT PENUMBRA_UNITY)
    return()
  endif()
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
  foreach(source ${ARGN})
    cmake_path(GET source PARENT_PATH folder)
    cmake_path(GET folder FILENAME group)
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
  endforeach()
endfunction()

# Makes the library penumbra_NAME from every source under the current folder.
#   penumbra_layer(NAME [PUBLIC targets...] [PRIVATE targets...] [PRECOMPILE headers...])
function(penumbra_layer name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "PUBLIC;PRIVATE;PRECOMPILE")
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
  list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
  add_library(penumbra_${name} STATIC ${sources})
  set_target_properties(penumbra_${name} PROPERTIES AUTOMOC ON LINKER_LANGUAGE CXX)
  penumbra_compile_by_folder(penumbra_${name} ${sources})
  target_include_directories(penumbra_${name} PUBLIC ${PROJECT_SOURCE_DIR})
  target_link_libraries(penumbra_${name} PUBLIC ${arg_PUBLIC} PRIVATE ${arg_PRIVATE})
  target_precompile_headers(penumbra_${name} PRIVATE
    <Eigen/Geometry> <QCoreApplication> <filesystem> <functional> <map> <memory> ${arg_PRECOMPILE})
endfunction()
