# Dear ImGui's sources: Debian's source package where apt has it, else upstream's release.
# -DFETCHCONTENT_SOURCE_DIR_IMGUI=FOLDER uses a copy that is already there.
include(FetchContent)

set(downloads ${PROJECT_SOURCE_DIR}/build/downloads)
set(archive "${downloads}/imgui_1.90.1+ds.orig.tar.xz")
if(NOT FETCHCONTENT_SOURCE_DIR_IMGUI AND NOT EXISTS ${archive} AND EXISTS /etc/debian_version)
  message(STATUS "Downloading Debian's source package of Dear ImGui")
  execute_process(COMMAND ${PROJECT_SOURCE_DIR}/scripts/fetch-imgui.sh ${downloads})
endif()

if(EXISTS ${archive})
  FetchContent_Declare(imgui URL ${archive}
                       URL_HASH SHA256=ecce377df0f90b292f15dcbd83d438bddc162b2388c881132bde18c787572a1c)
else()
  FetchContent_Declare(imgui GIT_REPOSITORY https://github.com/ocornut/imgui.git GIT_TAG v1.90.1 GIT_SHALLOW ON)
endif()
FetchContent_MakeAvailable(imgui)

set(sources imgui.cpp imgui_draw.cpp imgui_tables.cpp imgui_widgets.cpp)
list(TRANSFORM sources PREPEND ${imgui_SOURCE_DIR}/)

add_library(imgui STATIC EXCLUDE_FROM_ALL ${sources})
set_target_properties(imgui PROPERTIES UNITY_BUILD OFF EXPORT_COMPILE_COMMANDS OFF)
target_compile_options(imgui PRIVATE -w)
target_include_directories(imgui SYSTEM PUBLIC ${imgui_SOURCE_DIR})
