# The engine: the library, and the requests of `batch`, behind two functions for JavaScript. web.sh
# links it as WebAssembly; any other build has it only for the linters.
find_package(nlohmann_json 3.11 REQUIRED)
find_package(OpenSSL 3.0 REQUIRED COMPONENTS Crypto)

file(GLOB sources CONFIGURE_DEPENDS engine/*.cpp)
if(NOT CMAKE_SYSTEM_PROCESSOR STREQUAL wasm32)
  add_library(lineup-engine OBJECT EXCLUDE_FROM_ALL ${sources})
else()
  file(GLOB service CONFIGURE_DEPENDS ../program/json/*.cpp)
  add_executable(lineup-engine ${sources} ${service} ../program/io/printable.cpp
                               ../program/options/hints.cpp)
  set_target_properties(lineup-engine PROPERTIES OUTPUT_NAME lineup SUFFIX .wasm)
  set_target_properties(hf lineup lineup-engine PROPERTIES POSITION_INDEPENDENT_CODE OFF)
  # Only the arithmetic gains enough from -O2 to be worth its size and its time to compile.
  target_compile_options(lineup PRIVATE -Os)
  target_compile_options(lineup-engine PRIVATE -Oz)
  # With the stack first, its overflow is a trap and damages nothing. With -O0, Clang runs no
  # wasm-opt that happens to be installed.
  target_link_options(lineup-engine PRIVATE -O0 LINKER:--compress-relocations
                      LINKER:--no-entry,--export=__wasm_call_ctors,--strip-all,--wrap=iconv_open
                      LINKER:--stack-first,-z,stack-size=4194304,--error-limit=0)
endif()
unite_folders(lineup-engine)
target_include_directories(lineup-engine PRIVATE ../program)
target_link_libraries(lineup-engine PRIVATE lineup::lineup nlohmann_json::nlohmann_json
                                            OpenSSL::Crypto PkgConfig::LINEUP_DEPS)
