# Every file in the folders here is compiled in, under the same path: `:/examples/...`.
file(GLOB_RECURSE files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *)
list(FILTER files INCLUDE REGEX /)

add_library(loadwright-resources STATIC)
target_link_libraries(loadwright-resources PRIVATE Qt6::Core)
qt_add_resources(loadwright-resources resources PREFIX / FILES ${files})
set_target_properties(loadwright-resources PROPERTIES LINKER_LANGUAGE CXX)
