% Queens: why is my grounding so big?
% Open the profile: one rule does most of the work.
% Then set the constant n to 10, and to 20.

#const n = 5.

{ queen(R,1..n) } = 1 :- R = 1..n.
:- C = 1..n, #count { R : queen(R,C) } > 1.
:- queen(R,C), queen(S,D),
   R < S, S - R = |D - C|.

#show queen/2.
