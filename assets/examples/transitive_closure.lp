% Transitive closure: no instance is made twice.
% The last rule has two recursive literals, so
% Prepare makes two copies. Each needs an atom that
% is new.

link(1,2). link(2,3). link(3,4). link(4,5).

route(X,Y) :- link(X,Y).
route(X,Z) :- route(X,Y), route(Y,Z).
