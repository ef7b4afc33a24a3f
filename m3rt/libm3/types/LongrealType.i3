INTERFACE LongrealType;
(* An older name for the part of "LongReal" that generics need. *)

IMPORT LongReal;

TYPE T = LongReal.T;

CONST
  Brand   = LongReal.Brand;
  Compare = LongReal.Compare;
  Equal   = LongReal.Equal;
  Hash    = LongReal.Hash;

END LongrealType.
