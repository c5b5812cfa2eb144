include(CMakePackageConfigHelpers)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/nucscan)

install(TARGETS nucscan EXPORT nucscanTargets INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY include/nucscan TYPE INCLUDE)
install(EXPORT nucscanTargets NAMESPACE nucscan:: DESTINATION ${package_folder})

configure_file(cmake/nucscanConfig.cmake.in nucscanConfig.cmake @ONLY)
write_basic_package_version_file(nucscanConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES cmake/dependencies.cmake ${CMAKE_CURRENT_BINARY_DIR}/nucscanConfig.cmake
              ${CMAKE_CURRENT_BINARY_DIR}/nucscanConfigVersion.cmake DESTINATION ${package_folder})

# The paths are relative to the file itself, so that `cmake --install --prefix` and moving the tree both work.
file(RELATIVE_PATH prefix_from_pkgconfig ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig ${CMAKE_INSTALL_PREFIX})
file(RELATIVE_PATH includedir_from_prefix ${CMAKE_INSTALL_PREFIX} ${CMAKE_INSTALL_FULL_INCLUDEDIR})
string(REPLACE ";" ", " required_modules "${nucscan_modules}")
string(REPLACE ">=" " >= " required_modules "${required_modules}")
configure_file(cmake/nucscan.pc.in nucscan.pc @ONLY)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/nucscan.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
