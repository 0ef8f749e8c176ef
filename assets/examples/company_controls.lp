% Company controls: recursion through an aggregate.
% X controls Y if it holds more than half of Y's
% shares, itself or through companies that it
% controls. Watch Propagate find c1's control of
% c3.

company(c1). company(c2). company(c3). company(c4).
owns(c1,c2,60). owns(c1,c3,20).
owns(c2,c3,35). owns(c3,c4,51).

controls(X,Y) :-
    #sum+ { S : owns(X,Y,S);
            S,Z : controls(X,Z), owns(Z,Y,S) } > 50,
    company(X), company(Y), X != Y.
