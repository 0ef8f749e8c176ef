% Stresses the cost of an iteration: n of them, with one new atom each.
#const n=500000.

count(0).
count(X+1) :- count(X), X < n.
