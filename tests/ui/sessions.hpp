#pragma once

#include "ui/model/session.hpp"

namespace groundling::ui {

inline const std::string company_controls = R"(
company(c1). company(c2). company(c3). company(c4).
owns(c1,c2,60). owns(c1,c3,20). owns(c2,c3,35). owns(c3,c4,51).
controls(X,Y) :- #sum+ { S : owns(X,Y,S); S,Z : controls(X,Z), owns(Z,Y,S) } > 50,
                 company(X), company(Y), X != Y.
)";

inline const std::string closure = R"(edge(1,2). edge(2,3). edge(3,4).
path(X,Y) :- edge(X,Y).
path(X,Z) :- path(X,Y), path(Y,Z).
far(X) :- path(X,4), not edge(X,4).
)";

inline const std::string endless = "n(0).\nn(X+1) :- n(X).\n";

inline void settle(Session& session) {
    while (session.is_busy()) session.slice(1);
}

inline Session grounded(const std::string& program, Count budget = 100'000) {
    Session session;
    session.load({.inputs = {{"program.lp", program}}}, budget);
    settle(session);
    return session;
}

inline std::string where(const Session& session) {
    return session.trace()->name(session.navigation.position());
}

inline void go_to(Session& session, std::string_view name) {
    session.navigation.go(session.trace()->find(name).value());
}

} // namespace groundling::ui
