(* FIRST, LAST, NUMBER and the sizes evaluate their argument only when it is an open array. *)
MODULE Main;
IMPORT IO, Fmt;
TYPE Row = ARRAY ['b'..'d'] OF INTEGER; Vec = ARRAY OF INTEGER; Mixed = RECORD c: CHAR; n: INTEGER; b: BOOLEAN END; Box = OBJECT row: Row END;
PROCEDURE N(n: INTEGER) = BEGIN IO.Put(Fmt.Int(n) & " ") END N;
PROCEDURE Y(b: BOOLEAN) = BEGIN IF b THEN IO.Put("y") ELSE IO.Put("n") END END Y;
PROCEDURE L(t: TEXT) = BEGIN IO.Put(t & "\n") END L;
PROCEDURE Fixed(): REF Row = BEGIN INC(calls); RETURN NIL END Fixed;
PROCEDURE Value(): Row = BEGIN INC(calls); RETURN Row{0, ..} END Value;
PROCEDURE Open(): REF ARRAY OF Vec = BEGIN INC(calls); RETURN NEW(REF ARRAY OF Vec, 2, 5) END Open;
PROCEDURE Bytes(READONLY a: ARRAY OF ARRAY [0..2] OF CHAR): INTEGER = BEGIN RETURN BYTESIZE(a) + BITSIZE(a[99]) END Bytes;
VAR calls := 0; box: Box := NIL; rows: ARRAY [0..1] OF Row; far := 99; mixed: Mixed;
BEGIN
  N(ORD(FIRST(Fixed()^))); N(ORD(LAST(Value()))); N(NUMBER(box.row)); N(NUMBER(rows[far])); N(BYTESIZE(Fixed()^) DIV BYTESIZE(Fixed()['b'])); N(calls); L("fixed");
  N(NUMBER(Open()^)); N(LAST(Open()[1])); N(BITSIZE(Open()^) DIV BITSIZE(INTEGER)); N(ADRSIZE(Open()[0]) DIV ADRSIZE(far)); N(calls); N(FIRST(Open()^)); L("open");
  N(Bytes(NEW(REF ARRAY OF ARRAY [0..2] OF CHAR, 4)^)); N(FIRST([-3..4])); N(LAST(ARRAY [2..6], [0..1] OF CHAR)); N(NUMBER(ARRAY BOOLEAN OF CHAR)); L("types");
  N(BITSIZE(CHAR)); N(BITSIZE(BOOLEAN)); N(BITSIZE({A, B})); N(BITSIZE([0..255])); N(BITSIZE([0..256])); N(BITSIZE([-32768..32767])); N(BITSIZE([0..65536])); L("ordinals");
  Y(BYTESIZE(mixed) = 3 * BYTESIZE(INTEGER)); Y(BITSIZE(Box) = BITSIZE(INTEGER)); Y(BITSIZE(TEXT) = BITSIZE(ADDRESS)); Y(BITSIZE(PROCEDURE ()) = BITSIZE(REFANY));
  Y(BITSIZE(CARDINAL) = BITSIZE(INTEGER)); Y(BITSIZE(mixed.b) = 8); Y(BYTESIZE(BITS 9 FOR [0..511]) = 2); L(" words")
END Main.
