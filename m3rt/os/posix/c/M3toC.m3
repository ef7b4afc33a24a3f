UNSAFE MODULE M3toC;

IMPORT Cstdlib, RTText, Text, Text8;
FROM Ctypes IMPORT char_star, const_char_star;

TYPE Chars = UNTRACED REF ARRAY [0 .. LAST(INTEGER) DIV 16] OF CHAR;

PROCEDURE CopyTtoS (t: TEXT): char_star =
  BEGIN
    IF t = NIL THEN RETURN NIL END;
    VAR
      length := Text.Length(t);
      chars: Chars := Cstdlib.malloc(length + 1);
    BEGIN
      <*ASSERT chars # NIL WITH "no memory for a C string"*>
      Text.SetChars(SUBARRAY(chars^, 0, length), t);
      chars[length] := '\000';
      RETURN LOOPHOLE(chars, char_star)
    END
  END CopyTtoS;

PROCEDURE FreeCopiedS (s: const_char_star) =
  BEGIN
    Cstdlib.free(s)
  END FreeCopiedS;

PROCEDURE Storage (t: TEXT): const_char_star =
  (* The characters of "t" if they already form a C string, or else NIL. *)
  BEGIN
    TYPECASE t OF
    | NULL => RETURN NIL
    | Text8.T (flat) => RETURN ADR(flat.contents[0])
    ELSE
      RETURN RTText.Terminated(t)
    END
  END Storage;

PROCEDURE SharedTtoS (t: TEXT): const_char_star =
  VAR storage := Storage(t);
  BEGIN
    IF storage = NIL THEN RETURN CopyTtoS(t) END;
    RETURN storage
  END SharedTtoS;

PROCEDURE FreeSharedS (t: TEXT; s: const_char_star) =
  BEGIN
    IF s # Storage(t) THEN Cstdlib.free(s) END
  END FreeSharedS;

PROCEDURE FlatTtoS (t: TEXT): const_char_star =
  VAR storage := Storage(t);
  BEGIN
    <*ASSERT storage # NIL WITH "the text is not flat"*>
    RETURN storage
  END FlatTtoS;

PROCEDURE TtoS (t: TEXT): const_char_star =
  BEGIN
    RETURN SharedTtoS(t)
  END TtoS;

PROCEDURE CopyStoT (s: const_char_star): TEXT =
  BEGIN
    IF s = NIL THEN RETURN "" END;
    RETURN RTText.FromString(s)
  END CopyStoT;

PROCEDURE StoT (s: const_char_star): TEXT =
  BEGIN
    RETURN CopyStoT(s)
  END StoT;

BEGIN
END M3toC.
