# Every file in the folders here is compiled in, under the same path: `:/examples/...`.
file(GLOB_RECURSE files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *)
list(FILTER files INCLUDE REGEX /)
list(TRANSFORM files REPLACE ".+" "<file alias=\"\\0\">${CMAKE_CURRENT_SOURCE_DIR}/\\0</file>\n" OUTPUT_VARIABLE lines)
string(JOIN "" lines ${lines})
file(CONFIGURE OUTPUT resources.qrc CONTENT "<RCC><qresource>\n${lines}</qresource></RCC>\n")
qt_add_resources(compiled ${CMAKE_CURRENT_BINARY_DIR}/resources.qrc)

# Linked as an object file, since a linker drops from an archive what nothing refers to.
add_library(loadwright-resource-data OBJECT ${compiled})
add_library(loadwright-resources INTERFACE)
target_sources(loadwright-resources INTERFACE $<TARGET_OBJECTS:loadwright-resource-data>)
