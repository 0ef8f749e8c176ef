include(cmake/imgui.cmake)
target_include_directories(imgui PRIVATE ${PROJECT_SOURCE_DIR})
target_compile_definitions(imgui PUBLIC IMGUI_USER_CONFIG="ui/imgui_config.hpp")

groundling_module(tracer web/canvas)
groundling_sources(tracer FOLDERS ui EXCLUDE "^ui/(figures|painters|model)/")
groundling_sources(tracer FOLDERS ui/painters INCLUDE "imgui")
target_link_libraries(tracer PRIVATE groundling_ui imgui -lembind)
target_link_options(tracer PRIVATE --no-entry -sUSE_GLFW=3)
