cmake_minimum_required(VERSION 3.25)
project(Loadwright VERSION 1.0.0 DESCRIPTION "Load planner for trucks and containers" LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

option(LOADWRIGHT_TESTS "Build the tests and benchmarks" ON)
option(LOADWRIGHT_FUZZ "Build the libFuzzer targets; needs Clang" OFF)
set(LOADWRIGHT_SANITIZE "" CACHE STRING "Sanitizers to build with, such as address,undefined or thread")

find_program(CCACHE ccache)
if(CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CCACHE})
endif()

# Clang's -Wconversion includes sign conversions and GCC's does not; the last flag makes the two agree.
add_compile_options(-Wall -Wextra -Wconversion -Werror -Wno-sign-conversion)
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 12.3)
    add_compile_options(-Wno-restrict) # GCC bug 105329 reports it inside std::string, on any "text" + string
endif()
if(LOADWRIGHT_SANITIZE)
    add_compile_options(-fsanitize=${LOADWRIGHT_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer)
    add_compile_definitions(_GLIBCXX_ASSERTIONS)
    add_link_options(-fsanitize=${LOADWRIGHT_SANITIZE})
endif()
if(LOADWRIGHT_FUZZ)
    add_compile_options(-fsanitize=fuzzer-no-link)
endif()

include(GNUInstallDirs)
find_package(Threads REQUIRED)
find_package(Qt6 6.4 REQUIRED COMPONENTS Core Widgets Charts Concurrent PrintSupport)
# The moc of Qt 6.4 cannot parse GCC 12's <concepts>, and needs nothing from it; this is that header's include guard.
set(CMAKE_AUTOMOC_MOC_OPTIONS -D_GLIBCXX_CONCEPTS)

# The sources and headers under the given folders of the calling directory.
function(loadwright_sources result)
    list(TRANSFORM ARGN APPEND /*.cpp OUTPUT_VARIABLE sources)
    list(TRANSFORM ARGN APPEND /*.h OUTPUT_VARIABLE headers)
    file(GLOB_RECURSE found CONFIGURE_DEPENDS ${sources} ${headers})
    set(${result} ${found} PARENT_SCOPE)
endfunction()

# For code that spends its time inside Qt or the engine: it builds in half the time and runs no slower.
function(loadwright_light_optimisation target)
    target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-O1>)
endfunction()

add_subdirectory(engine)
add_subdirectory(resources)
add_subdirectory(ui)
add_subdirectory(app)
add_subdirectory(packaging)
if(LOADWRIGHT_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
