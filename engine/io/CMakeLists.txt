find_package(PkgConfig REQUIRED)
pkg_check_modules(LIBZIP REQUIRED IMPORTED_TARGET libzip)
pkg_check_modules(UCHARDET REQUIRED IMPORTED_TARGET uchardet)
pkg_check_modules(FREEXL REQUIRED IMPORTED_TARGET freexl)
pkg_check_modules(ORCUS REQUIRED IMPORTED_TARGET liborcus-0.17)

loadwright_sources(sources .)
add_library(loadwright-io STATIC ${sources})
target_link_libraries(loadwright-io
    PUBLIC loadwright-engine loadwright-resources Qt6::Core
    PRIVATE PkgConfig::LIBZIP PkgConfig::UCHARDET PkgConfig::FREEXL PkgConfig::ORCUS)
