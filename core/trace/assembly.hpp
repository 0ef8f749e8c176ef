#pragma once

#include "core/trace/model.hpp"

namespace groundling::trace {

/// What Assemble puts in the place of an `aggr` or `disj` atom.
std::string assembled_text(Model& model, AtomRef atom, std::size_t longest);

/// These replace `text` if Assemble replaces the atom that σ makes of theirs.
void assemble_literal(Model& model, const BodyLiteral& literal, const Sigma& sigma, std::size_t longest,
                      std::string& text);
void assemble_head(Model& model, const HeadAtom& head, const Sigma& sigma, std::size_t longest,
                   std::string& text);

} // namespace groundling::trace
