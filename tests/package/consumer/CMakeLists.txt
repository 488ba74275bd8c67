# A user's project. ../run copies the examples beside this file.
cmake_minimum_required(VERSION 3.16)
project(consumer C CXX)
set(CMAKE_C_STANDARD 99)
set(CMAKE_CXX_STANDARD 11)

find_package(PkgConfig REQUIRED)
pkg_check_modules(micropolar REQUIRED IMPORTED_TARGET micropolar>=1.0)

add_executable(minimal minimal.c)
add_executable(cpp_host cpp_host.cpp)
target_link_libraries(minimal PRIVATE PkgConfig::micropolar)
target_link_libraries(cpp_host PRIVATE PkgConfig::micropolar)
