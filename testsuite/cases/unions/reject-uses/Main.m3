(* Patterns, operators and proofs that unions do not allow. *)
MODULE Main;
TYPE
  Fruit = UNION Apple | Lemon | Orange END;
  Citrus = Fruit UNION Lemon | Orange END;
  Twin = Fruit UNION Lemon | Orange END;
  List = UNION Nil | Cons(head: Fruit; tail: List) END;
  Sour = List UNION Nil | Cons(head: Citrus; tail: Sour) END;
INST Tart FOR Fruit = Lemon | Orange;
INST AllTart FOR List = Nil | Cons(Tart, AllTart);
PROCEDURE Deep (list: List IS AllTart): Sour = BEGIN RETURN COERCE(list, Sour) END Deep; (* ERROR unproved-coercion *)
PROCEDURE Grow (list: List): List IS AllTart = BEGIN RETURN List.Cons(Fruit.Lemon, list) END Grow; (* ERROR outside-inst *)
CONST Bad = COERCE(Fruit.Apple, Citrus); (* ERROR unproved-coercion *)
VAR f: Fruit; c: Citrus; list: List; any: REFANY; n := 0;
BEGIN
  CASE f OF Fruit.Apple => | Fruit.Lemon => END; (* ERROR missing-variant *)
  CASE f OF Fruit.Apple => | Fruit.Apple => ELSE END; (* ERROR duplicate-label *)
  CASE f OF Citrus.Lemon => ELSE END; (* ERROR type-mismatch *)
  CASE f OF Fruit.Apple .. Fruit.Orange => END; (* ERROR bad-pattern *)
  CASE list OF List.Cons(h) => EVAL h ELSE END; (* ERROR field-count *)
  CASE list OF List.Nil, List.Cons(h, t) => EVAL h END; (* ERROR bad-pattern *)
  CASE list OF List.Cons(Fruit.Apple, t) => ELSE END; (* ERROR bad-pattern *)
  CASE list OF List.Cons(h, t) => h := f ELSE END; (* ERROR not-writable *)
  CASE n OF 0 AS zero => EVAL zero ELSE END; (* ERROR bad-pattern *)
  EVAL list.head; (* ERROR wrong-type *)
  EVAL ORD(f); (* ERROR wrong-type *)
  EVAL f < f; (* ERROR bad-operands *)
  EVAL f = c; (* ERROR bad-operands *)
  any := list; (* ERROR type-mismatch *)
  list := NIL; (* ERROR type-mismatch *)
  list := List.Cons; (* ERROR missing-argument *)
  EVAL COERCE(COERCE(c, Fruit), Twin);
  EVAL COERCE(c, Twin); (* ERROR unproved-coercion *)
  WITH alias = f DO EVAL COERCE(alias, Citrus) END; (* ERROR unproved-coercion *)
  EVAL COERCE(List.Cons(f, List.Nil), Sour) (* ERROR unproved-coercion *)
END Main.
