UNSAFE MODULE RTRope;

IMPORT RTSync, RTText, TextClass;

REVEAL
  T = TEXT BRANDED "RTRope.T" OBJECT
        length: CARDINAL;
        wide  : BOOLEAN;
        state : REFANY; (* "Parts", then an "RTText.Flat": one word, so that readers need no lock *)
      OVERRIDES
        get_info := GetInfo;
        get_char := GetChar;
        get_wide_char := GetWideChar;
      END;

TYPE Parts = REF RECORD left, right: TEXT END;

PROCEDURE New (left, right: TEXT): T =
  VAR a, b: TextClass.Info;
  BEGIN
    left.get_info(a);
    right.get_info(b);
    RETURN NEW(T, length := a.length + b.length, wide := a.wide OR b.wide,
               state := NEW(Parts, left := left, right := right))
  END New;

PROCEDURE Flattened (t: T): RTText.Flat =
  BEGIN
    TYPECASE t.state OF RTText.Flat (flat) => RETURN flat ELSE RETURN NIL END
  END Flattened;

PROCEDURE Flatten (t: T): RTText.Flat =
  VAR state := t.state; flat: RTText.Flat;
  BEGIN
    IF ISTYPE(state, RTText.Flat) THEN RETURN state END;
    flat := RTText.Create(t.length, t.wide);
    Fill(t, t.length, flat.chars, t.wide);
    (* Of several threads that get here, one wins, so the answer never changes. *)
    EVAL RTSync.ReplaceInteger(LOOPHOLE(t.state, INTEGER), LOOPHOLE(state, INTEGER),
                               LOOPHOLE(flat, INTEGER));
    RETURN t.state
  END Flatten;

PROCEDURE PartsOf (t: TEXT): Parts =
  BEGIN
    TYPECASE t OF
    | T (rope) => TYPECASE rope.state OF Parts (parts) => RETURN parts ELSE END
    ELSE
    END;
    RETURN NIL
  END PartsOf;

(* Recursing into the shorter part alone keeps the depth logarithmic. *)
PROCEDURE Fill (t: TEXT; length: CARDINAL; to: ADDRESS; wide: BOOLEAN) =
  VAR parts := PartsOf(t); left: TextClass.Info;
  BEGIN
    WHILE parts # NIL DO
      parts.left.get_info(left);
      VAR middle := to + left.length * RTText.CharBytes[wide]; rightLength := length - left.length;
      BEGIN
        IF left.length < rightLength THEN
          Fill(parts.left, left.length, to, wide);
          t := parts.right; length := rightLength; to := middle
        ELSE
          Fill(parts.right, rightLength, middle, wide);
          t := parts.left; length := left.length
        END
      END;
      parts := PartsOf(t)
    END;
    RTText.Copy(t, 0, length, to, wide)
  END Fill;

PROCEDURE GetInfo (t: T; VAR info: TextClass.Info) =
  VAR flat := Flattened(t);
  BEGIN
    info := TextClass.Info{NIL, t.length, t.wide};
    IF flat # NIL THEN info.start := flat.chars END
  END GetInfo;

PROCEDURE GetChar (t: T; i: CARDINAL): CHAR =
  BEGIN
    RETURN Flatten(t).get_char(i)
  END GetChar;

PROCEDURE GetWideChar (t: T; i: CARDINAL): WIDECHAR =
  BEGIN
    RETURN Flatten(t).get_wide_char(i)
  END GetWideChar;

BEGIN
END RTRope.
