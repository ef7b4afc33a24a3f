UNSAFE MODULE OSErrorPosix EXPORTS OSErrorPosix, OSFailure;

IMPORT Atom, AtomList, Cerrno, Cstring, Fmt, OSError, PosixProcess, RTFailure, RTIO, RTRaised,
       RTText, RuntimeError, Text;

CONST Prefix = "errno=";

PROCEDURE ErrnoAtom (n: INTEGER): Atom.T =
  BEGIN
    RETURN Atom.FromText(Prefix & Fmt.Int(n))
  END ErrnoAtom;

PROCEDURE IsErrno (a: Atom.T; VAR (*OUT*) n: INTEGER): BOOLEAN =
  VAR
    name := Atom.ToText(a);
    digits := Text.Sub(name, Text.Length(Prefix));
    sign := 1;
  BEGIN
    n := 0;
    FOR i := 0 TO Text.Length(digits) - 1 DO
      WITH ch = Text.GetChar(digits, i) DO
        IF ch = '-' THEN sign := -1 ELSE n := 10 * n + sign * (ORD(ch) - ORD('0')) END
      END
    END;
    RETURN Text.Equal(name, Prefix & Fmt.Int(n))
  END IsErrno;

PROCEDURE AtomToErrno (a: Atom.T): INTEGER =
  VAR
    n: INTEGER;
    known := IsErrno(a, n);
  BEGIN
    <*ASSERT known WITH "the atom does not stand for an error number"*>
    RETURN n
  END AtomToErrno;

PROCEDURE Raise0T (errno: INTEGER; debugMessage: TEXT) RAISES {OSError.E} =
  VAR rest: AtomList.T := NIL;
  BEGIN
    IF debugMessage # NIL THEN rest := AtomList.List1(Atom.FromText(debugMessage)) END;
    RAISE OSError.E(AtomList.Cons(ErrnoAtom(errno), rest))
  END Raise0T;

PROCEDURE Raise0 (errno: INTEGER) RAISES {OSError.E} =
  BEGIN
    Raise0T(errno, NIL)
  END Raise0;

PROCEDURE RaiseT (debugMessage: TEXT) RAISES {OSError.E} =
  BEGIN
    Raise0T(Cerrno.GetErrno(), debugMessage)
  END RaiseT;

PROCEDURE Raise () RAISES {OSError.E} =
  BEGIN
    RaiseT(NIL)
  END Raise;

PROCEDURE Explain (code: AtomList.T): TEXT =
  VAR
    words: TEXT;
    errno: INTEGER;
  BEGIN
    IF code = NIL THEN RETURN "no reason was given" END;
    IF IsErrno(code.head, errno) THEN
      words := RTText.FromString(Cstring.strerror(errno))
    ELSE
      words := Atom.ToText(code.head)
    END;
    IF code.tail = NIL THEN RETURN words END;
    RETURN words & ": " & Explain(code.tail)
  END Explain;

PROCEDURE Fail (action: TEXT; code: AtomList.T) =
  BEGIN
    RTFailure.Say(RuntimeError.T.SystemError, NIL, 0, "cannot " & action & ": " & Explain(code))
  END Fail;

PROCEDURE EndIfUnread (code: AtomList.T) =
  BEGIN
    IF code # NIL AND code.head = ErrnoAtom(PosixProcess.BrokenPipe) THEN PosixProcess.DieOfBrokenPipe() END
  END EndIfUnread;

(* The failures of files, streams and networks all carry a list of atoms. *)
PROCEDURE DescribeCode (argument: REFANY) =
  BEGIN
    TYPECASE argument OF
    | NULL =>
    | REF AtomList.T (code) => RTIO.PutText(" (" & Explain(code^) & ")")
    ELSE
    END
  END DescribeCode;

BEGIN
  RTRaised.describe := DescribeCode
END OSErrorPosix.
