(* In a safe module untraced storage holds nothing traced, however deeply. *)
MODULE Main;
TYPE
  Fine = UNTRACED REF RECORD next: Fine; act: PROCEDURE (t: TEXT): REFANY; where: ADDRESS END;
  Holder = REF RECORD raw: Fine END;
  Direct = UNTRACED REF TEXT; (* ERROR traced-in-untraced *)
  Deep = UNTRACED REF ARRAY OF RECORD n: INTEGER; rows: ARRAY [0..1] OF REFANY END; (* ERROR traced-in-untraced *)
  Packed = UNTRACED BRANDED REF BITS BITSIZE(ROOT) FOR ROOT; (* ERROR traced-in-untraced *)
  Forward = UNTRACED REF Later; (* ERROR traced-in-untraced *)
  Later = RECORD back: Forward; mu: MUTEX END;
  Part <: UNTRACED ROOT;
  Below = Part OBJECT name := "name" END; (* ERROR traced-in-untraced *)
REVEAL Part = UNTRACED ROOT BRANDED OBJECT METHODS name(): TEXT END;
BEGIN
END Main.
