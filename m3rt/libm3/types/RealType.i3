INTERFACE RealType;
(* An older name for the part of "Real" that generics need. *)

IMPORT Real;

TYPE T = Real.T;

CONST
  Brand   = Real.Brand;
  Compare = Real.Compare;
  Equal   = Real.Equal;
  Hash    = Real.Hash;

END RealType.
