find_package(GTest REQUIRED)
find_package(ZLIB REQUIRED)
find_package(BZip2 REQUIRED)
find_package(LibLZMA REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(HTSLIB REQUIRED IMPORTED_TARGET htslib)
pkg_check_modules(ZSTD REQUIRED IMPORTED_TARGET libzstd)
include(GoogleTest)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *_test.cpp support/*.cpp)
if(NOT NUCSCAN_BUILD_APP)
  list(FILTER sources EXCLUDE REGEX "/cli/")
endif()
add_executable(nucscan_tests ${sources})
target_include_directories(nucscan_tests PRIVATE .)
# Optimising the test macros costs more time than it saves.
target_compile_options(nucscan_tests PRIVATE -O1)
target_compile_definitions(nucscan_tests PRIVATE NUCSCAN_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
                                                 NUCSCAN_BINARY_DIR="${PROJECT_BINARY_DIR}")
target_link_libraries(nucscan_tests PRIVATE nucscan GTest::gmock GTest::gtest_main PkgConfig::HTSLIB ZLIB::ZLIB
                                            BZip2::BZip2 LibLZMA::LibLZMA PkgConfig::ZSTD)
if(NUCSCAN_BUILD_APP)
  add_dependencies(nucscan_tests nucscan_app)
endif()
gtest_discover_tests(nucscan_tests DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 PROPERTIES TIMEOUT 600)

add_subdirectory(fuzz)
