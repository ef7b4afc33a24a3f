UNSAFE MODULE Main;
(* C gets no lengths and takes variable arguments in its own way, however the call finds the function. *)
IMPORT Fmt, IO;

TYPE
  Counter = PROCEDURE (READONLY s: ARRAY OF CHAR; n: INTEGER): INTEGER;
  T = OBJECT METHODS pick (READONLY s: ARRAY OF CHAR; i: INTEGER): CHAR := pick END;

<*EXTERNAL*> PROCEDURE strnlen (READONLY s: ARRAY OF CHAR; n: INTEGER): INTEGER;
<*EXTERNAL*> PROCEDURE pick (self: T; READONLY s: ARRAY OF CHAR; i: INTEGER): CHAR;
<*EXTERNAL*> PROCEDURE apply (p: Counter): INTEGER;
<*EXTERNAL*> PROCEDURE truncated (count: INTEGER; <*VARIADIC*> x: REAL): INTEGER;
<*EXTERNAL*> PROCEDURE absent (READONLY s: ARRAY OF CHAR; n: INTEGER): INTEGER;

CONST HasIt = FALSE;

PROCEDURE Own (READONLY s: ARRAY OF CHAR; n: INTEGER): INTEGER = BEGIN RETURN 10 * NUMBER(s) + n END Own;

PROCEDURE Show (p: Counter) = BEGIN IO.Put(Fmt.Int(p(letters, 3)) & " ") END Show;

VAR
  letters := ARRAY [0 .. 7] OF CHAR{'a', 'b', 'c', ..};
  table := ARRAY [0 .. 1] OF Counter{strnlen, Own};
  variadic := truncated;
BEGIN
  IF HasIt THEN table[1] := absent END;
  FOR i := 0 TO 1 DO IO.Put(Fmt.Int(table[i](letters, 3)) & " "); Show(table[i]) END;
  IO.Put(Fmt.Char(NEW(T).pick(letters, 1)) & " " & Fmt.Int(apply(table[0])) & " " & Fmt.Int(variadic(1, 6.5)) & "\n")
END Main.
