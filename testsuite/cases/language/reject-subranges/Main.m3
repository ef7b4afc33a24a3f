(* A subrange has constant ordinal bounds of one base type. *)
MODULE Main;
TYPE Day = {Mon, Tue}; Other = {Mon, Tue, Wed};
VAR limit := 3;
TYPE
  Fine = [Day.Tue..Day.Mon]; Letters = ['a'..VAL(100, CHAR)];
  Floats = [0.0..1.0]; (* ERROR wrong-type *)
  Texts = ["a".."z"]; (* ERROR wrong-type *)
  Mixed = [0..'z']; (* ERROR type-mismatch *)
  Widths = [0..1L]; (* ERROR type-mismatch *)
  Days = [Day.Mon..Other.Tue]; (* ERROR type-mismatch *)
  Varying = [0..limit]; (* ERROR not-constant *)
  Types = [0..INTEGER]; (* ERROR wrong-kind *)
BEGIN
END Main.
