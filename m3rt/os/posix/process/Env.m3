UNSAFE MODULE Env;

IMPORT M3toC, PosixProcess, Text;

TYPE Variable = RECORD name, value: TEXT END;

VAR variables: REF ARRAY OF Variable;

PROCEDURE Get (nm: TEXT): TEXT =
  BEGIN
    FOR i := 0 TO LAST(variables^) DO
      IF Text.Equal(variables[i].name, nm) THEN RETURN variables[i].value END
    END;
    RETURN NIL
  END Get;

PROCEDURE GetNth (n: CARDINAL; VAR nm, val: TEXT) =
  BEGIN
    nm := variables[n].name;
    val := variables[n].value
  END GetNth;

PROCEDURE Split (entry: TEXT): Variable =
  VAR equals := Text.FindChar(entry, '=');
  BEGIN
    IF equals < 0 THEN RETURN Variable{entry, ""} END;
    RETURN Variable{Text.Sub(entry, 0, equals), Text.Sub(entry, equals + 1)}
  END Split;

BEGIN
  Count := 0;
  WHILE PosixProcess.Environment(Count) # NIL DO INC(Count) END;
  variables := NEW(REF ARRAY OF Variable, Count);
  FOR i := 0 TO Count - 1 DO variables[i] := Split(M3toC.CopyStoT(PosixProcess.Environment(i))) END
END Env.
