find_package(OpenSSL 3.0 REQUIRED COMPONENTS Crypto)
find_package(Iconv REQUIRED)
pkg_check_modules(LINEUP_DEPS REQUIRED IMPORTED_TARGET GLOBAL libutf8proc libbrotlienc libbrotlidec)

# The headers in this folder are public; those in its subfolders are not installed.
file(GLOB headers CONFIGURE_DEPENDS *.hpp)
file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)

add_library(lineup ${sources})
add_library(lineup::lineup ALIAS lineup)
target_sources(lineup PUBLIC FILE_SET HEADERS BASE_DIRS .. FILES ${headers})
target_compile_definitions(lineup PRIVATE LINEUP_VERSION="${PROJECT_VERSION}")
target_link_libraries(lineup PUBLIC hf
                      PRIVATE OpenSSL::Crypto Iconv::Iconv PkgConfig::LINEUP_DEPS Threads::Threads)

# Header-only, so users of the installed library do not need it.
find_package(nlohmann_json 3.11 REQUIRED)
target_link_libraries(lineup PRIVATE $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)

set(text_model ${CMAKE_CURRENT_SOURCE_DIR}/message/text/model.bin)
set_source_files_properties(message/text/built_in.cpp PROPERTIES OBJECT_DEPENDS ${text_model}
                            COMPILE_DEFINITIONS LINEUP_TEXT_MODEL="${text_model}")
