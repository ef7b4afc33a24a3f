(* The concrete type is a subtype of the type in the opaque declaration. *)
MODULE Main;
TYPE Base = OBJECT n: INTEGER END; Fine <: Base;
REVEAL Fine = Base OBJECT END BRANDED OBJECT END;
TYPE Flat <: Base; REVEAL Flat = BRANDED OBJECT n: INTEGER END; (* ERROR false-supertype *)
TYPE Record <: ROOT; REVEAL Record = BRANDED REF RECORD END; (* ERROR false-supertype *)
TYPE Raw <: REFANY; REVEAL Raw = UNTRACED BRANDED REF INTEGER; (* ERROR false-supertype *)
TYPE Part <: UNTRACED ROOT; REVEAL Part = BRANDED OBJECT END; (* ERROR false-supertype *)
TYPE Cell <: REF INTEGER; REVEAL Cell = BRANDED REF INTEGER; (* ERROR false-supertype *)
BEGIN
END Main.
