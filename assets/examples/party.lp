% Party: certain and possible tuples.
% A guest comes if two friends do. Ada and Ben are
% sure to come and Cem may, so Propagate finds that
% Dia must, that Eli might, and that Fay cannot.

comes(ada). comes(ben). { comes(cem) }.
guest(dia). guest(eli). guest(fay).
likes(dia,ada). likes(dia,ben).
likes(eli,cem). likes(eli,dia).
likes(fay,eli).

comes(X) :- guest(X),
    #count { Y : likes(X,Y), comes(Y) } >= 2.
