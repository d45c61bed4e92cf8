# Compiles for WebAssembly with plain Clang, against the C and C++ libraries of Emscripten.
# WEB_FOLDER holds sources/, from dependencies/fetch.sh, and prefix/, where they are installed.
list(APPEND CMAKE_TRY_COMPILE_PLATFORM_VARIABLES WEB_FOLDER)
set(WEB_SOURCES ${WEB_FOLDER}/sources)
set(WEB_PREFIX ${WEB_FOLDER}/prefix)

set(CMAKE_SYSTEM_NAME Generic)
set(CMAKE_SYSTEM_PROCESSOR wasm32)
set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)
set(CMAKE_C_COMPILER clang-19)
set(CMAKE_CXX_COMPILER clang++-19)

set(sysroot ${WEB_SOURCES}/emscripten/usr/share/emscripten/cache/sysroot)
# Every browser that has WebAssembly's exceptions has these features too.
string(JOIN " " CMAKE_C_FLAGS_INIT --target=wasm32-unknown-emscripten "--sysroot=\"${sysroot}\""
       -mcpu=mvp -mbulk-memory -msign-ext -mnontrapping-fptoint -mmutable-globals
       -Xclang -iwithsysroot/include/compat "-ffile-prefix-map=\"${WEB_FOLDER}\"=.")
set(CMAKE_CXX_FLAGS_INIT
    "${CMAKE_C_FLAGS_INIT} -fwasm-exceptions -fno-threadsafe-statics -D_LIBCPP_ABI_VERSION=2")
set(CMAKE_EXE_LINKER_FLAGS_INIT "-nostdlib -L\"${sysroot}/lib/wasm32-emscripten\"")
set(CMAKE_CXX_STANDARD_LIBRARIES_INIT
    "-lnoexit -lc -ldlmalloc -lc++-except -lc++abi-except -lunwind-except -lcompiler_rt")

# The system's ar cannot index these objects, and the linker needs no index.
set(CMAKE_AR ar CACHE FILEPATH "")
foreach(language C CXX)
  set(CMAKE_${language}_ARCHIVE_CREATE "<CMAKE_AR> qcS <TARGET> <OBJECTS>")
  set(CMAKE_${language}_ARCHIVE_APPEND "<CMAKE_AR> qS <TARGET> <OBJECTS>")
  set(CMAKE_${language}_ARCHIVE_FINISH "")
endforeach()

set(CMAKE_FIND_ROOT_PATH ${WEB_PREFIX} ${WEB_SOURCES}/nlohmann-json3-dev/usr)
set(CMAKE_PREFIX_PATH /)
set(CMAKE_FIND_ROOT_PATH_MODE_PROGRAM NEVER)
foreach(kind LIBRARY INCLUDE PACKAGE)
  set(CMAKE_FIND_ROOT_PATH_MODE_${kind} ONLY)
endforeach()
set(Iconv_IS_BUILT_IN ON)
set(PKG_CONFIG_USE_CMAKE_PREFIX_PATH OFF)
set(ENV{PKG_CONFIG_PATH} "")
set(ENV{PKG_CONFIG_LIBDIR} ${WEB_PREFIX}/lib/pkgconfig)
