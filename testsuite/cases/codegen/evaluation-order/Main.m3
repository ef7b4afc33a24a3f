(* An aggregate has the value that it had when its turn came. *)
MODULE Main;
IMPORT IO;

TYPE Pair = ARRAY [0 .. 1] OF INTEGER; Long = ARRAY [0 .. 99] OF INTEGER;

EXCEPTION Abandoned;

VAR a := Pair{1, 2}; long := Long{1, 2, ..}; row := NEW(REF ARRAY OF INTEGER, 100000);

PROCEDURE Show (label: TEXT; x, y: INTEGER) =
  BEGIN
    IO.Put(label & " "); IO.PutInt(x); IO.Put(" "); IO.PutInt(y); IO.Put("\n")
  END Show;

PROCEDURE Change (): INTEGER = BEGIN INC(a[0], 10); INC(row[0]); RETURN a[0] END Change;
PROCEDURE Changed (): Pair = BEGIN EVAL Change(); RETURN a END Changed;
PROCEDURE Swapped (READONLY x: Long): Long = BEGIN RETURN Long{x[1], x[0], ..} END Swapped;
PROCEDURE Fixed (x: Pair; y: INTEGER) = BEGIN Show("fixed", x[0], y) END Fixed;
PROCEDURE First (x: ARRAY OF INTEGER; <*UNUSED*> y: INTEGER): INTEGER = BEGIN RETURN x[0] END First;
PROCEDURE Overwrite (x: ARRAY OF INTEGER; VAR y: INTEGER): INTEGER = BEGIN y := 0; RETURN x[0] END Overwrite;

PROCEDURE Kept (): Pair =
  BEGIN
    TRY
      RETURN a
    FINALLY
      a[1] := -1;
      TRY
        TRY RETURN Pair{8, 9} FINALLY RAISE Abandoned END
      EXCEPT
        Abandoned =>
      END
    END
  END Kept;

VAR sum := 0;
BEGIN
  a := Pair{a[1], a[0]}; Show("constructor", a[0], a[1]);
  long := Long{long[99], long[0], ..}; Show("filled", long[0], long[99]);
  long := Swapped(long); Show("result", long[0], long[99]);
  Fixed(a, Change());
  Show("compared", ORD(a = Changed()), ORD(Changed() = a));
  Show("aliased", Overwrite(a, a[0]), a[0]);
  WITH kept = Kept() DO Show("finally", kept[1], a[1]) END;
  (* Together, these copies would overflow the stack. *)
  row[0] := 0;
  FOR i := 1 TO 500 DO INC(sum, First(row^, Change())) END;
  Show("open", sum, row[0])
END Main.
