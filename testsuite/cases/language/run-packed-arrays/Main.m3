(* Arrays of packed elements can be open, nested, constant, copied and compared. *)
MODULE Main;
IMPORT IO, Fmt;
TYPE
  Bit = BITS 1 FOR BOOLEAN; Bits = ARRAY OF Bit; Eleven = ARRAY [1..11] OF Bit; Nibble = BITS 4 FOR [-8..7];
  Board = ARRAY [0..2] OF ARRAY [0..7] OF BITS 2 FOR {Empty, White, Black};
  Halves = ARRAY [0..2] OF BITS 16 FOR [-300..300]; Octets = ARRAY OF BITS 8 FOR [0..255];
CONST Ramp = ARRAY [0..4] OF Nibble{-8, -1, 0, 7, ..}; Third = Ramp[1]; Magic = Octets{16_CA, 16_FE, 0, 255};
PROCEDURE N(n: INTEGER) = BEGIN IO.Put(Fmt.Int(n) & " ") END N;
PROCEDURE Y(b: BOOLEAN) = BEGIN IF b THEN IO.Put("y") ELSE IO.Put("n") END END Y;
PROCEDURE L(t: TEXT) = BEGIN IO.Put(t & "\n") END L;
PROCEDURE Show(READONLY b: Bits) = BEGIN FOR i := 0 TO LAST(b) DO Y(b[i]) END; IO.Put(" ") END Show;
PROCEDURE Stripe(VAR b: Bits; step: INTEGER) = BEGIN FOR i := 0 TO LAST(b) DO b[i] := i MOD step = 0 END END Stripe;
PROCEDURE Spent(n: ARRAY OF Nibble): INTEGER = BEGIN n[0] := n[LAST(n)]; RETURN n[0] + n[1] END Spent;
VAR e, f: Eleven; heap := NEW(REF Bits, 11); long := NEW(REF Bits, 1000); board, copy: Board; h := Halves{-300, 1, 300}; o := NEW(REF Octets, 4); k := 1; count := 0;
BEGIN
  Stripe(e, 3); Show(e); heap^ := e; heap[10] := TRUE; Show(heap^); f := heap^; Y(e = f); Y(heap^ = f); L(" open");
  f := Eleven{TRUE, ..}; Stripe(f, 3); Y(e = f); Show(Bits{k = 1, k = 2, TRUE}); Show(Eleven{FALSE, k = 1, ..}); L("built");
  Stripe(long^, 7); FOR i := 0 TO 999 DO INC(count, ORD(long[i])) END; N(count); L("long");
  FOR i := 0 TO 4 DO N(Ramp[i]) END; N(Third); N(Spent(Ramp)); N(Spent(ARRAY OF Nibble{k, -k, -3 * k})); L("nibbles");
  FOR r := 0 TO 2 DO FOR c := 0 TO 7 DO board[r, c] := VAL((r + c) MOD 3, {Empty, White, Black}) END END;
  copy := board; copy[k] := board[2]; N(ORD(copy[1, 0])); N(ORD(copy[1, 7])); N(ORD(copy[2, 0])); Y(copy[0] = board[0]); Y(copy = board); N(BYTESIZE(Board)); L("board");
  h[k] := h[0] + 1; N(h[0]); N(h[1]); N(h[2]); N(BYTESIZE(h)); o^ := Magic; SUBARRAY(o^, 2, 2) := SUBARRAY(o^, k, 2); N(o[2]); N(o[3]); L("whole bytes")
END Main.
