include(CMakeFindDependencyMacro)
find_dependency(Threads)

find_library(Loadwright_GLPK_LIBRARY glpk)
if(NOT Loadwright_GLPK_LIBRARY)
    set(Loadwright_FOUND FALSE)
    set(Loadwright_NOT_FOUND_MESSAGE "Loadwright's engine needs GLPK; on Debian, install libglpk-dev.")
    return()
endif()

include(${CMAKE_CURRENT_LIST_DIR}/LoadwrightTargets.cmake)
