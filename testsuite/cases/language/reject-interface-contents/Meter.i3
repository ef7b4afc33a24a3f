INTERFACE Meter;
VAR level := 2 * 3; name := "a" & "b"; hook := Read; none: REFANY := NIL;
VAR copy := level; (* ERROR not-constant *)
VAR fresh := NEW(REF INTEGER); (* ERROR not-constant *)
VAR read := Read(); (* ERROR not-constant *)
PROCEDURE Read(): INTEGER;
PROCEDURE Reset() = BEGIN END Reset; (* ERROR misplaced-body *)
END Meter.
