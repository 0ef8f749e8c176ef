#include "web/bindings/conversion.hpp"

#include "core/base/limits.hpp"

#include <algorithm>

namespace groundling::web {

namespace {

void set_place(val& object, const Place& place) {
    if (place.line != 0) object.set("place", to_js(place));
}

// Embind's own conversion copies twice, and does not notice if there is no memory for it.
Input input_from(const val& input) {
    const val bytes = input["bytes"];
    // One byte too many is enough for the parser to name its limit.
    const double size = std::min<double>(bytes["length"].as<double>(), limits::source_bytes + 1);
    std::string copy(static_cast<std::size_t>(size), '\0');
    val(emscripten::typed_memory_view(copy.size(), copy.data()))
        .call<void>("set", bytes.call<val>("subarray", 0, size));
    return {input["name"].as<std::string>(), std::move(copy)};
}

} // namespace

val to_js(const Place& place) {
    if (place.line == 0) return val::undefined();
    val object = val::object();
    object.set("file", place.file);
    object.set("line", place.line);
    object.set("column", place.column);
    object.set("endLine", place.end_line);
    object.set("endColumn", place.end_column);
    return object;
}

val to_js(const Diagnostic& diagnostic, const Sources& sources) {
    val object = val::object();
    object.set("severity", std::string(name_of(diagnostic.severity)));
    object.set("code", std::string(name_of(diagnostic.code)));
    object.set("message", diagnostic.message);
    set_place(object, sources.place(diagnostic.location));

    val notes = val::array();
    for (const Note& note : diagnostic.notes) {
        val entry = val::object();
        entry.set("message", note.message);
        set_place(entry, sources.place(note.location));
        notes.call<void>("push", entry);
    }
    object.set("notes", notes);

    if (diagnostic.fix) {
        val fix = val::object();
        set_place(fix, sources.place(diagnostic.fix->location));
        fix.set("replacement", diagnostic.fix->replacement);
        object.set("fix", fix);
    }
    object.set("text", render(diagnostic, sources));
    return object;
}

val to_js(const std::vector<Diagnostic>& diagnostics, const Sources& sources) {
    val list = val::array();
    for (const Diagnostic& diagnostic : diagnostics) list.call<void>("push", to_js(diagnostic, sources));
    return list;
}

trace::Request request_from(const val& request) {
    trace::Request result;
    result.inputs.push_back(input_from(request["input"]));
    result.include = [include = request["include"]](const std::string& path,
                                                    const std::string& from) -> std::optional<Input> {
        const val input = val(include)(path, from);
        if (input.isUndefined()) return std::nullopt;
        return input_from(input);
    };
    result.constants = emscripten::vecFromJSArray<std::string>(request["constants"]);
    result.order = request["order"].as<std::string>() == "written" ? Order::Written : Order::Optimised;
    return result;
}

} // namespace groundling::web
