cmake_minimum_required(VERSION 3.25)
project(groundling VERSION 0.1.0 LANGUAGES CXX)

option(GROUNDLING_TESTS "Build the Catch2 tests" OFF)
option(GROUNDLING_SANITIZE "Use the address and undefined-behaviour sanitizers" OFF)
option(GROUNDLING_FUZZ "Build the libFuzzer targets (needs clang)" OFF)

include(cmake/compiler.cmake)
include(cmake/sources.cmake)
include(cmake/cli11.cmake)

include_directories(${PROJECT_SOURCE_DIR})

# Two parts of the grounder that WebAssembly compiles with options of their own.
add_library(groundling_engine OBJECT)
groundling_sources(groundling_engine FOLDERS core/base core/ground core/output)
add_library(groundling_trace OBJECT)
groundling_sources(groundling_trace FOLDERS core/trace)

# The grounder. It depends on nothing but the standard library.
add_library(groundling_core STATIC $<TARGET_OBJECTS:groundling_engine> $<TARGET_OBJECTS:groundling_trace>)
add_library(groundling::groundling ALIAS groundling_core)
groundling_sources(groundling_core FOLDERS core EXCLUDE "^core/(base|ground|output|trace)/")
target_compile_features(groundling_core PUBLIC cxx_std_20)
target_include_directories(groundling_core PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)

# The figures with their SVG and TikZ painters: all that the command needs of ui/.
add_library(groundling_figures STATIC)
groundling_sources(groundling_figures FOLDERS ui/figures ui/painters EXCLUDE "imgui")
target_link_libraries(groundling_figures PUBLIC groundling_core)

# The command without its entry point and without the operating system, which Node supplies differently.
add_library(groundling_command STATIC)
groundling_sources(groundling_command FOLDERS cli EXCLUDE "^cli/(main|system)\\.cpp")
target_compile_definitions(groundling_command PRIVATE GROUNDLING_VERSION="${PROJECT_VERSION}")
target_link_libraries(groundling_command PUBLIC groundling_figures PRIVATE groundling_cli11)

# The tracer's state, which needs no ImGui and is tested natively.
add_library(groundling_ui STATIC EXCLUDE_FROM_ALL)
groundling_sources(groundling_ui FOLDERS ui/model)
target_link_libraries(groundling_ui PUBLIC groundling_figures)

if(EMSCRIPTEN)
  include(cmake/wasm.cmake)
  return()
endif()

# These take little time to run, and at -O3 much to compile.
foreach(target IN ITEMS groundling_figures groundling_command)
  target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-Os>)
endforeach()

add_executable(groundling)
groundling_sources(groundling FOLDERS cli INCLUDE "^cli/(main|system)\\.cpp")
target_link_libraries(groundling PRIVATE groundling_command)
if(LINUX AND NOT GROUNDLING_SANITIZE)
  # Loading the shared library takes as long as grounding a small program.
  target_link_options(groundling PRIVATE -static-libstdc++ -static-libgcc)
endif()
include(cmake/install.cmake)

add_executable(bench_record EXCLUDE_FROM_ALL)
groundling_sources(bench_record FOLDERS tests/bench)
target_link_libraries(bench_record PRIVATE groundling_core)

if(GROUNDLING_TESTS OR GROUNDLING_FUZZ)
  enable_testing()
  include(cmake/tests.cmake)
endif()
