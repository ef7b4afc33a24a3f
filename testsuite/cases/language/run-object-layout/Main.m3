(* Fields of every size and alignment stay apart down a chain of subtypes, and hold their references through collections. *)
MODULE Main;
IMPORT IO, Fmt;
TYPE
  A = OBJECT c := 'a' END; B = A OBJECT d := 'b'; bit: BITS 1 FOR BOOLEAN := TRUE END; C = B OBJECT nib: BITS 3 FOR [0..7] := 5; long := -1L END;
  D = C OBJECT half: [0..65535] := 65535; text: TEXT; x := 1.5D0; e := 'd' END;
  E = D OBJECT pairs: ARRAY [0..2] OF RECORD c: CHAR; cell: REF INTEGER END; act: PROCEDURE (n: INTEGER) := N; raw: UNTRACED REF CHAR := NIL END;
PROCEDURE N(n: INTEGER) = BEGIN IO.Put(Fmt.Int(n) & " ") END N;
PROCEDURE G(n: LONGINT) = BEGIN IO.Put(Fmt.LongInt(n) & " ") END G;
PROCEDURE Y(b: BOOLEAN) = BEGIN IF b THEN IO.Put("y") ELSE IO.Put("n") END END Y;
PROCEDURE S(t: TEXT) = BEGIN IO.Put(t & " ") END S;
PROCEDURE L(t: TEXT) = BEGIN IO.Put(t & "\n") END L;
PROCEDURE Churn() = BEGIN FOR i := 1 TO 300 DO NEW(REF ARRAY OF INTEGER, 5000)[0] := i; NEW(REF INTEGER)^ := -1 END END Churn;
PROCEDURE Make(): A =
  VAR e := NEW(E, text := Fmt.Int(42));
  BEGIN FOR i := 0 TO 2 DO e.pairs[i].c := '\377'; e.pairs[i].cell := NEW(REF INTEGER); e.pairs[i].cell^ := i END; RETURN e END Make;
VAR e: E := Make();
BEGIN
  e.bit := FALSE; e.c := 'A'; INC(e.nib, 2); e.half := 0; Churn();
  Y(e.bit); N(e.nib); G(e.long); N(e.half); S(e.text); N(TRUNC(2.0D0 * e.x)); FOR i := 0 TO 2 DO e.act(e.pairs[i].cell^) END;
  L(Fmt.Char(e.c) & Fmt.Char(e.d) & Fmt.Char(e.e))
END Main.
