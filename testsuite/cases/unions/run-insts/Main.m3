(* Insts flow from signatures, constants and constructors through patterns, WITH and COERCE. *)
MODULE Main;
IMPORT IO, Fmt;
TYPE
  Fruit = UNION Apple | Lemon | Orange END;
  Citrus = Fruit UNION Lemon | Orange END;
  List = UNION Nil | Cons(head: Fruit; tail: List) END;
  Sour = List UNION Nil | Cons(head: Citrus; tail: Sour) END;
  Led = List UNION Cons(head: Citrus; tail: List) END;
  Crate = UNION Of(pair: RECORD first, second: Fruit END) END;
  Juicy = Crate UNION Of(pair: RECORD first: Citrus; second: Fruit END) END;
INST Tart FOR Fruit = Orange | Lemon;
INST Same FOR Fruit = Lemon | Orange;
INST AllTart FOR List = Nil | Cons(Tart, AllTart);
INST Started FOR List = Cons(Tart, ANY);
CONST Yellow = COERCE(Fruit.Lemon, Citrus); Two = List.Cons(Fruit.Lemon, List.Cons(Fruit.Orange, List.Nil));
PROCEDURE Name (c: Citrus): TEXT = BEGIN CASE c OF Citrus.Lemon => RETURN "l" | Citrus.Orange => RETURN "o" END END Name;
PROCEDURE Flip (f: Fruit IS Tart): Fruit IS Tart =
  BEGIN CASE f OF Fruit.Lemon => RETURN Fruit.Orange | Fruit.Orange => RETURN Fruit.Lemon END END Flip;
PROCEDURE Flips (list: List IS AllTart): List IS AllTart =
  BEGIN CASE list OF List.Nil AS none => RETURN none | List.Cons(h, t) => RETURN List.Cons(Flip(h), Flips(t)) END END Flips;
PROCEDURE Names (list: List IS AllTart): TEXT =
  BEGIN CASE list OF List.Nil => RETURN "" | List.Cons(h, t) => RETURN Name(COERCE(h, Citrus)) & Names(t) END END Names;
PROCEDURE Leader (list: List IS Started): TEXT =
  BEGIN CASE COERCE(list, Led) OF Led.Cons(h, t) => RETURN Name(h) END END Leader;
VAR
  flip: PROCEDURE (x: Fruit IS Same): Fruit IS Same := Flip;
  sour := COERCE(Two, Sour); any := Fruit.Apple; rest := List.Cons(any, List.Nil); juicy: Juicy;
BEGIN
  IO.Put(Name(Yellow) & Name(COERCE(flip(Fruit.Lemon), Citrus)) & " " & Names(Two) & " " & Names(Flips(Two)) & "\n");
  WITH f = Flip(Fruit.Orange), list = List.Cons(f, rest), again = list DO IO.Put(Leader(again) & "\n") END;
  CASE COERCE(sour, List) OF List.Cons AS some => IO.Put(Leader(some) & "\n") | List.Nil => END;
  juicy := COERCE(Crate.Of(RECORD first, second: Fruit END{Flip(Fruit.Lemon), any}), Juicy);
  WITH crate = COERCE(juicy, Crate) DO IO.Put(Fmt.Bool(COERCE(crate, Juicy) = juicy) & "\n") END
END Main.
