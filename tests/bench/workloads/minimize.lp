% Stresses #minimize and weak constraints: many weighted tuples on three levels, some of them shared.
#const n=9000.
#const machines=20.

job(1..n).
machine(1..machines).

% A < 46337 keeps A*A within 32 bits.
cost(J,M,(A*A+J)/7\100+1) :- job(J), machine(M), A = ((20*J+M)\46337*7919+29)\46337.

{ run(J,M) } :- cost(J,M,C), C < 90.
placed(J) :- run(J,_).

#minimize { C@1,J,M : run(J,M), cost(J,M,C) }.
#maximize { 1@3,J : placed(J) }.
:~ run(J,M), run(J+1,M). [M@2,J]
