cmake_minimum_required(VERSION 3.20)
project(example LANGUAGES CXX)

if(NUCSCAN_GIT_URL)
  include(FetchContent)
  FetchContent_Declare(nucscan GIT_REPOSITORY ${NUCSCAN_GIT_URL} GIT_TAG ${NUCSCAN_GIT_TAG})
  FetchContent_MakeAvailable(nucscan)
else()
  find_package(nucscan 0.1 REQUIRED)
endif()

add_executable(example example.cpp)
target_link_libraries(example PRIVATE nucscan::nucscan)
