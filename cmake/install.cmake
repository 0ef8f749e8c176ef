# Installs the command, and the library for find_package(groundling).
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

set(headers ${CMAKE_INSTALL_INCLUDEDIR}/groundling)
set(package ${CMAKE_INSTALL_LIBDIR}/cmake/groundling)

set_target_properties(groundling_core PROPERTIES EXPORT_NAME groundling OUTPUT_NAME groundling)

install(TARGETS groundling)
install(TARGETS groundling_core EXPORT groundling INCLUDES DESTINATION ${headers})
install(DIRECTORY core DESTINATION ${headers} FILES_MATCHING PATTERN "*.hpp")
install(FILES LICENSE TYPE DOC)

install(EXPORT groundling NAMESPACE groundling:: FILE groundling-config.cmake DESTINATION ${package})
write_basic_package_version_file(groundling-config-version.cmake COMPATIBILITY SameMinorVersion)
install(FILES ${PROJECT_BINARY_DIR}/groundling-config-version.cmake DESTINATION ${package})
