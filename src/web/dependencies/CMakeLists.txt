# Builds the C libraries that lineup links for WebAssembly, and installs them as a system would.
# Their own builds would take ten times as long, over probes and over code that is never linked.
cmake_minimum_required(VERSION 3.25)
project(lineup-web-dependencies LANGUAGES C)

set(CMAKE_INSTALL_PREFIX ${WEB_PREFIX})
set(CMAKE_INSTALL_MESSAGE NEVER)
add_compile_options(-O2 -w)
add_compile_definitions(NDEBUG)

# library(NAME FOLDER FILE...): builds libNAME.a from C files in a folder of the sources. They are
# named without their extension, and may be patterns.
function(library name folder)
  list(TRANSFORM ARGN REPLACE ".+" "${WEB_SOURCES}/${folder}/\\0.c")
  file(GLOB sources ${ARGN})
  add_library(${name} STATIC ${sources})
  install(TARGETS ${name} ARCHIVE DESTINATION lib)
endfunction()

# listed(NAME FOLDER LIST): library() for the files that a list in this folder names.
function(listed name folder list)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${list})
  file(READ ${list} files)
  string(REGEX MATCHALL "[^ \n]+" files ${files})
  library(${name} ${folder} ${files})
endfunction()

# module(NAME PACKAGE LIBRARY...): tells pkg-config of libraries from a source package.
function(module name package)
  file(STRINGS ${WEB_SOURCES}/${package}.version version)
  string(REGEX REPLACE "^([0-9]+:)?([0-9.]*[0-9]).*" "\\2" version ${version})
  list(JOIN ARGN " -l" libraries)
  file(CONFIGURE OUTPUT ${name}.pc @ONLY CONTENT [[
Name: @name@
Description: @name@ for WebAssembly
Version: @version@
Cflags: -I"@WEB_PREFIX@/include"
Libs: -L"@WEB_PREFIX@/lib" -l@libraries@
]])
  install(FILES ${CMAKE_BINARY_DIR}/${name}.pc DESTINATION lib/pkgconfig)
endfunction()

# headers(FOLDER FILE...): installs headers from a folder of the sources.
function(headers folder)
  list(TRANSFORM ARGN PREPEND ${WEB_SOURCES}/${folder}/)
  install(FILES ${ARGN} DESTINATION include)
endfunction()

include(gmp.cmake)
include(openssl.cmake)

library(utf8proc utf8proc utf8proc)
headers(utf8proc utf8proc.h)
module(libutf8proc utf8proc utf8proc)

library(brotli brotli/c common/* dec/* enc/*)
target_include_directories(brotli PRIVATE ${WEB_SOURCES}/brotli/c/include)
target_compile_definitions(brotli PRIVATE BROTLI_BUILD_LITTLE_ENDIAN)
install(DIRECTORY ${WEB_SOURCES}/brotli/c/include/brotli DESTINATION include)
module(libbrotlienc brotli brotli)
module(libbrotlidec brotli brotli)

library(expat expat/expat/lib xmlparse xmlrole xmltok)
file(CONFIGURE OUTPUT expat/expat_config.h CONTENT [[
#define BYTEORDER 1234
#define XML_CONTEXT_BYTES 1024
#define XML_DTD 1
#define XML_GE 1
#define XML_NS 1
#define HAVE_ARC4RANDOM_BUF 1
void arc4random_buf(void* bytes, __SIZE_TYPE__ size);
]])
target_include_directories(expat PRIVATE ${CMAKE_BINARY_DIR}/expat)
headers(expat/expat/lib expat.h expat_external.h)
install(FILES ${CMAKE_BINARY_DIR}/expat/expat_config.h DESTINATION include)
module(expat expat expat)

library(yaml libyaml/src api parser reader scanner)
target_include_directories(yaml PRIVATE ${WEB_SOURCES}/libyaml/include)
target_compile_definitions(yaml PRIVATE YAML_VERSION_MAJOR=0 YAML_VERSION_MINOR=2
                                        YAML_VERSION_PATCH=5 YAML_VERSION_STRING="0.2.5")
headers(libyaml/include yaml.h)
module(yaml-0.1 libyaml yaml)

library(deflate libdeflate/lib crc32 deflate_compress deflate_decompress gzip_decompress
        utils)
target_include_directories(deflate PRIVATE ${WEB_SOURCES}/libdeflate)
headers(libdeflate libdeflate.h)
module(libdeflate libdeflate deflate)

include(cmark.cmake)
