MODULE Main;
(* Letters beyond ASCII. *)

IMPORT IO;
FROM Unicode IMPORT IsLetter, IsLowerCase, IsSpace, IsTitleCase, IsUpperCase, NBSP, ToLowerCase,
                    ToTitleCase, ToUpperCase;

BEGIN
  <*ASSERT IsLetter(W'\x4E2D') AND NOT IsLetter(W'\x0969') AND IsSpace(W'\x2003') AND NOT IsSpace(NBSP)*>
  <*ASSERT IsUpperCase(W'\x0394') AND ToLowerCase(W'\x0394') = W'\x03B4' AND IsLowerCase(W'\x03B4')*>
  <*ASSERT IsTitleCase(W'\x01C5') AND ToTitleCase(W'\x01C6') = W'\x01C5' AND ToUpperCase(W'\x01C6') = W'\x01C4'*>
  IO.Put("ok\n")
END Main.
