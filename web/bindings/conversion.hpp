#pragma once

// What the API's module and the tracer's both pass between C++ and JavaScript.

#include "core/trace/trace.hpp"

#include <emscripten/val.h>

namespace groundling::web {

using emscripten::val;

/// A Place of web/api/types.ts, or `undefined` for nowhere.
val to_js(const Place& place);
/// A Diagnostic of web/api/types.ts.
val to_js(const Diagnostic& diagnostic, const Sources& sources);
val to_js(const std::vector<Diagnostic>& diagnostics, const Sources& sources);

/// Reads a Request of web/api/request.ts.
trace::Request request_from(const val& request);

} // namespace groundling::web
