# Embeds the tables of the packing methods.
set(tables text/model.bin language/tables.bin seed/english.txt)
list(TRANSFORM tables PREPEND ${CMAKE_CURRENT_LIST_DIR}/)
set_source_files_properties(${CMAKE_CURRENT_LIST_DIR}/built_in.cpp PROPERTIES
                            OBJECT_DEPENDS "${tables}"
                            COMPILE_DEFINITIONS LINEUP_MESSAGE_FOLDER="${CMAKE_CURRENT_LIST_DIR}")
