INTERFACE Lone;
(* The lack of a main module does not hide the errors of the other units. *)

VAR x: Nonsense; (* ERROR undeclared-name *)

END Lone.
