find_package(benchmark REQUIRED)

add_executable(hf-bench codecs.cpp permutations.cpp)
target_link_libraries(hf-bench PRIVATE lineup::hf benchmark::benchmark_main)

add_executable(sturdy-trials sturdy.cpp)
target_include_directories(sturdy-trials PRIVATE ..)
target_link_libraries(sturdy-trials PRIVATE lineup::lineup)
