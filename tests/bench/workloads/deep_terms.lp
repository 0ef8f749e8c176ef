% Stresses nested terms and strings: lists of words grow to depth 40, and are then taken apart.
#const n=3000.

word(0,"alpha"). word(1,"a \"quoted\" word"). word(2,"gamma\ndelta"). word(3,"a somewhat longer string than most").
word(4,"épsilon"). word(5,"ζήτα"). word(6,"").

list(I,0,id(I)) :- I = 1..n.
list(I,D+1,cons(item(W,(D,I\10)),L)) :- list(I,D,L), D < 40, word((I*I+D*D)\7,W).

head(I,W) :- list(I,_,cons(item(W,_),_)).
repeats(I,D) :- list(I,D,cons(item(W,_),cons(item(W,_),_))).
smaller(I,D) :- list(I,D,L), list(I+1,D,M), L < M.
{ keep(L) } :- list(_,D,L), D\20 = 0.
