% Triangles: the body's order decides the work.
% As written, the rule tries every triple of nodes.
% Switch to the optimised order and compare the
% matches.

node(1..8).
edge(1,2). edge(2,3). edge(3,1). edge(3,4).
edge(4,5). edge(5,6). edge(6,4). edge(7,8).

triangle(X,Y,Z) :-
    node(X), node(Y), node(Z),
    edge(X,Y), edge(Y,Z), edge(Z,X),
    X < Y, X < Z.
