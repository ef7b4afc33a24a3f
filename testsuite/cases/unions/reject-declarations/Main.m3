(* Unions, subtypes and insts that are ill-formed, each beside one that is not. *)
MODULE Main;
TYPE
  Fruit = UNION Apple | Lemon END;
  Sour = Fruit UNION Lemon END;
  Box = UNION Empty | Full(item: Fruit; count: INTEGER) END;
  SourBox = Box UNION Full(item: Sour; count: INTEGER) END;
  Knot = UNION Tie(ends: ARRAY [1 .. 0] OF Knot; far: REF Knot) END;
  Inner = REF UNION A END; (* ERROR misplaced-union *)
  Twice = UNION A | A END; (* ERROR duplicate-name *)
  Endless = UNION More(parts: RECORD rest: Endless END) END; (* ERROR infinite-union *)
  Open = UNION Row(cells: ARRAY OF CHAR) END; (* ERROR misplaced-open-array *)
  Pear = Fruit UNION Pear END; (* ERROR no-such-member *)
  Number = INTEGER UNION One END; (* ERROR wrong-type *)
  Self = Self UNION One END; (* ERROR illegal-recursion *)
  Renamed = Box UNION Full(thing: Fruit; count: INTEGER) END; (* ERROR variant-mismatch *)
  Fewer = Box UNION Full END; (* ERROR variant-mismatch *)
  Ranged = Box UNION Full(item: Fruit; count: CARDINAL) END; (* ERROR variant-mismatch *)
  Widened = SourBox UNION Full(item: Fruit; count: INTEGER) END; (* ERROR variant-mismatch *)
  Raw = UNTRACED REF Fruit;
  Leaky = UNTRACED REF Box; (* ERROR traced-in-untraced *)
INST Tart FOR Fruit = Lemon;
INST Filled FOR Box = Full(Tart, ANY);
INST Short FOR Box = Full(Tart); (* ERROR field-count *)
INST Swapped FOR Box = Full(ANY, Tart); (* ERROR inst-type-mismatch *)
INST Absent FOR Sour = Apple; (* ERROR no-such-member *)
INST Typed FOR Box = Full(Sour, ANY); (* ERROR wrong-kind *)
TYPE
  Taker = PROCEDURE (f: Fruit IS Tart);
  Changer = PROCEDURE (VAR f: Fruit IS Tart); (* ERROR misplaced-inst *)
  Other = PROCEDURE (): Box IS Tart; (* ERROR inst-type-mismatch *)
PROCEDURE Any (f: Fruit) = BEGIN END Any;
VAR taker: Taker := Any; (* ERROR type-mismatch *)
BEGIN
END Main.
