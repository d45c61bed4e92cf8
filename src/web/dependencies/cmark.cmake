# cmark-gfm and its extensions, with their headers where Debian puts them.
set(cmark ${WEB_SOURCES}/cmark-gfm)
set(generated ${CMAKE_BINARY_DIR}/cmark)

block()
  set(HAVE_STDBOOL_H ON)
  set(HAVE___BUILTIN_EXPECT ON)
  set(HAVE___ATTRIBUTE__ ON)
  set(PROJECT_VERSION_MAJOR 0)
  set(PROJECT_VERSION_MINOR 29)
  set(PROJECT_VERSION_PATCH 0)
  set(PROJECT_VERSION_GFM 6)
  configure_file(${cmark}/src/config.h.in ${generated}/config.h)
  configure_file(${cmark}/src/cmark-gfm_version.h.in ${generated}/cmark-gfm_version.h)
endblock()
file(CONFIGURE OUTPUT ${generated}/cmark-gfm_export.h CONTENT "#define CMARK_GFM_EXPORT\n")
file(CONFIGURE OUTPUT ${generated}/cmark-gfm-extensions_export.h
     CONTENT "#define CMARK_GFM_EXTENSIONS_EXPORT\n")

library(cmark-gfm cmark-gfm/src arena blocks buffer cmark cmark_ctype footnotes houdini_* html
        inlines iterator linked_list map node plugin references registry scanners syntax_extension
        utf8)
library(cmark-gfm-extensions cmark-gfm/extensions *)
foreach(target cmark-gfm cmark-gfm-extensions)
  target_include_directories(${target} PRIVATE ${generated} ${cmark}/src ${cmark}/extensions)
  target_compile_options(${target} PRIVATE -Os)
endforeach()

headers(cmark-gfm src/cmark-gfm.h src/cmark-gfm-extension_api.h
        extensions/cmark-gfm-core-extensions.h)
install(DIRECTORY ${generated}/ DESTINATION include FILES_MATCHING PATTERN cmark-*.h)
install(DIRECTORY ${cmark}/src/ ${generated}/ DESTINATION include/cmark-gfm
        FILES_MATCHING PATTERN *.h)
module(libcmark-gfm cmark-gfm cmark-gfm-extensions cmark-gfm)
