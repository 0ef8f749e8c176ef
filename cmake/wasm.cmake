# Debian's Emscripten finds its own JavaScript packages only through NODE_PATH.
if(EXISTS /usr/share/nodejs/acorn)
  set(CMAKE_CXX_LINKER_LAUNCHER ${CMAKE_COMMAND} -E env NODE_PATH=/usr/share/nodejs)
endif()

# Links the .cpp files of `folder` into NAME.js and NAME.wasm.
# scripts/bundle.mjs takes the result into dist/.
function(groundling_module name folder)
  add_executable(${name})
  groundling_sources(${name} FOLDERS ${folder})
  target_link_options(${name} PRIVATE
    -sMODULARIZE -sEXPORT_ES6 -sENVIRONMENT=web,worker -sDYNAMIC_EXECUTION=0
    -sFILESYSTEM=0 -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=2GB -sTOTAL_STACK=5MB)
  # V8 switches to optimised code only at a call, so hot functions must not be merged into their one caller.
  target_link_options(${name} PRIVATE
    $<$<CONFIG:Release>:-sBINARYEN_EXTRA_PASSES=--one-caller-inline-max-function-size=20>)
endfunction()

# Link-time optimisation would save 2% of the size, and cost 30% in time.
# The engine is compiled for speed, and the rest for size. The views of a trace catch nothing and only read,
# so an exception may pass through them without the code that cleans up.
target_compile_options(groundling_engine PRIVATE $<$<CONFIG:Release>:-O2>)
target_compile_options(groundling_trace PRIVATE -fignore-exceptions)

add_library(groundling_bindings STATIC)
groundling_sources(groundling_bindings FOLDERS web/bindings)
target_link_libraries(groundling_bindings PUBLIC groundling_core -lembind)

groundling_module(groundling web/api)
target_link_libraries(groundling PRIVATE groundling_bindings)
target_link_options(groundling PRIVATE --no-entry)

groundling_module(cli web/node)
groundling_sources(cli FOLDERS cli INCLUDE "^cli/main\\.cpp")
target_link_libraries(cli PRIVATE groundling_command)

include(cmake/tracer.cmake)
