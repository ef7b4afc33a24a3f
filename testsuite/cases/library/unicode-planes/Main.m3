(* With --widechar 32, the interface Unicode knows the characters beyond U+FFFF. *)
MODULE Main;
IMPORT Fmt, IO, Unicode;
BEGIN
  IO.Put(Fmt.Int(ORD(Unicode.ToLowerCase(W'\U010400')), 16) & " " & Fmt.Bool(Unicode.IsLetter(W'\U020000')) & " ");
  IO.Put(Fmt.Int(Unicode.ToDigitValue(W'\U01D7D5')) & " " & Fmt.Bool(Unicode.IsDigit(W'\U01FBFA')) & "\n")
END Main.
