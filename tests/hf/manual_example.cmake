# Compiles the program of docs/library.md, and compares its output with the block that follows it.
set(page ${PROJECT_SOURCE_DIR}/docs/library.md)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${page})
file(READ ${page} text)
foreach(kind cpp text)
  string(REGEX MATCH "```${kind}\n([^`]*)```" block "${text}")
  file(CONFIGURE OUTPUT manual-example.${kind} CONTENT "@CMAKE_MATCH_1@" @ONLY)
endforeach()

add_executable(manual-example ${CMAKE_CURRENT_BINARY_DIR}/manual-example.cpp)
target_link_libraries(manual-example PRIVATE lineup::hf)
add_test(NAME manual-example COMMAND sh -c "\"$0\" | diff manual-example.text -"
                                     $<TARGET_FILE:manual-example>)
