include(CMakePackageConfigHelpers)

install(TARGETS loadwright loadwright-cli)
install(DIRECTORY ../resources/examples DESTINATION ${CMAKE_INSTALL_DATADIR}/loadwright PATTERN index.json EXCLUDE)
install(FILES ../README.md ../LICENSE copyright DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/loadwright)
install(DIRECTORY ../docs DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/loadwright)
install(FILES org.loadwright.Loadwright.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
install(FILES org.loadwright.Loadwright.metainfo.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/metainfo)
install(FILES mime.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/mime/packages RENAME loadwright.xml)
install(FILES ../resources/icons/loadwright.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
install(FILES ../resources/icons/loadwright.png DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/256x256/apps)

foreach(page loadwright.1 loadwright-cli.1)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${page})
    file(ARCHIVE_CREATE OUTPUT ${CMAKE_CURRENT_BINARY_DIR}/${page}.gz PATHS ${CMAKE_CURRENT_SOURCE_DIR}/${page}
        FORMAT raw COMPRESSION GZip)
    install(FILES ${CMAKE_CURRENT_BINARY_DIR}/${page}.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
endforeach()

# The engine's stable headers. Every other header is free to change.
set(stable
    model/amount model/compartment model/errors model/geometry model/message model/objective model/package model/plan
    model/problem model/report model/rule model/score model/securing model/settings model/vehicle check/check check/left_behind
    check/report check/steps search/algorithm search/budget
    search/parameters search/progress search/random solve/catalogue solve/solution solve/solve)
foreach(header ${stable})
    cmake_path(GET header PARENT_PATH folder)
    install(FILES ../engine/${header}.h DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/loadwright/engine/${folder})
endforeach()

set(package ${CMAKE_INSTALL_LIBDIR}/cmake/Loadwright)
install(TARGETS loadwright-engine EXPORT LoadwrightTargets)
install(EXPORT LoadwrightTargets NAMESPACE Loadwright:: DESTINATION ${package})
write_basic_package_version_file(LoadwrightConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES LoadwrightConfig.cmake ${CMAKE_CURRENT_BINARY_DIR}/LoadwrightConfigVersion.cmake DESTINATION ${package})

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME loadwright)
set(CPACK_PACKAGE_CONTACT "Loadwright maintainers <maintainers@loadwright.invalid>")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION misc)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION "Plans which packages go into which vehicle, and where, from CSV files or workbooks.
It checks support, stacking, balance and axle loads, and prints a loading sheet.
The package holds the window, the command line and the engine library.")
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# Loaded at run time, so no library names them: Qt's platform plugins, and a font for reports made without a display.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, fonts-dejavu-core")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "shared-mime-info, hicolor-icon-theme")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "libglpk-dev")
include(CPack)
