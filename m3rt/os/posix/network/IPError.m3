MODULE IPError;

IMPORT Atom, AtomList, Cerrno, IP, OSErrorPosix;

EXCEPTION FatalError;

PROCEDURE Raise (a: Atom.T; info: INTEGER := 0) RAISES {IP.Error} =
  BEGIN
    IF info = 0 THEN RAISE IP.Error(AtomList.List1(a)) END;
    RAISE IP.Error(AtomList.List2(a, OSErrorPosix.ErrnoAtom(info)))
  END Raise;

PROCEDURE RaiseOS (a: Atom.T) RAISES {IP.Error} =
  BEGIN
    Raise(a, Cerrno.GetErrno())
  END RaiseOS;

PROCEDURE RaiseUnexpected () RAISES {IP.Error} =
  BEGIN
    RaiseOS(Unexpected)
  END RaiseUnexpected;

PROCEDURE Die () =
  <*FATAL FatalError*>
  BEGIN
    RAISE FatalError
  END Die;

BEGIN
  Unexpected := Atom.FromText("TCP.Unexpected");
  ClosedErr := AtomList.List1(Atom.FromText("TCP.Closed"))
END IPError.
