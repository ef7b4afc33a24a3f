(* A COERCE that changes nothing, and an arm that the inst rules out. *)
MODULE Main;
TYPE Fruit = UNION Apple | Lemon END;
VAR f := Fruit.Apple;
BEGIN
  f := COERCE(f, Fruit); (* WARNING needless-coercion *)
  CASE Fruit.Lemon OF
  | Fruit.Lemon => f := Fruit.Lemon
  | Fruit.Apple => f := Fruit.Apple (* WARNING unreachable *)
  END
END Main.
