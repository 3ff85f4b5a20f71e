find_package(CLI11 REQUIRED)

loadwright_sources(sources cli)
add_executable(loadwright-cli ${sources})
target_link_libraries(loadwright-cli PRIVATE loadwright-drawing CLI11::CLI11)

loadwright_sources(sources window)
add_executable(loadwright ${sources})
target_link_libraries(loadwright PRIVATE loadwright-ui)

foreach(program loadwright loadwright-cli)
    target_compile_definitions(${program} PRIVATE LOADWRIGHT_VERSION="${PROJECT_VERSION}")
    loadwright_light_optimisation(${program})
endforeach()
