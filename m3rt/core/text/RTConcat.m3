UNSAFE MODULE RTConcat EXPORTS RTHooks;
(* The operator "&", in amortized time proportional to what it adds to its
   longest operand, the anchor.

   If the anchor reaches the bounds of what is claimed in its store, the
   result claims the room next to it and shares its characters. When that
   room runs out, the result moves to a store half as large again. So a text
   that is built up at either end stays flat, and can be read at any time.

   An anchor can grow that way only once. Anything else is copied if that is
   cheap, and otherwise becomes a rope. *)

IMPORT Cstring, RT0, RTFailure, RTRope, RTSync, RTText, RuntimeError, TextClass;

CONST CheapCopy = 512; (* characters *)

TYPE
  Plan = RECORD
    length: INTEGER;
    wide  : BOOLEAN;
    anchor: INTEGER;        (* its index among the operands *)
    info  : TextClass.Info; (* of the anchor *)
    before, after: INTEGER; (* characters on either side of it *)
  END;

PROCEDURE Concat (a, b: TEXT; file: RT0.String; line: INTEGER): TEXT =
  VAR result: TEXT;
  BEGIN
    (* The commonest cases need no plan. *)
    IF a # NIL AND b # NIL AND ISTYPE(a, RTText.Narrow) AND ISTYPE(b, RTText.Narrow) THEN
      WITH left = NARROW(a, RTText.Flat), right = NARROW(b, RTText.Flat) DO
        IF left.length + right.length <= RTText.MaxShort THEN RETURN JoinShort(left, right) END;
        result := Append(left, right);
        IF result # NIL THEN RETURN result END
      END
    END;
    RETURN Planned(ARRAY OF TEXT{a, b}, file, line)
  END Concat;

PROCEDURE JoinShort (left, right: RTText.Flat): TEXT =
  BEGIN
    IF right.length = 0 THEN RETURN left END;
    IF left.length = 0 THEN RETURN right END;
    WITH both = RTText.Create(left.length + right.length) DO
      EVAL Cstring.memcpy(both.chars, left.chars, left.length);
      EVAL Cstring.memcpy(both.chars + left.length, right.chars, right.length);
      RETURN both
    END
  END JoinShort;

(* The result, or NIL if there is no room right after "left". *)
PROCEDURE Append (left, right: RTText.Flat): TEXT =
  VAR store := RTText.StoreOf(left); high := left.chars + left.length;
  BEGIN
    IF store = NIL OR right.length > ADR(store.chars[LAST(store.chars^)]) - high
         OR NOT Claim(store.high, high, right.length, fits := TRUE) THEN
      RETURN NIL
    END;
    EVAL Cstring.memcpy(high, right.chars, right.length);
    RETURN RTText.Slice(store, left.chars, left.length + right.length, wide := FALSE)
  END Append;

PROCEDURE ConcatMany (READONLY parts: ARRAY OF TEXT; file: RT0.String; line: INTEGER): TEXT =
  VAR length := 0; to: ADDRESS;
  BEGIN
    (* A short result of narrow operands needs no plan either. *)
    FOR i := 0 TO LAST(parts) DO
      IF parts[i] = NIL OR NOT ISTYPE(parts[i], RTText.Narrow) THEN RETURN Planned(parts, file, line) END;
      INC(length, NARROW(parts[i], RTText.Narrow).length);
      IF length > RTText.MaxShort THEN RETURN Planned(parts, file, line) END
    END;
    WITH all = RTText.Create(length) DO
      to := all.chars;
      FOR i := 0 TO LAST(parts) DO
        WITH part = LOOPHOLE(parts[i], RTText.Narrow) DO
          EVAL Cstring.memcpy(to, part.chars, part.length);
          INC(to, part.length)
        END
      END;
      RETURN all
    END
  END ConcatMany;

PROCEDURE Planned (READONLY parts: ARRAY OF TEXT; file: RT0.String; line: INTEGER): TEXT =
  VAR plan := Plan{0, FALSE, 0, TextClass.Info{NIL, 0, FALSE}, 0, 0}; result: TEXT;
  BEGIN
    FOR i := 0 TO LAST(parts) DO
      IF parts[i] = NIL THEN
        RTFailure.Say(RuntimeError.T.BadMemoryReference, file, line, "an operand of & is NIL")
      END;
      WITH info = Info(parts[i]) DO
        IF info.length > plan.info.length THEN
          plan.anchor := i; plan.info := info; plan.before := plan.length
        END;
        plan.wide := plan.wide OR info.wide AND info.length > 0;
        INC(plan.length, info.length)
      END;
      IF plan.length > RTText.MaxLength THEN
        RTFailure.Say(RuntimeError.T.OutOfMemory, file, line, "out of memory: the text is too long")
      END
    END;
    IF plan.length = plan.info.length THEN RETURN parts[plan.anchor] END;
    plan.after := plan.length - plan.before - plan.info.length;

    IF plan.length > RTText.MaxShort THEN
      result := Extend(parts, plan);
      IF result # NIL THEN RETURN result END;
      IF plan.length > MAX(CheapCopy, 4 * (plan.before + plan.after)) THEN
        RETURN Tie(parts, plan, file, line)
      END
    END;
    WITH flat = RTText.Create(plan.length, plan.wide) DO
      CopyAll(parts, flat.chars, plan.wide);
      RETURN flat
    END
  END Planned;

<*INLINE*> PROCEDURE Info (t: TEXT): TextClass.Info =
  VAR info: TextClass.Info;
  BEGIN
    TYPECASE t OF
    | RTText.Narrow (narrow) => RETURN TextClass.Info{narrow.chars, narrow.length, wide := FALSE}
    ELSE t.get_info(info); RETURN info
    END
  END Info;

PROCEDURE CopyAll (READONLY parts: ARRAY OF TEXT; to: ADDRESS; wide: BOOLEAN) =
  BEGIN
    FOR i := 0 TO LAST(parts) DO
      WITH info = Info(parts[i]), bytes = info.length * RTText.CharBytes[wide] DO
        IF info.start # NIL AND info.wide = wide THEN
          EVAL Cstring.memcpy(to, info.start, bytes)
        ELSE
          RTText.Copy(parts[i], 0, info.length, to, wide)
        END;
        INC(to, bytes)
      END
    END
  END CopyAll;

(* The result, or NIL if the anchor cannot grow. *)
PROCEDURE Extend (READONLY parts: ARRAY OF TEXT; READONLY plan: Plan): TEXT =
  VAR store := RTText.StoreOf(parts[plan.anchor]); size := RTText.CharBytes[plan.wide];
  BEGIN
    IF store = NIL OR plan.info.start = NIL OR plan.info.wide # plan.wide THEN RETURN NIL END;
    VAR
      low := plan.info.start;
      high := low + plan.info.length * size;
      roomBefore := (low - ADR(store.chars[0])) DIV size;
      roomAfter := (ADR(store.chars[LAST(store.chars^)]) - high) DIV size;
      fits := plan.before <= roomBefore AND plan.after <= roomAfter;
    BEGIN
      IF NOT (Claim(store.low, low, -plan.before * size, fits)
                AND Claim(store.high, high, plan.after * size, fits)) THEN
        RETURN NIL
      END;
      IF NOT fits THEN RETURN Move(parts, plan, roomBefore, roomAfter) END;
      DEC(low, plan.before * size);
      CopyAll(SUBARRAY(parts, 0, plan.anchor), low, plan.wide);
      CopyAll(SUBARRAY(parts, plan.anchor + 1, LAST(parts) - plan.anchor), high, plan.wide);
      RETURN RTText.Slice(store, low, plan.length, plan.wide)
    END
  END Extend;

(* If "bound" is at "edge", move it by "bytes"; or if they do not fit, close
   it for good. *)
PROCEDURE Claim (VAR bound: INTEGER; edge: ADDRESS; bytes: INTEGER; fits: BOOLEAN): BOOLEAN =
  VAR moved := 0;
  BEGIN
    IF fits THEN moved := LOOPHOLE(edge + bytes, INTEGER) END;
    RETURN bytes = 0 OR RTSync.ReplaceInteger(bound, LOOPHOLE(edge, INTEGER), moved)
  END Claim;

(* An end that is not growing keeps its room, in case the two take turns. *)
PROCEDURE Move (READONLY parts: ARRAY OF TEXT; READONLY plan: Plan;
                roomBefore, roomAfter: INTEGER): TEXT =
  VAR half := plan.length DIV 2;
  BEGIN
    IF plan.before > 0 OR roomBefore > half THEN roomBefore := half END;
    IF plan.after > 0 OR roomAfter > half THEN roomAfter := half END;
    WITH store = RTText.NewStore(roomBefore, plan.length, roomAfter, plan.wide),
         chars = LOOPHOLE(store.low, ADDRESS) DO
      CopyAll(parts, chars, plan.wide);
      RETURN RTText.Slice(store, chars, plan.length, plan.wide)
    END
  END Move;

PROCEDURE Tie (READONLY parts: ARRAY OF TEXT; READONLY plan: Plan;
               file: RT0.String; line: INTEGER): TEXT =
  VAR result := parts[plan.anchor];
  BEGIN
    WITH left = SUBARRAY(parts, 0, plan.anchor),
         right = SUBARRAY(parts, plan.anchor + 1, LAST(parts) - plan.anchor) DO
      IF plan.before > 0 THEN result := RTRope.New(ConcatMany(left, file, line), result) END;
      IF plan.after > 0 THEN result := RTRope.New(result, ConcatMany(right, file, line)) END
    END;
    RETURN result
  END Tie;

BEGIN
END RTConcat.
