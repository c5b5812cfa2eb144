find_package(CLI11 2.1 REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(nucscan_app ${sources})
set_target_properties(nucscan_app PROPERTIES OUTPUT_NAME nucscan RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_link_libraries(nucscan_app PRIVATE nucscan CLI11::CLI11)
