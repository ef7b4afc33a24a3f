(* Only an object type can be extended. *)
MODULE Main;
TYPE
  Spot = RECORD x: INTEGER END; Cell = REF Spot; Alias = ROOT;
  Fine = Alias OBJECT END BRANDED OBJECT END;
  OfRecord = Spot OBJECT END; (* ERROR wrong-type *)
  OfRef = Cell OBJECT END; (* ERROR wrong-type *)
  OfAny = REFANY OBJECT END; (* ERROR wrong-type *)
  OfNull = NULL OBJECT END; (* ERROR wrong-type *)
BEGIN
END Main.
