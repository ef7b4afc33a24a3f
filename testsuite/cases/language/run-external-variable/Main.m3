(* An EXTERNAL variable is C's own, and C sees what is stored in it. *)
UNSAFE MODULE Main;
IMPORT IO, Fmt, Options;
PROCEDURE N(n: INTEGER) = BEGIN IO.Put(Fmt.Int(n) & " ") END N;
PROCEDURE L(t: TEXT) = BEGIN IO.Put(t & "\n") END L;
VAR name := ARRAY [0..1] OF CHAR{'p', '\000'}; flag := ARRAY [0..2] OF CHAR{'-', 'x', '\000'}; known := ARRAY [0..1] OF CHAR{'x', '\000'};
  words := ARRAY [0..3] OF ADDRESS{ADR(name), ADR(name), ADR(flag), NIL};
BEGIN
  N(Options.next); Options.next := 2; N(Options.getopt(3, ADR(words), ADR(known))); N(Options.next); L("shared")
END Main.
