(* A default is a constant and a member of its type, and a VAR parameter has none. *)
MODULE Main;
VAR level := 1;
PROCEDURE Get(): INTEGER = BEGIN RETURN level END Get;
TYPE
  Fine = RECORD a: [0..9] := 9; b := Get; c: REFANY := NIL; d := BYTESIZE(level) END;
  Varying = RECORD n := level END; (* ERROR not-constant *)
  Called = OBJECT n := Get() END; (* ERROR not-constant *)
  Allocated = RECORD r := NEW(REF INTEGER) END; (* ERROR not-constant *)
  Outside = RECORD n: [0..9] := 10 END; (* ERROR invalid-constant *)
  Wrong = RECORD x: REAL := 1 END; (* ERROR type-mismatch *)
  Short = RECORD v: ARRAY [0..2] OF INTEGER := ARRAY OF INTEGER{1} END; (* ERROR invalid-constant *)
  ByVar = PROCEDURE (VAR n: INTEGER := 0); (* ERROR default-for-var *)
  Negative = PROCEDURE (READONLY n: CARDINAL := -1); (* ERROR invalid-constant *)
  Method = OBJECT METHODS m(n := level) END; (* ERROR not-constant *)
BEGIN
END Main.
