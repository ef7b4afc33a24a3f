MODULE TextCat;

IMPORT Text, TextClass;

REVEAL
  T = Public BRANDED "TextCat.T" OBJECT
      OVERRIDES get_info := GetInfo; get_wide_char := GetWideChar END;

PROCEDURE New (t, u: TEXT): TEXT =
  VAR a, b: TextClass.Info;
  BEGIN
    t.get_info(a);
    u.get_info(b);
    RETURN NEW(T, a := t, b := u, a_len := a.length, b_len := b.length, a_or_b_wide := a.wide OR b.wide)
  END New;

PROCEDURE NewMulti (READONLY x: ARRAY OF TEXT): TEXT =
  VAR half := NUMBER(x) DIV 2;
  BEGIN
    IF NUMBER(x) = 0 THEN RETURN "" ELSIF NUMBER(x) = 1 THEN RETURN x[0] END;
    RETURN New(NewMulti(SUBARRAY(x, 0, half)), NewMulti(SUBARRAY(x, half, NUMBER(x) - half)))
  END NewMulti;

PROCEDURE GetInfo (t: T; VAR info: TextClass.Info) =
  BEGIN
    info := TextClass.Info{NIL, t.a_len + t.b_len, t.a_or_b_wide}
  END GetInfo;

(* By a loop, since a tree that grew one piece at a time is as deep as it is long. *)
PROCEDURE GetWideChar (t: T; i: CARDINAL): WIDECHAR =
  VAR part: TEXT := t;
  BEGIN
    LOOP
      TYPECASE part OF
      | T (pair) => IF i < pair.a_len THEN part := pair.a ELSE DEC(i, pair.a_len); part := pair.b END
      ELSE
        RETURN Text.GetWideChar(part, i)
      END
    END
  END GetWideChar;

BEGIN
END TextCat.
