(* Large globals, locals and copies, and recursion ten thousand deep, need no special care. *)
MODULE Main;
IMPORT IO, Fmt;
TYPE Block = RECORD head: INTEGER; body: ARRAY [0..9999] OF INTEGER; tail: TEXT END;
PROCEDURE N(n: INTEGER) = BEGIN IO.Put(Fmt.Int(n) & " ") END N;
PROCEDURE Y(b: BOOLEAN) = BEGIN IF b THEN IO.Put("y") ELSE IO.Put("n") END END Y;
PROCEDURE L(t: TEXT) = BEGIN IO.Put(t & "\n") END L;
PROCEDURE Echo(b: Block): Block = BEGIN INC(b.body[9999]); RETURN b END Echo;
PROCEDURE Depth(n: INTEGER): INTEGER = BEGIN IF n = 0 THEN RETURN 0 END; TRY RETURN 1 + Depth(n - 1) FINALLY INC(left) END END Depth;
VAR huge: ARRAY [0..9999999] OF CHAR; ones := ARRAY [0..999999] OF [0..255]{1, ..}; block := Block{1, ARRAY [0..9999] OF INTEGER{2, ..}, "tail"}; left := 0; sum := 0;
BEGIN
  huge[LAST(huge)] := 'z'; huge[0] := huge[LAST(huge)]; FOR i := 0 TO LAST(ones) DO INC(sum, ones[i]) END; N(sum); L(Fmt.Char(huge[0]));
  FOR i := 1 TO 500 DO block := Echo(Echo(block)) END; N(block.body[9999]); Y(block = Echo(block)); L(block.tail);
  N(Depth(10000)); N(left); L("deep")
END Main.
