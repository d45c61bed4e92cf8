# A user's project. It takes lineup from the git URL in LINEUP_URL, or else from an installation.
cmake_minimum_required(VERSION 3.25)
project(lineup-user LANGUAGES CXX)

if(LINEUP_URL)
  include(FetchContent)
  FetchContent_Declare(lineup GIT_REPOSITORY ${LINEUP_URL} GIT_TAG main)
  FetchContent_MakeAvailable(lineup)
else()
  find_package(lineup 1.0 REQUIRED ${LINEUP_COMPONENTS})
endif()

add_executable(ranks ranks.cpp)
target_link_libraries(ranks PRIVATE lineup::hf)
if(NOT LINEUP_COMPONENTS)
  add_executable(round-trip round_trip.cpp)
  target_link_libraries(round-trip PRIVATE lineup::lineup)
endif()
