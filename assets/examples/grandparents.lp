% Grandparents: matching, literal by literal.
% The first literal binds X and Y. The second must
% agree on Y, or the grounder backtracks.

parent(ada,ben). parent(ada,cem).
parent(ben,dia). parent(ben,eli).
parent(dia,fay).

grandparent(X,Z) :- parent(X,Y), parent(Y,Z).
