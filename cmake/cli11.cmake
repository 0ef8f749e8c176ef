# CLI11 is header-only. Emscripten must not see the rest of the system's headers, so the build
# exposes a folder that links to CLI11 alone.
find_path(CLI11_INCLUDE_DIR CLI/CLI.hpp REQUIRED NO_CMAKE_FIND_ROOT_PATH
          PATHS /usr/include /usr/local/include /opt/homebrew/include)
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/cli11)
file(CREATE_LINK ${CLI11_INCLUDE_DIR}/CLI ${PROJECT_BINARY_DIR}/cli11/CLI SYMBOLIC)
add_library(groundling_cli11 INTERFACE)
target_include_directories(groundling_cli11 SYSTEM INTERFACE ${PROJECT_BINARY_DIR}/cli11)
