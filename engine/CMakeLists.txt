find_library(GLPK_LIBRARY glpk REQUIRED)

# The given names in camel case.
function(loadwright_camel_case result)
    set(names ${ARGN})
    string(REGEX MATCHALL "_[a-z]" joints "${names}")
    foreach(joint ${joints})
        string(SUBSTRING ${joint} 1 1 letter)
        string(TOUPPER ${letter} letter)
        string(REPLACE ${joint} ${letter} names "${names}")
    endforeach()
    set(${result} ${names} PARENT_SCOPE)
endfunction()

# The list of guards: guards/max_layers.h defines MaxLayersGuard.
file(GLOB headers CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} guards/*.h)
list(TRANSFORM headers REPLACE ".*/(.*)\\.h" "_\\1Guard" OUTPUT_VARIABLE guards)
loadwright_camel_case(guards ${guards})
list(JOIN guards ", " guards)
list(JOIN headers ">\n#include <" headers)
file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/generated/engine/guards/list.h CONTENT "#pragma once
#include <${headers}>
namespace loadwright::guards {
template <template <class...> class Set>
using WithEveryGuard = Set<${guards}>;
}
")

# The registry of rules: rules/max_layers.cpp defines maxLayersRule().
file(GLOB entries CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/rules rules/*.cpp)
string(REPLACE .cpp Rule entries "${entries}")
loadwright_camel_case(entries ${entries})
list(JOIN entries "(), " declarations)
list(JOIN entries ", " entries)
file(CONFIGURE OUTPUT rule_entries.cpp CONTENT "#include <vector>
namespace loadwright {
struct RuleInfo;
RuleInfo ${declarations}();
std::vector<RuleInfo (*)()> ruleEntries() { return {${entries}}; }
}
")

loadwright_sources(sources platform model rules check search guards knapsack binpacking supply placement finish secure edit solve study)
add_library(loadwright-engine STATIC ${sources} rule_entries.cpp)
add_library(Loadwright::engine ALIAS loadwright-engine)
set_target_properties(loadwright-engine PROPERTIES EXPORT_NAME engine)
target_compile_features(loadwright-engine PUBLIC cxx_std_20)
target_include_directories(loadwright-engine PUBLIC
    $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/loadwright>)
target_include_directories(loadwright-engine PRIVATE ${PROJECT_BINARY_DIR}/generated)
target_link_libraries(loadwright-engine PRIVATE glpk Threads::Threads)

add_subdirectory(io)
