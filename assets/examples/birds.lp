% Birds: stratified negation gives facts.
% All of flightless/1 is known before flies/1 is
% grounded, so every instance becomes a fact. Ask
% why not flies(pip).

bird(robin). bird(pip). bird(wren).
penguin(pip). injured(wren).

flightless(X) :- penguin(X).
flightless(X) :- injured(X).
flies(X) :- bird(X), not flightless(X).
