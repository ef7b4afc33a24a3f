MODULE Main;
(* No module is unsafe: C makes the pun, and sets the rounding mode. *)
IMPORT C, Fmt, IO;

VAR options: RECORD width: INTEGER END; one := 1.0D0;

PROCEDURE Third (): LONGREAL = BEGIN RETURN one / 3.0D0 END Third;

VAR p := C.address_of(options.width); low, high: LONGREAL;
BEGIN
  options.width := 1; p^ := 2; IO.Put(Fmt.Int(options.width) & "\n");
  EVAL C.fesetround(C.downward); low := Third();
  EVAL C.fesetround(C.upward); high := Third();
  IO.Put(Fmt.Bool(low < high) & "\n")
END Main.
