% Graph colouring: what is left for the solver.
% Facts vanish from the bodies. The chosen atoms
% stay, underlined, for the solver. Press Solve to
% see it pick.

node(1..3). colour(red; green; blue).
edge(1,2). edge(1,3). edge(2,3).

{ paint(N,C) : colour(C) } = 1 :- node(N).
:- edge(M,N), paint(M,C), paint(N,C).

#show paint/2.
