% Endless time: a grounding that never ends.
% Each new atom makes another, until the budget
% stops the run. Add T < 5 to the body to mend it.

time(0).
time(T+1) :- time(T).
