find_library(GLPK_LIBRARY glpk REQUIRED)

loadwright_sources(sources platform model rules check search knapsack binpacking supply placement edit solve study)
add_library(loadwright-engine STATIC ${sources})
add_library(Loadwright::engine ALIAS loadwright-engine)
set_target_properties(loadwright-engine PROPERTIES EXPORT_NAME engine)
target_compile_features(loadwright-engine PUBLIC cxx_std_20)
target_include_directories(loadwright-engine PUBLIC
    $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/loadwright>)
target_link_libraries(loadwright-engine PRIVATE glpk Threads::Threads)

add_subdirectory(io)
