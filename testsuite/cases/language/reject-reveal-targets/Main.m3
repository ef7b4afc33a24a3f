(* Only an opaque type is revealed, and only as a reference type. *)
MODULE Main;
CONST Size = 1;
TYPE Clear = OBJECT END; T <: REFANY; U <: REFANY;
REVEAL T = BRANDED REF INTEGER;
REVEAL Clear = BRANDED OBJECT END; (* ERROR not-opaque *)
REVEAL Size <: ROOT; (* ERROR wrong-kind *)
REVEAL Absent <: ROOT; (* ERROR undeclared-name *)
REVEAL T <: INTEGER; (* ERROR wrong-type *)
REVEAL U = RECORD END; (* ERROR unbranded-revelation *)
TYPE Call <: PROCEDURE (); (* ERROR wrong-type *)
BEGIN
END Main.
