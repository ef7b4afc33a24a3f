(* Long.Insert fails when the field passes the end of the word, even by a sum that wraps. *)
MODULE Main;
IMPORT IO, Fmt, Long;
VAR width: CARDINAL := 4;
BEGIN
  FOR round := 1 TO 2 DO
    IO.Put(Fmt.LongInt(Long.Insert(0L, 1L, 60, width)) & "\n"); (* TRAP value out of range *)
    width := LAST(CARDINAL)
  END;
  IO.Put("not reached\n")
END Main.
