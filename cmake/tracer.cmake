include(cmake/imgui.cmake)
target_compile_definitions(imgui PUBLIC IMGUI_USER_CONFIG="ui/imgui_config.hpp")

function(has_font_tools result python)
  execute_process(COMMAND ${python} -c "import fontTools" RESULT_VARIABLE failed ERROR_QUIET)
  if(failed)
    set(${result} FALSE PARENT_SCOPE)
  endif()
endfunction()
find_program(PYTHON_WITH_FONT_TOOLS python3 PATHS /usr/bin VALIDATOR has_font_tools REQUIRED)
set(subset ${PROJECT_SOURCE_DIR}/ui/fonts/subset.py)
add_custom_command(OUTPUT fonts.cpp COMMAND ${PYTHON_WITH_FONT_TOOLS} ${subset} fonts.cpp DEPENDS ${subset} VERBATIM)

add_library(groundling_panels STATIC ${PROJECT_BINARY_DIR}/fonts.cpp)
groundling_sources(groundling_panels FOLDERS ui EXCLUDE "^ui/(figures|painters|model)/")
groundling_sources(groundling_panels FOLDERS ui/painters INCLUDE "imgui")
target_link_libraries(groundling_panels PUBLIC groundling_ui imgui)
target_compile_options(groundling_panels PRIVATE -fno-rtti)

groundling_module(tracer web/canvas)
target_link_libraries(tracer PRIVATE groundling_panels groundling_bindings)
target_link_options(tracer PRIVATE --no-entry -sUSE_GLFW=3)

# These clean nothing up after an exception, which makes them much smaller. If one escapes from a frame or
# a slice, the driver replaces the whole instance.
foreach(target IN ITEMS tracer groundling_panels groundling_ui groundling_figures imgui)
  target_compile_options(${target} PRIVATE -fignore-exceptions)
endforeach()
