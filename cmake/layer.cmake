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

# Runs moc on a target's sources, but not on the system's headers that they include, which would take a second a file.
function(penumbra_automoc target)
  set(script ${PROJECT_BINARY_DIR}/moc)
  get_target_property(moc Qt6::moc LOCATION)
  file(CONFIGURE OUTPUT ${script} @ONLY CONTENT [[#!/bin/sh
for word; do
    shift
    case $word in -I/usr/include* | -I/usr/lib*) ;; *) set -- "$@" "$word" ;; esac
done
exec "@moc@" "$@"
]])
  file(CHMOD ${script} PERMISSIONS OWNER_READ OWNER_WRITE OWNER_EXECUTE)
  set_target_properties(${target} PROPERTIES AUTOMOC ON AUTOMOC_EXECUTABLE ${script} AUTOGEN_ORIGIN_DEPENDS OFF)
endfunction()

# Makes the library penumbra_NAME from every source under the current folder.
#   penumbra_layer(NAME [PUBLIC targets...] [PRIVATE targets...] [PRECOMPILE headers...])
function(penumbra_layer name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "PUBLIC;PRIVATE;PRECOMPILE")
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
  list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
  add_library(penumbra_${name} STATIC ${sources})
  set_target_properties(penumbra_${name} PROPERTIES LINKER_LANGUAGE CXX)
  penumbra_automoc(penumbra_${name})
  penumbra_compile_by_folder(penumbra_${name} ${sources})
  target_include_directories(penumbra_${name} PUBLIC ${PROJECT_SOURCE_DIR})
  target_link_libraries(penumbra_${name} PUBLIC ${arg_PUBLIC} PRIVATE ${arg_PRIVATE})
  target_precompile_headers(penumbra_${name} PRIVATE
    <Eigen/Geometry> <QCoreApplication> <filesystem> <functional> <map> <memory> ${arg_PRECOMPILE})
endfunction()
