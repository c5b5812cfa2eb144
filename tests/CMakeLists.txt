find_package(GTest REQUIRED)
find_package(BZip2 REQUIRED)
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
target_link_libraries(nucscan_tests PRIVATE nucscan_internal GTest::gmock GTest::gtest_main BZip2::BZip2
                                            PkgConfig::NUCSCAN_DEPENDENCIES)
if(NUCSCAN_BUILD_APP)
  add_dependencies(nucscan_tests nucscan_app)
  add_test(NAME Install.TheProgramAndTheLibraryWorkOutsideTheTree
           COMMAND ${CMAKE_COMMAND} -E env CXX=${CMAKE_CXX_COMPILER} "CXXFLAGS=${CMAKE_CXX_FLAGS}"
                   "CMAKE_GENERATOR=${CMAKE_GENERATOR}"
                   ${CMAKE_CURRENT_SOURCE_DIR}/cli/install_test.sh ${PROJECT_SOURCE_DIR} ${PROJECT_BINARY_DIR})
endif()
gtest_discover_tests(nucscan_tests DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 PROPERTIES TIMEOUT 600)

# Built here too, so that it gets the warnings and the linter.
add_library(example_code OBJECT ${PROJECT_SOURCE_DIR}/docs/example/example.cpp)
target_link_libraries(example_code PRIVATE nucscan)

add_subdirectory(fuzz)
