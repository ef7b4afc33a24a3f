(* A float outside the range of an integer type gives the nearest end of it. *)
MODULE Main;
IMPORT IO;
VAR big := 1.0D300; zero := 0.0; edge := FLOAT(LAST(INTEGER), LONGREAL) + 1.0D0;
BEGIN
  <*ASSERT ROUND(big) = LAST(INTEGER) AND FLOOR(-big) = FIRST(INTEGER) AND TRUNC(edge) = LAST(INTEGER)*>
  <*ASSERT CEILING(big, LONGINT) = LAST(LONGINT) AND TRUNC(-1.0 / zero, LONGINT) = FIRST(LONGINT)*>
  <*ASSERT ROUND(zero / zero) = FIRST(INTEGER)*>
  IF FLOAT(ROUND(big), LONGREAL) # big THEN IO.Put("no INTEGER\n") END
END Main.
