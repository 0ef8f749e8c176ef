% Hamiltonian cycle: components and their order.
% Choose edges that visit each node once and return
% to the start. Nine rules make nine components;
% only one of them needs iterations.

node(a). node(b). node(c). node(d). start(a).
edge(a,b). edge(a,c). edge(b,c). edge(b,d).
edge(c,a). edge(c,d). edge(d,a).

omit(X,Y) :- edge(X,Y), not path(X,Y).
path(X,Y) :- edge(X,Y), not omit(X,Y).
:- path(X,Y), path(X',Y), X < X'.
:- path(X,Y), path(X,Y'), Y < Y'.
on_path(Y) :- path(X,Y), path(Y,Z).
:- node(X), not on_path(X).
reach(X) :- start(X).
reach(Y) :- reach(X), path(X,Y).
:- node(X), not reach(X).
