# What `cmake --install` puts where. The installed tree may be moved: it holds no absolute path.
include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/lineup)
set(generated ${PROJECT_BINARY_DIR}/generated)
get_target_property(library_type hf TYPE)
string(COMPARE EQUAL ${library_type} STATIC_LIBRARY is_static)

# Lets an installed `target` in `folder` find the shared libraries, wherever the prefix is.
function(find_libraries_from target folder)
  if(NOT is_static)
    file(RELATIVE_PATH path ${folder} ${CMAKE_INSTALL_FULL_LIBDIR})
    set_property(TARGET ${target} APPEND PROPERTY INSTALL_RPATH
                 "$<IF:$<PLATFORM_ID:Darwin>,@loader_path,$ORIGIN>/${path}")
  endif()
endfunction()

# install_library(NAME DESCRIPTION TEXT [REQUIRES MODULE...] [USES MODULE...] [LINKS FLAG...])
# REQUIRES is what its headers need. A static library's users must also link USES and LINKS.
function(install_library name)
  cmake_parse_arguments(PARSE_ARGV 1 pc "" DESCRIPTION "REQUIRES;USES;LINKS")
  set_target_properties(${name} PROPERTIES VERSION ${PROJECT_VERSION}
                        SOVERSION ${PROJECT_VERSION_MAJOR})
  find_libraries_from(${name} ${CMAKE_INSTALL_FULL_LIBDIR})
  install(TARGETS ${name} EXPORT ${name}-targets FILE_SET HEADERS
          INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
  install(EXPORT ${name}-targets NAMESPACE lineup:: DESTINATION ${package_dir})

  set(pc_LIBS -l${name})
  if(is_static)
    list(APPEND pc_REQUIRES ${pc_USES})
    list(APPEND pc_LIBS ${pc_LINKS})
    set(pc_USES "")
    set(pc_LINKS "")
  endif()
  foreach(field REQUIRES USES LIBS LINKS)
    list(JOIN pc_${field} " " pc_${field})
  endforeach()
  file(RELATIVE_PATH pc_INCLUDEDIR ${CMAKE_INSTALL_FULL_LIBDIR} ${CMAKE_INSTALL_FULL_INCLUDEDIR})
  configure_file(${CMAKE_CURRENT_FUNCTION_LIST_DIR}/library.pc.in ${generated}/${name}.pc @ONLY)
  install(FILES ${generated}/${name}.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
endfunction()

install_library(hf DESCRIPTION "Rank and unrank sets, functions, permutations and trees"
                REQUIRES gmpxx gmp LINKS -pthread)
if(TARGET lineup)
  if(NOT Iconv_IS_BUILT_IN)
    set(iconv_flag -liconv)
  endif()
  install_library(lineup DESCRIPTION ${PROJECT_DESCRIPTION} REQUIRES hf
                  USES libcrypto ${LINEUP_MODULES} LINKS -pthread ${iconv_flag})
endif()

configure_file(${CMAKE_CURRENT_LIST_DIR}/lineupConfig.cmake.in ${generated}/lineupConfig.cmake @ONLY)
write_basic_package_version_file(${generated}/lineupConfigVersion.cmake
                                 COMPATIBILITY SameMajorVersion)
install(FILES ${generated}/lineupConfig.cmake ${generated}/lineupConfigVersion.cmake
        DESTINATION ${package_dir})

# Not CMAKE_INSTALL_DOCDIR, which is named after the outermost project.
set(doc_dir ${CMAKE_INSTALL_DATAROOTDIR}/doc/lineup)
install(FILES README.md LICENSE DESTINATION ${doc_dir})
install(DIRECTORY docs DESTINATION ${doc_dir})
if(TARGET lineup)
  # Under the paths that the manual links to.
  install(FILES lib/lineup/message/NOTICE DESTINATION ${doc_dir}/lib/lineup/message)
  install(FILES lib/lineup/message/text/NOTICE DESTINATION ${doc_dir}/lib/lineup/message/text)
endif()

if(TARGET lineup-program)
  find_libraries_from(lineup-program ${CMAKE_INSTALL_FULL_BINDIR})
  install(TARGETS lineup-program)
  install(DIRECTORY samples DESTINATION ${CMAKE_INSTALL_DATADIR}/lineup)
endif()
if(TARGET lineup-manual-files)
  set(share ${PROJECT_BINARY_DIR}/share)
  install(DIRECTORY ${share}/man/ TYPE MAN)
  install(DIRECTORY ${share}/bash-completion ${share}/fish ${share}/zsh TYPE DATA)
endif()

if(PROJECT_IS_TOP_LEVEL AND TARGET lineup-manual-files)
  include(${CMAKE_CURRENT_LIST_DIR}/debian.cmake)
endif()
