# Drawing needs no widgets, so the command line can write a report without a display.
loadwright_sources(drawing drawing)
add_library(loadwright-drawing STATIC ${drawing})
target_link_libraries(loadwright-drawing PUBLIC loadwright-io Qt6::Gui)
loadwright_light_optimisation(loadwright-drawing)

loadwright_sources(sources .)
list(FILTER sources EXCLUDE REGEX "/ui/(\\./)?drawing/")
add_library(loadwright-ui STATIC ${sources})
set_target_properties(loadwright-ui PROPERTIES AUTOMOC ON)
target_link_libraries(loadwright-ui PUBLIC loadwright-drawing Qt6::Widgets Qt6::Charts Qt6::Concurrent Qt6::PrintSupport)
loadwright_light_optimisation(loadwright-ui)
