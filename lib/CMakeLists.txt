set(nucscan_modules htslib>=1.13 zlib liblzma libzstd nettle edlib-1)
if(NUCSCAN_WITH_ISAL)
  find_package(PkgConfig REQUIRED)
  pkg_check_modules(ISAL libisal)
  if(ISAL_FOUND)
    list(APPEND nucscan_modules libisal)
    set_source_files_properties(nucscan/bytes/decoder.cpp PROPERTIES COMPILE_DEFINITIONS NUCSCAN_HAVE_ISAL)
  endif()
endif()
include(cmake/dependencies.cmake)

# Only these files may use wider instructions; which of them runs is decided at run time.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS nucscan/*.cpp)
if(CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64")
  set_source_files_properties(nucscan/simd/avx2.cpp PROPERTIES COMPILE_OPTIONS "-mavx2;-mbmi;-mbmi2")
  set_source_files_properties(nucscan/simd/avx512.cpp
                              PROPERTIES COMPILE_OPTIONS "-mavx512f;-mavx512bw;-mbmi;-mbmi2")
else()
  list(FILTER sources EXCLUDE REGEX "simd/avx")
endif()

add_library(nucscan STATIC ${sources})
add_library(nucscan::nucscan ALIAS nucscan)
target_include_directories(nucscan PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include> PRIVATE .)
target_compile_features(nucscan PUBLIC cxx_std_20)
target_link_libraries(nucscan PRIVATE Threads::Threads BZip2::BZip2 PkgConfig::NUCSCAN_DEPENDENCIES)
# It can be linked into a shared library, such as a Python module, and its calls are inlined all the same.
set_target_properties(nucscan PROPERTIES POSITION_INDEPENDENT_CODE ON)
target_compile_options(nucscan PRIVATE -fno-semantic-interposition)

# The library with its private headers, for the program and the tests.
add_library(nucscan_internal INTERFACE)
target_include_directories(nucscan_internal INTERFACE .)
target_link_libraries(nucscan_internal INTERFACE nucscan)

set_source_files_properties(nucscan/base/version.cpp
                            PROPERTIES COMPILE_DEFINITIONS NUCSCAN_VERSION="${PROJECT_VERSION}")

# The enzyme catalogue is compiled in, so that an installed program needs no data files.
set(catalogue ${PROJECT_SOURCE_DIR}/data/enzymes.tsv)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${catalogue})
file(READ ${catalogue} catalogue_text)
file(CONFIGURE OUTPUT generated/enzymes.inc CONTENT "R\"table(@catalogue_text@)table\"\n" @ONLY)
set_source_files_properties(nucscan/digest/catalogue.cpp
                            PROPERTIES INCLUDE_DIRECTORIES ${CMAKE_CURRENT_BINARY_DIR}/generated)

include(cmake/install.cmake)
