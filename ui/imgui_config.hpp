#pragma once

// Dear ImGui reads this through IMGUI_USER_CONFIG.

#define IMGUI_DEFINE_MATH_OPERATORS
#define IMGUI_DISABLE_OBSOLETE_FUNCTIONS
#define IMGUI_DISABLE_OBSOLETE_KEYIO
#define IMGUI_DISABLE_DEMO_WINDOWS
#define IMGUI_DISABLE_DEBUG_TOOLS
#define IMGUI_DISABLE_FILE_FUNCTIONS

// ImGui scans only its settings file and text fields. There are none, and sscanf is 7 kB to download.
#include <cstdio>
#define sscanf(...) 0

// A large figure has more than 65,536 vertices, and WebGL 1 cannot offset an index.
#define ImDrawIdx unsigned int
