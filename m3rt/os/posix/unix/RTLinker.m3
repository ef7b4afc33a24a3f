UNSAFE MODULE RTLinker;

IMPORT Ctypes, M3toC, RTArgs;

VAR words := NEW(UNTRACED REF ARRAY OF Ctypes.char_star, RTArgs.ArgC() + 1);
BEGIN
  argc := RTArgs.ArgC();
  FOR i := 0 TO argc - 1 DO words[i] := M3toC.CopyTtoS(RTArgs.GetArg(i)) END;
  argv := ADR(words[0])
END RTLinker.
