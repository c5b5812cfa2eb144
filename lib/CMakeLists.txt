find_package(Threads REQUIRED)
find_package(ZLIB REQUIRED)
find_package(BZip2 REQUIRED)
find_package(LibLZMA REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(HTSLIB REQUIRED IMPORTED_TARGET htslib>=1.13)
pkg_check_modules(ZSTD REQUIRED IMPORTED_TARGET libzstd)
pkg_check_modules(NETTLE REQUIRED IMPORTED_TARGET nettle)
pkg_check_modules(EDLIB REQUIRED IMPORTED_TARGET edlib-1)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS nucscan/*.cpp)
if(CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64")
  # Only these files may use wider instructions; which of them runs is decided at run time.
  set_source_files_properties(nucscan/simd/avx2.cpp PROPERTIES COMPILE_OPTIONS "-mavx2;-mbmi;-mbmi2")
  set_source_files_properties(nucscan/simd/avx512.cpp
                              PROPERTIES COMPILE_OPTIONS "-mavx512f;-mavx512bw;-mbmi;-mbmi2")
else()
  list(FILTER sources EXCLUDE REGEX "simd/avx")
endif()

add_library(nucscan STATIC ${sources})
add_library(nucscan::nucscan ALIAS nucscan)
target_include_directories(nucscan PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>)
target_compile_features(nucscan PUBLIC cxx_std_20)
target_link_libraries(nucscan PRIVATE Threads::Threads PkgConfig::HTSLIB ZLIB::ZLIB BZip2::BZip2
                                      LibLZMA::LibLZMA PkgConfig::ZSTD PkgConfig::NETTLE PkgConfig::EDLIB)

set_source_files_properties(nucscan/base/version.cpp
                            PROPERTIES COMPILE_DEFINITIONS NUCSCAN_VERSION="${PROJECT_VERSION}")

# The enzyme catalogue is compiled in, so that an installed program needs no data files.
set(catalogue ${PROJECT_SOURCE_DIR}/data/enzymes.tsv)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${catalogue})
file(READ ${catalogue} catalogue_text)
file(CONFIGURE OUTPUT generated/enzymes.inc CONTENT "R\"table(@catalogue_text@)table\"\n" @ONLY)
set_source_files_properties(nucscan/digest/catalogue.cpp
                            PROPERTIES INCLUDE_DIRECTORIES ${CMAKE_CURRENT_BINARY_DIR}/generated)

if(NUCSCAN_WITH_ISAL)
  pkg_check_modules(ISAL IMPORTED_TARGET libisal)
  if(ISAL_FOUND)
    target_compile_definitions(nucscan PRIVATE NUCSCAN_HAVE_ISAL)
    target_link_libraries(nucscan PRIVATE PkgConfig::ISAL)
  endif()
endif()
