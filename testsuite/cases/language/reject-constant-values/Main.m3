(* A constant must have a value, and one that its declared type contains. *)
MODULE Main;
IMPORT Word;
TYPE Day = {Mon, Tue}; Digit = [0..9];
CONST Pair = ARRAY [1..2] OF INTEGER{1, 2}; Fine: Digit = Pair[2] DIV 1;
CONST
  Quotient = 1 DIV 0; (* ERROR invalid-constant *)
  Remainder = 1L MOD 0L; (* ERROR invalid-constant *)
  Outside: Digit = 10; (* ERROR invalid-constant *)
  Negative: CARDINAL = -1; (* ERROR invalid-constant *)
  Third = VAL(2, Day); (* ERROR invalid-constant *)
  Element = Pair[3]; (* ERROR invalid-constant *)
  Field = Word.Extract(1, Word.Size, 1); (* ERROR invalid-constant *)
  Whole = TRUNC(1.0D30); (* ERROR invalid-constant *)
  Typed: REAL = 1; (* ERROR type-mismatch *)
TYPE
  Marks = RECORD set := SET OF Digit{10} END; (* ERROR invalid-constant *)
  Row = RECORD row := ARRAY [0..1] OF Digit{1, -1} END; (* ERROR invalid-constant *)
BEGIN
END Main.
