(* A character literal holds one character, and no literal runs past its line. *)
MODULE Main;
CONST
  Quote = '\''; Double = '"'; Last = '\377'; Apostrophe = "'";
  Empty = ''; (* ERROR bad-character-literal *)
  Two = 'ab'; (* ERROR bad-character-literal *)
  Beyond = '\400'; (* ERROR bad-escape *)
  Octal = "\089"; (* ERROR bad-escape *)
  Open = "no end; (* ERROR unclosed-literal *)
BEGIN
END Main.
