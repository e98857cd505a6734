set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release)
endif()

# Our assertions stay on in a release; Eigen's are in every inner loop and do not.
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -fno-math-errno -DEIGEN_NO_DEBUG")

set(PENUMBRA_SANITIZE "" CACHE STRING "What to give -fsanitize, such as address,undefined")
if(PENUMBRA_SANITIZE)
  # Eigen must allocate as it does in Ceres, which is not sanitized.
  add_compile_options(-O1 -gline-tables-only -fno-omit-frame-pointer -fsanitize=${PENUMBRA_SANITIZE}
    -fno-sanitize-recover=all -DEIGEN_MALLOC_ALREADY_ALIGNED=1 -DEIGEN_NO_DEBUG -DPENUMBRA_SANITIZED)
  add_link_options(-fsanitize=${PENUMBRA_SANITIZE})
endif()

option(PENUMBRA_UNITY "Compile each folder as one unit: a faster whole build, a slower rebuild of one file" ON)
option(PENUMBRA_WERROR "Treat compiler warnings as errors" OFF)
add_compile_options(-Wall -Wextra -Wshadow -Wno-missing-field-initializers $<$<BOOL:${PENUMBRA_WERROR}>:-Werror>)
# GCC takes a source that is included into a folder's unit for a header, and then objects to its anonymous types.
add_compile_options($<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)
add_compile_definitions(PENUMBRA_VERSION="${PROJECT_VERSION}" QT_NO_KEYWORDS)

find_program(CCACHE ccache)
if(CCACHE)
  # The sloppiness lets ccache work with precompiled headers.
  set(CMAKE_CXX_COMPILER_LAUNCHER ${CMAKE_COMMAND} -E env CCACHE_BASEDIR=${PROJECT_SOURCE_DIR}
      CCACHE_SLOPPINESS=pch_defines,time_macros,include_file_mtime,include_file_ctime ${CCACHE})
endif()
find_program(MOLD mold)
if(MOLD)
  add_link_options(-fuse-ld=mold)
endif()
add_link_options(-Wl,--as-needed)
