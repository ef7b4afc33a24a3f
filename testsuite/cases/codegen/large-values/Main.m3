(* Values far larger than the stack are written where they belong, and take no room in the executable. *)
MODULE Main;
IMPORT IO;

CONST Last = 29999999;

TYPE Chars = ARRAY [0 .. Last] OF CHAR; Numbers = SET OF [0 .. 8 * Last];

VAR
  chars := Chars{'a', 'b', 'x', ..};
  digits: ARRAY [0 .. Last] OF [1 .. 9];
  nested := NEW(REF RECORD count := 3; chars := Chars{'n', ..} END);
  numbers := Numbers{5, 1000 .. 7 * Last};
  filler := 'y';
BEGIN
  IO.PutChar(chars[1]); IO.PutChar(chars[Last]);
  chars := Chars{chars[1], filler, ..};
  IO.PutChar(chars[0]); IO.PutChar(chars[Last]); IO.PutChar(nested.chars[Last]);
  IO.PutInt(digits[Last] + nested.count);
  FOR i := 0 TO 1 DO IO.PutInt(ORD(999 + i IN numbers)); IO.PutInt(ORD(7 * Last + i IN numbers)) END;
  IO.Put("\n")
END Main.
