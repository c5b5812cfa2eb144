find_package(CLI11 2.1 REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "/main.cpp$")
add_library(nucscan_commands STATIC ${sources})
target_include_directories(nucscan_commands PUBLIC .)
target_link_libraries(nucscan_commands PUBLIC nucscan_internal CLI11::CLI11)

add_executable(nucscan_app main.cpp)
set_target_properties(nucscan_app PROPERTIES OUTPUT_NAME nucscan RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_link_libraries(nucscan_app PRIVATE nucscan_commands)
if(NUCSCAN_STATIC_RUNTIME)
  # The shared Edlib would load the shared runtime all the same.
  find_library(STATIC_EDLIB libedlib.a)
  if(STATIC_EDLIB)
    target_link_libraries(nucscan_app PRIVATE nucscan ${STATIC_EDLIB})
    target_link_options(nucscan_app PRIVATE -static-libstdc++ -static-libgcc LINKER:--as-needed)
  endif()
endif()
install(TARGETS nucscan_app)

# The man pages and the completion are written from the definitions that the program parses with.
if(NOT CMAKE_CROSSCOMPILING OR CMAKE_CROSSCOMPILING_EMULATOR)
  add_executable(write_manual manual/write_manual.cpp)
  target_link_libraries(write_manual PRIVATE nucscan_commands)
  set(manual ${PROJECT_BINARY_DIR}/manual)
  add_custom_command(OUTPUT ${manual}/nucscan COMMAND ${CMAKE_COMMAND} -E make_directory ${manual}/man1
                     COMMAND write_manual ${manual} DEPENDS write_manual VERBATIM)
  add_custom_target(manual ALL DEPENDS ${manual}/nucscan)
  install(DIRECTORY ${manual}/man1 TYPE MAN)
  install(FILES ${manual}/nucscan DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
endif()
