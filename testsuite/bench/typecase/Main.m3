(* TYPECASE: a random expression tree is evaluated for many values of its variable. *)
MODULE Main;
IMPORT IO, Fmt;

CONST
  Depth   = 11;
  Rounds  = 80000;
  Modulus = 32768;

TYPE
  Expr     = BRANDED OBJECT END;
  Number   = Expr OBJECT value: INTEGER END;
  Variable = Expr BRANDED OBJECT END;
  Binary   = Expr OBJECT left, right: Expr END;
  Sum      = Binary BRANDED OBJECT END;
  Product  = Binary BRANDED OBJECT END;
  Distance = Binary BRANDED OBJECT END;

VAR seed := 1;

PROCEDURE Random (bound: INTEGER): INTEGER =
  BEGIN
    seed := (seed * 75 + 74) MOD 65537;
    RETURN seed MOD bound
  END Random;

PROCEDURE Grow (depth: INTEGER): Expr =
  VAR node: Binary;
  BEGIN
    IF depth = 0 THEN
      IF Random(2) = 0 THEN RETURN NEW(Variable) END;
      RETURN NEW(Number, value := Random(100))
    END;
    CASE Random(3) OF
    | 0 => node := NEW(Sum)
    | 1 => node := NEW(Product)
    ELSE node := NEW(Distance)
    END;
    node.left := Grow(depth - 1);
    node.right := Grow(MAX(0, depth - 1 - Random(2)));
    RETURN node
  END Grow;

PROCEDURE Evaluate (expr: Expr; x: INTEGER): INTEGER =
  BEGIN
    TYPECASE expr OF
    | Number (n)   => RETURN n.value
    | Variable     => RETURN x
    | Sum (s)      => RETURN (Evaluate(s.left, x) + Evaluate(s.right, x)) MOD Modulus
    | Product (p)  => RETURN (Evaluate(p.left, x) * Evaluate(p.right, x) + 1) MOD Modulus
    | Distance (d) => RETURN ABS(Evaluate(d.left, x) - Evaluate(d.right, x))
    END
  END Evaluate;

VAR tree := Grow(Depth); digest := 0;
BEGIN
  FOR round := 1 TO Rounds DO digest := (digest * 31 + Evaluate(tree, round MOD Modulus)) MOD 1000003 END;
  IO.Put("digest " & Fmt.Int(digest) & "\n")
END Main.
