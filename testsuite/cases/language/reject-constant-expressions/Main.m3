(* A constant uses no variable's value, no reference operation, no local procedure and no call outside Word and Long. *)
UNSAFE MODULE Main;
IMPORT Text, Word;
TYPE Base = OBJECT END; Row = ARRAY [0..1] OF INTEGER;
VAR row: Row; open: REF ARRAY OF INTEGER;
CONST Pair = Row{1, 2}; None: REF INTEGER = NIL; Fine = NUMBER(row) + BITSIZE(open) + Word.Shift(Pair[1], 2);
CONST
  Element = row[0]; (* ERROR not-constant *)
  Length = NUMBER(open^); (* ERROR not-constant *)
  Built = Row{1, row[1]}; (* ERROR not-constant *)
  Call = Text.Length("a"); (* ERROR not-constant *)
  Address = ADR(row); (* ERROR not-constant *)
  Pun = LOOPHOLE(1, ADDRESS); (* ERROR not-constant *)
  Code = TYPECODE(Base); (* ERROR not-constant *)
  Narrowed = NARROW(NIL, Base); (* ERROR not-constant *)
  Test = ISTYPE(NIL, Base); (* ERROR not-constant *)
  Part = SUBARRAY(Pair, 0, 1); (* ERROR not-constant *)
  Fresh = NEW(Base); (* ERROR not-constant *)
  Referent = None^; (* ERROR not-constant *)
PROCEDURE Outer(n: INTEGER; v: ARRAY OF CHAR) =
  PROCEDURE Local() = BEGIN END Local;
  CONST Top = Outer;
  CONST Nested = Local; (* ERROR not-constant *)
  CONST Size = BYTESIZE(v); (* ERROR not-constant *)
  VAR sized: ARRAY [1..n] OF CHAR; (* ERROR not-constant *)
  BEGIN
    WITH one = 1 DO CASE n OF one => ELSE END END (* ERROR not-constant *)
  END Outer;
BEGIN
END Main.
