% Receipt: an aggregate's tuples form a set.
% Tea and jam cost the same, so the first sum
% counts their price once. The second tells them
% apart.

price(tea,3). price(jam,3). price(bread,2).

wrong(S) :- S = #sum { P : price(I,P) }.
total(S) :- S = #sum { P,I : price(I,P) }.
