(* Imported names are distinct from each other and from the unit's own; an import brings only what its interface declares. *)
MODULE Main;
IMPORT Left AS Side, Right;
IMPORT Right AS Side; (* ERROR duplicate-name *)
IMPORT Right; (* ERROR duplicate-name *)
FROM Left IMPORT Size, Only;
FROM Right IMPORT Size; (* ERROR duplicate-name *)
FROM Left IMPORT Absent; (* ERROR not-in-interface *)
FROM Right IMPORT Left; (* ERROR not-in-interface *)
VAR Only: INTEGER; (* ERROR duplicate-name *)
BEGIN
  EVAL Right.Size;
  EVAL Right.Only; (* ERROR not-in-interface *)
  EVAL Right.Left.Size; (* ERROR not-in-interface *)
  EVAL Right.Hidden (* ERROR not-in-interface *)
END Main.
