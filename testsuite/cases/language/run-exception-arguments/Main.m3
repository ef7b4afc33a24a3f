(* An exception carries a value of any type but an open array, and the value outlives the frames that it leaves. *)
MODULE Main;
IMPORT IO, Fmt;
TYPE Big = ARRAY [0..999] OF INTEGER; Marks = SET OF [0..199]; Problem = OBJECT code := 0 END; Worse = Problem OBJECT why := "why" END;
EXCEPTION
  Letter(CHAR); Small([-5..5]); Single(REAL); Double(LONGREAL); Wide(LONGINT); Words(TEXT); Bulk(Big); Marked(Marks);
  Object(Problem); Narrowed(Worse); Packed(BITS 3 FOR [0..7]);
PROCEDURE N(n: INTEGER) = BEGIN IO.Put(Fmt.Int(n) & " ") END N;
PROCEDURE G(n: LONGINT) = BEGIN IO.Put(Fmt.LongInt(n) & " ") END G;
PROCEDURE Y(b: BOOLEAN) = BEGIN IF b THEN IO.Put("y") ELSE IO.Put("n") END END Y;
PROCEDURE S(t: TEXT) = BEGIN IO.Put(t & " ") END S;
PROCEDURE L(t: TEXT) = BEGIN IO.Put(t & "\n") END L;
PROCEDURE Throw(kind: INTEGER) RAISES ANY =
  VAR big := Big{kind, ..}; any: REFANY := NEW(Worse, code := kind);
  BEGIN
    CASE kind OF
    | 0 => RAISE Letter('\377') | 1 => RAISE Small(-kind) | 2 => RAISE Single(2.5) | 3 => RAISE Double(-1.0D9)
    | 4 => RAISE Wide(-5000000000L) | 5 => RAISE Words("made-" & Fmt.Int(kind)) | 6 => RAISE Bulk(big) | 7 => RAISE Marked(Marks{kind, 199})
    | 8 => RAISE Object(NIL) | 9 => RAISE Narrowed(any)
    ELSE RAISE Packed(kind - 3)
    END
  END Throw;
PROCEDURE Soil() = BEGIN TRY Throw(6) EXCEPT Bulk(b) => b := Big{0, ..} ELSE END; TRY RAISE Words("other") EXCEPT ELSE END END Soil;
BEGIN
  FOR kind := 0 TO 10 DO
    TRY
      TRY Throw(kind) FINALLY Soil() END
    EXCEPT
    | Letter(x) => N(ORD(x)) | Small(x) => N(x) | Single(x) => N(TRUNC(2.0 * x)) | Double(x) => N(TRUNC(x)) | Wide(x) => G(x)
    | Words(x) => Soil(); S(x) | Bulk(x) => Soil(); N(x[0] + x[999]) | Marked(x) => Y(x = Marks{7, 199}) | Object(x) => Y(x = NIL)
    | Narrowed(x) => N(x.code); S(x.why) | Packed(x) => N(x)
    ELSE S("else")
    END
  END;
  L("carried")
END Main.
