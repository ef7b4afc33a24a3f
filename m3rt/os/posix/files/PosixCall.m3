UNSAFE MODULE PosixCall;

IMPORT OSError, OSErrorPosix, PosixFile, Text;

PROCEDURE String (t: TEXT): CString RAISES {OSError.E} =
  VAR chars := NEW(CString, Text.Length(t) + 1);
  BEGIN
    IF Text.FindChar(t, '\000') >= 0 THEN OSErrorPosix.Raise0(PosixFile.InvalidArgument) END;
    Text.SetChars(chars^, t);
    chars[LAST(chars^)] := '\000';
    RETURN chars
  END String;

PROCEDURE Check (result: INTEGER): CARDINAL RAISES {OSError.E} =
  BEGIN
    IF result < 0 THEN OSErrorPosix.Raise0(-result) END;
    RETURN result
  END Check;

BEGIN
END PosixCall.
