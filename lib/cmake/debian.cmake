# The .deb that cpack builds.
set(CPACK_GENERATOR DEB)
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The lineup developers")
set(CPACK_PACKAGE_DESCRIPTION
    "lineup puts the items of a list in an order that carries an encrypted message,
and reads it back. The package has the program and two C++ libraries: lineup,
and hf, which ranks and unranks sets, functions, permutations and trees.")
set(CPACK_PRE_BUILD_SCRIPTS ${CMAKE_CURRENT_LIST_DIR}/debian_layout.cmake)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION utils)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# The symbols that it links are in older versions too, but identity needs the data of Unicode 15.0.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "libutf8proc2 (>= 2.8.0) | libutf8proc3")
# The program runs without these; building against the libraries needs them.
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "libgmp-dev, libssl-dev, libutf8proc-dev, libbrotli-dev, \
libexpat1-dev, libcmark-gfm-dev, libcmark-gfm-extensions-dev, libyaml-dev, libdeflate-dev, pkgconf")
# ./run package makes the source archive. CPack's would take in every build folder.
set(CPACK_SOURCE_GENERATOR "")
include(CPack)
