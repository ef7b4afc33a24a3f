(* Conversions that are not type-correct or not mode-correct. *)
MODULE Main;

TYPE
  Fruit  = UNION Apple | Lemon | Orange END;
  Citrus = Fruit UNION Lemon | Orange END;
  Colour = UNION Lemon | Orange END;
INST Sour FOR Fruit = Lemon | Orange;

PROCEDURE Down (x: Fruit): Citrus =
  BEGIN
    RETURN COERCE(x, Citrus)                 (* ERROR unproved-coercion *)
  END Down;

PROCEDURE Sure (x: Fruit IS Sour): Citrus =
  BEGIN
    x := Fruit.Apple;                        (* ERROR not-writable *)
    RETURN COERCE(x, Citrus)
  END Sure;

VAR f := Fruit.Lemon; c := Citrus.Lemon;
BEGIN
  c := Sure(f);                              (* ERROR outside-inst *)
  f := c;                                    (* ERROR type-mismatch *)
  EVAL COERCE(c, Colour);                    (* ERROR unrelated-unions *)
  EVAL COERCE(1, Fruit);                     (* ERROR wrong-type *)
  c := Down(f)
END Main.
