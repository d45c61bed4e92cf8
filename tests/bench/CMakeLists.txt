find_package(benchmark REQUIRED)

add_executable(hf-bench codecs.cpp permutations.cpp)
target_link_libraries(hf-bench PRIVATE lineup::hf benchmark::benchmark_main)
