# The readers and the checker, without the solvers, which no target here reaches.
set(engine ${PROJECT_SOURCE_DIR}/engine)
loadwright_sources(sources ${engine}/platform ${engine}/model ${engine}/rules ${engine}/check ${engine}/edit
    ${engine}/secure ${engine}/io)
add_library(loadwright-fuzzed STATIC ${sources} ${engine}/solve/solution.cpp
    ${PROJECT_BINARY_DIR}/engine/rule_entries.cpp)
find_package(PkgConfig REQUIRED)
pkg_check_modules(READERS REQUIRED IMPORTED_TARGET libzip uchardet freexl liborcus-0.17)
# Clang objects to the way that GCC 12's library writes stable_sort.
target_compile_options(loadwright-fuzzed PUBLIC -Wno-deprecated-declarations)
target_include_directories(loadwright-fuzzed PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(loadwright-fuzzed PUBLIC loadwright-resources Qt6::Core PkgConfig::READERS)

add_custom_target(fuzzers)
foreach(reader table number workbook project plan)
    add_executable(fuzz-${reader} ${reader}.cpp fuzz.h)
    set_target_properties(fuzz-${reader} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
    target_link_libraries(fuzz-${reader} PRIVATE loadwright-fuzzed)
    target_link_options(fuzz-${reader} PRIVATE -fsanitize=fuzzer)
    add_dependencies(fuzzers fuzz-${reader})
endforeach()
target_sources(fuzz-workbook PRIVATE ../engine/io/workbooks.cpp)
