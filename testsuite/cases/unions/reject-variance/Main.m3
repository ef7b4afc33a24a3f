(* Type arguments must be related by subtyping, and equal in an invariant position. *)
MODULE Main;
IMPORT CitrusFnWrap, CitrusWrap, FruitFnWrap, FruitWrap;

VAR
  function: FruitFnWrap.T;
  value   : CitrusWrap.T;
  cell    : CitrusWrap.Cell;
BEGIN
  EVAL COERCE(function, CitrusFnWrap.T);     (* ERROR unrelated-arguments *)
  EVAL COERCE(value, FruitWrap.T);
  EVAL COERCE(cell, FruitWrap.Cell)          (* ERROR invariant-parameter *)
END Main.
