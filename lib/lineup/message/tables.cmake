# Embeds the tables of the packing methods.
set(text_model ${CMAKE_CURRENT_SOURCE_DIR}/message/text/model.bin)
set_source_files_properties(message/text/built_in.cpp PROPERTIES OBJECT_DEPENDS ${text_model}
                            COMPILE_DEFINITIONS LINEUP_TEXT_MODEL="${text_model}")
