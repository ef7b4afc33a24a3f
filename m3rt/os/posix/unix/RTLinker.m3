UNSAFE MODULE RTLinker;

IMPORT Ctypes, M3toC, RTArgs;

VAR words := NEW(UNTRACED REF ARRAY OF Ctypes.char_star, RTArgs.Count() + 1);
BEGIN
  argc := RTArgs.Count();
  FOR i := 0 TO argc - 1 DO words[i] := M3toC.CopyTtoS(RTArgs.Get(i)) END;
  argv := ADR(words[0])
END RTLinker.
