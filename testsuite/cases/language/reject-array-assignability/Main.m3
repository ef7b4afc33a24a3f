(* Arrays are assignable when their element types are the same and one's dimensions fit the other's. *)
MODULE Main;
TYPE Sub = OBJECT END;
VAR
  three: ARRAY [0..2] OF INTEGER; shifted: ARRAY ['a'..'c'] OF INTEGER; four: ARRAY [0..3] OF INTEGER; naturals: ARRAY [0..2] OF CARDINAL;
  wide: ARRAY [0..1], [0..2] OF INTEGER; tall: ARRAY [0..2], [0..1] OF INTEGER; roots: ARRAY [0..0] OF ROOT; subs: ARRAY [0..0] OF Sub;
  open: REF ARRAY OF INTEGER; fixed: REF ARRAY [0..2] OF INTEGER; pairs: REF ARRAY OF ARRAY [0..1] OF INTEGER; chars: ARRAY [0..2] OF CHAR;
BEGIN
  three := shifted; open^ := four; four := open^; pairs^ := tall; wide[0] := three;
  three := four; (* ERROR type-mismatch *)
  three := naturals; (* ERROR type-mismatch *)
  wide := tall; (* ERROR type-mismatch *)
  roots := subs; (* ERROR type-mismatch *)
  open^ := wide; (* ERROR type-mismatch *)
  pairs^ := wide; (* ERROR type-mismatch *)
  open := fixed; (* ERROR type-mismatch *)
  open := three; (* ERROR type-mismatch *)
  chars := "abc"; (* ERROR type-mismatch *)
  EVAL three = four (* ERROR bad-operands *)
END Main.
