UNSAFE MODULE Text;
(* Most texts are "RTText.Narrow", so that case comes first and is kept
   within this module. NIL takes it too, and fails there. The other cases are
   COLD procedures, so that what is left is small enough to be inlined. *)

IMPORT Cstring, Long, RTText, TextClass, Word;
FROM RTText IMPORT Chars, Narrow, WideChars;

TYPE Info = TextClass.Info;

<*INLINE*> PROCEDURE View (t: T): Info =
  BEGIN
    TYPECASE t OF
    | Narrow (narrow) => RETURN Info{narrow.chars, narrow.length, wide := FALSE}
    ELSE RETURN OtherView(t)
    END
  END View;

<*COLD*> PROCEDURE OtherView (t: T): Info =
  BEGIN
    RETURN RTText.View(t)
  END OtherView;

(* The code of a character that is known to exist. *)
<*INLINE*> PROCEDURE Code (READONLY view: Info; i: INTEGER): INTEGER =
  BEGIN
    IF view.wide THEN RETURN ORD(LOOPHOLE(view.start, WideChars)[i]) END;
    RETURN ORD(LOOPHOLE(view.start + i, UNTRACED REF CHAR)^)
  END Code;

<*INLINE*> PROCEDURE Length (t: T): CARDINAL =
  BEGIN
    TYPECASE t OF
    | Narrow (narrow) => RETURN narrow.length
    ELSE RETURN OtherLength(t)
    END
  END Length;

<*COLD*> PROCEDURE OtherLength (t: T): CARDINAL =
  VAR info: Info;
  BEGIN
    t.get_info(info);
    RETURN info.length
  END OtherLength;

PROCEDURE Empty (t: T): BOOLEAN =
  BEGIN
    RETURN Length(t) = 0
  END Empty;

(*--------------------------------------------------------- comparing ---*)

PROCEDURE Equal (t, u: T): BOOLEAN =
  BEGIN
    IF NOT (ISTYPE(t, Narrow) AND ISTYPE(u, Narrow)) THEN RETURN OtherEqual(t, u) END;
    WITH a = NARROW(t, Narrow), b = NARROW(u, Narrow) DO
      RETURN a.length = b.length AND SameBytes(a.chars, b.chars, a.length)
    END
  END Equal;

<*COLD*> PROCEDURE OtherEqual (t, u: T): BOOLEAN =
  BEGIN
    RETURN Length(t) = Length(u) AND (t = u OR Difference(View(t), View(u)) = 0)
  END OtherEqual;

(* A short row is compared as two pieces, which may overlap. That takes no call. *)
<*INLINE*> PROCEDURE SameBytes (a, b: ADDRESS; count: INTEGER): BOOLEAN =
  <*INLINE*> PROCEDURE SameEnds (piece: INTEGER): BOOLEAN =
    BEGIN
      RETURN Cstring.memcmp(a, b, piece) = 0
               AND Cstring.memcmp(a + count - piece, b + count - piece, piece) = 0
    END SameEnds;
  BEGIN
    IF count > 16 THEN RETURN a = b OR Cstring.memcmp(a, b, count) = 0
    ELSIF count > 8 THEN RETURN SameEnds(8)
    ELSIF count >= 4 THEN RETURN SameEnds(4)
    ELSIF count >= 2 THEN RETURN SameEnds(2)
    ELSE RETURN count = 0 OR SameEnds(1)
    END
  END SameBytes;

PROCEDURE Compare (t1, t2: T): [-1 .. 1] =
  BEGIN
    RETURN MAX(-1, MIN(Difference(View(t1), View(t2)), 1))
  END Compare;

(* A number with the sign of "Compare". *)
<*INLINE*> PROCEDURE Difference (READONLY a, b: Info): INTEGER =
  VAR common := MIN(a.length, b.length); difference: INTEGER := 0;
  BEGIN
    IF a.wide OR b.wide THEN
      FOR i := 0 TO common - 1 DO
        difference := Code(a, i) - Code(b, i);
        IF difference # 0 THEN EXIT END
      END
    ELSE
      difference := Cstring.memcmp(a.start, b.start, common)
    END;
    IF difference # 0 THEN RETURN difference ELSE RETURN a.length - b.length END
  END Difference;

PROCEDURE Hash (t: T): Word.T =
  BEGIN
    TYPECASE t OF
    | Narrow (narrow) => RETURN HashBytes(narrow.chars, narrow.length)
    ELSE RETURN OtherHash(t)
    END
  END Hash;

(* A wide character is folded into a byte, in a way that leaves a CHAR as it is. *)
<*COLD*> PROCEDURE OtherHash (t: T): Word.T =
  VAR view := View(t); bytes := view.start;
  BEGIN
    IF view.wide THEN
      bytes := RTText.Create(view.length).chars;
      FOR i := 0 TO view.length - 1 DO
        WITH code = Code(view, i) DO
          LOOPHOLE(bytes, Chars)[i] := VAL((code + 37 * (code DIV 256) + code DIV 65536) MOD 256, CHAR)
        END
      END
    END;
    RETURN HashBytes(bytes, view.length)
  END OtherHash;

(* This takes eight bytes at a step, and the last steps may overlap. Pickled
   tables hold the result, so it must be the same on every target, and stay so. *)
PROCEDURE HashBytes (bytes: ADDRESS; n: INTEGER): Word.T =
  CONST Golden = 16_9E3779B97F4A7C15L;
  VAR hash := Long.Times(VAL(n, LONGINT), Golden);

  <*INLINE*> PROCEDURE At (i, byte: INTEGER): Long.T =
    BEGIN
      RETURN Long.LeftShift(VAL(ORD(LOOPHOLE(bytes + i, UNTRACED REF CHAR)^), LONGINT), 8 * byte)
    END At;

  (* This becomes one load. *)
  <*INLINE*> PROCEDURE Four (i: INTEGER): Long.T =
    BEGIN
      RETURN Long.Or(Long.Or(At(i, 0), At(i + 1, 1)), Long.Or(At(i + 2, 2), At(i + 3, 3)))
    END Four;

  <*INLINE*> PROCEDURE Mix (low, high: Long.T) =
    BEGIN
      hash := Long.Times(Long.Xor(hash, Long.Or(low, Long.LeftShift(high, 32))), Golden);
      hash := Long.Xor(hash, Long.RightShift(hash, 32))
    END Mix;

  BEGIN
    FOR i := 0 TO n - 9 BY 8 DO Mix(Four(i), Four(i + 4)) END;
    IF n >= 4 THEN
      Mix(Four(MAX(n - 8, 0)), Four(n - 4))
    ELSIF n > 0 THEN
      Mix(Long.Or(At(0, 0), At(n DIV 2, 1)), At(n - 1, 0))
    END;
    RETURN VAL(Long.RightShift(Long.Times(hash, Golden), 33), INTEGER)
  END HashBytes;

(*------------------------------------------------------------ making ---*)

PROCEDURE Cat (t, u: T): T =
  BEGIN
    RETURN t & u
  END Cat;

PROCEDURE Sub (t: T; start: CARDINAL; length: CARDINAL := LAST(CARDINAL)): T =
  VAR whole := Length(t); count := MIN(length, whole - start); info: Info; part: RTText.Flat := NIL;
  BEGIN
    IF count <= 0 THEN RETURN "" END;
    IF count = whole THEN RETURN t END;
    IF count > RTText.MaxShort THEN part := Share(t, start, count) END;
    IF part # NIL THEN RETURN part END;
    TYPECASE t OF
    | Narrow (narrow) =>
        part := RTText.Create(count);
        EVAL Cstring.memcpy(part.chars, narrow.chars + start, count)
    ELSE
        t.get_info(info);
        part := RTText.Create(count, info.wide);
        RTText.Copy(t, start, count, part.chars, info.wide)
    END;
    RETURN part
  END Sub;

(* A slice keeps its whole store alive, so this is NIL unless it would be a
   fair part of one. *)
PROCEDURE Share (t: T; start, count: CARDINAL): RTText.Flat =
  VAR store := RTText.StoreOf(t);
  BEGIN
    IF store = NIL THEN RETURN NIL END;
    WITH view = View(t), size = RTText.CharBytes[view.wide] DO
      IF count * size < NUMBER(store.chars^) DIV 4 THEN RETURN NIL END;
      RETURN RTText.Slice(store, view.start + start * size, count, view.wide)
    END
  END Share;

PROCEDURE FromChar (ch: CHAR): T =
  VAR t := RTText.Create(1);
  BEGIN
    LOOPHOLE(t.chars, Chars)[0] := ch;
    RETURN t
  END FromChar;

PROCEDURE FromWideChar (ch: WIDECHAR): T =
  BEGIN
    RETURN FromWideChars(ARRAY OF WIDECHAR{ch})
  END FromWideChar;

PROCEDURE FromChars (READONLY a: ARRAY OF CHAR): T =
  VAR t := RTText.Create(NUMBER(a));
  BEGIN
    SUBARRAY(LOOPHOLE(t.chars, Chars)^, 0, NUMBER(a)) := a;
    RETURN t
  END FromChars;

PROCEDURE FromWideChars (READONLY a: ARRAY OF WIDECHAR): T =
  VAR t := RTText.Create(NUMBER(a), wide := TRUE);
  BEGIN
    SUBARRAY(LOOPHOLE(t.chars, WideChars)^, 0, NUMBER(a)) := a;
    RETURN t
  END FromWideChars;

(*----------------------------------------------------------- reading ---*)

PROCEDURE HasWideChars (t: T): BOOLEAN =
  VAR info: Info;
  BEGIN
    t.get_info(info);
    IF NOT info.wide THEN RETURN FALSE END;
    info := View(t);
    FOR i := 0 TO info.length - 1 DO
      IF Code(info, i) > ORD(LAST(CHAR)) THEN RETURN TRUE END
    END;
    RETURN FALSE
  END HasWideChars;

<*INLINE*> PROCEDURE GetChar (t: T; i: CARDINAL): CHAR =
  BEGIN
    TYPECASE t OF
    | Narrow (narrow) => RETURN SUBARRAY(LOOPHOLE(narrow.chars, Chars)^, 0, narrow.length)[i]
    ELSE RETURN OtherChar(t, i)
    END
  END GetChar;

<*COLD*> PROCEDURE OtherChar (t: T; i: CARDINAL): CHAR =
  BEGIN
    RETURN t.get_char(i)
  END OtherChar;

PROCEDURE GetWideChar (t: T; i: CARDINAL): WIDECHAR =
  BEGIN
    RETURN t.get_wide_char(i)
  END GetWideChar;

PROCEDURE SetChars (VAR a: ARRAY OF CHAR; t: T; start: CARDINAL := 0) =
  VAR count := MIN(NUMBER(a), Length(t) - start);
  BEGIN
    IF count <= 0 THEN RETURN END;
    TYPECASE t OF
    | Narrow (narrow) => EVAL Cstring.memcpy(ADR(a[0]), narrow.chars + start, count)
    ELSE RTText.Copy(t, start, count, ADR(a[0]), wide := FALSE)
    END
  END SetChars;

PROCEDURE SetWideChars (VAR a: ARRAY OF WIDECHAR; t: T; start: CARDINAL := 0) =
  VAR count := MIN(NUMBER(a), Length(t) - start);
  BEGIN
    IF count > 0 THEN RTText.Copy(t, start, count, ADR(a[0]), wide := TRUE) END
  END SetWideChars;

PROCEDURE ForAllDo (t: TEXT; VisitString: ProcOfString; VisitWideString: ProcOfWideString)
  RAISES ANY =
  VAR view := View(t);
  BEGIN
    IF view.wide THEN
      VisitWideString(SUBARRAY(LOOPHOLE(view.start, WideChars)^, 0, view.length))
    ELSE
      VisitString(SUBARRAY(LOOPHOLE(view.start, Chars)^, 0, view.length))
    END
  END ForAllDo;

(*--------------------------------------------------------- searching ---*)

PROCEDURE FindChar (t: T; c: CHAR; start := 0): INTEGER =
  BEGIN
    RETURN FindForward(View(t), ORD(c), MAX(start, 0))
  END FindChar;

PROCEDURE FindWideChar (t: T; c: WIDECHAR; start := 0): INTEGER =
  BEGIN
    RETURN FindForward(View(t), ORD(c), MAX(start, 0))
  END FindWideChar;

PROCEDURE FindCharR (t: T; c: CHAR; start := LAST(INTEGER)): INTEGER =
  BEGIN
    RETURN FindBackward(View(t), ORD(c), start)
  END FindCharR;

PROCEDURE FindWideCharR (t: T; c: WIDECHAR; start := LAST(INTEGER)): INTEGER =
  BEGIN
    RETURN FindBackward(View(t), ORD(c), start)
  END FindWideCharR;

PROCEDURE FindForward (READONLY view: Info; code, start: INTEGER): INTEGER =
  BEGIN
    IF view.wide THEN
      FOR i := start TO view.length - 1 DO IF Code(view, i) = code THEN RETURN i END END
    ELSIF start < view.length AND code <= ORD(LAST(CHAR)) THEN
      WITH found = Cstring.memchr(view.start + start, code, view.length - start) DO
        IF found # NIL THEN RETURN found - view.start END
      END
    END;
    RETURN -1
  END FindForward;

PROCEDURE FindBackward (READONLY view: Info; code, start: INTEGER): INTEGER =
  BEGIN
    FOR i := MIN(start, view.length - 1) TO 0 BY -1 DO
      IF Code(view, i) = code THEN RETURN i END
    END;
    RETURN -1
  END FindBackward;

BEGIN
END Text.
