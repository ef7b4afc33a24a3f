UNSAFE MODULE RTText EXPORTS RTText, RTHooks;

IMPORT Cstring, RTRope, RuntimeError, TextClass;

REVEAL
  Narrow = Flat BRANDED "RTText.Narrow" OBJECT
           OVERRIDES get_info := NarrowInfo; get_char := NarrowChar END;
  Wide = Flat BRANDED "RTText.Wide" OBJECT
         OVERRIDES get_info := WideInfo; get_wide_char := WideChar END;

  NarrowLiteral = Narrow BRANDED "RTText.NarrowLiteral" OBJECT END;
  WideLiteral = Wide BRANDED "RTText.WideLiteral" OBJECT END;

TYPE
  (* The heap never moves, so "chars" can point into the object itself. *)
  Short7 = Narrow OBJECT own: ARRAY [0 .. 7] OF CHAR END;
  Short23 = Narrow OBJECT own: ARRAY [0 .. 23] OF CHAR END;
  Short55 = Narrow OBJECT own: ARRAY [0 .. 55] OF CHAR END;
  Short119 = Narrow OBJECT own: ARRAY [0 .. MaxShort] OF CHAR END;

  NarrowSlice = Narrow OBJECT store: Store END;
  WideSlice = Wide OBJECT store: Store END;

PROCEDURE NarrowInfo (t: Narrow; VAR info: TextClass.Info) =
  BEGIN
    info := TextClass.Info{t.chars, t.length, wide := FALSE}
  END NarrowInfo;

PROCEDURE WideInfo (t: Wide; VAR info: TextClass.Info) =
  BEGIN
    info := TextClass.Info{t.chars, t.length, wide := TRUE}
  END WideInfo;

PROCEDURE NarrowChar (t: Narrow; i: CARDINAL): CHAR =
  BEGIN
    RETURN SUBARRAY(LOOPHOLE(t.chars, Chars)^, 0, t.length)[i]
  END NarrowChar;

PROCEDURE WideChar (t: Wide; i: CARDINAL): WIDECHAR =
  BEGIN
    RETURN SUBARRAY(LOOPHOLE(t.chars, WideChars)^, 0, t.length)[i]
  END WideChar;

(*------------------------------------------------------------ making ---*)

PROCEDURE Create (length: CARDINAL; wide: BOOLEAN := FALSE): Flat =
  BEGIN
    IF wide OR length > MaxShort THEN
      RETURN CreateSlice(length, wide)
    ELSIF length <= 7 THEN
      WITH t = NEW(Short7, length := length) DO t.chars := ADR(t.own); RETURN t END
    ELSIF length <= 23 THEN
      WITH t = NEW(Short23, length := length) DO t.chars := ADR(t.own); RETURN t END
    ELSIF length <= 55 THEN
      WITH t = NEW(Short55, length := length) DO t.chars := ADR(t.own); RETURN t END
    ELSE
      WITH t = NEW(Short119, length := length) DO t.chars := ADR(t.own); RETURN t END
    END
  END Create;

<*COLD*> PROCEDURE CreateSlice (length: CARDINAL; wide: BOOLEAN): Flat =
  VAR store := NewStore(0, length, 0, wide);
  BEGIN
    RETURN Slice(store, LOOPHOLE(store.low, ADDRESS), length, wide)
  END CreateSlice;

PROCEDURE FromString (string: ADDRESS): TEXT =
  BEGIN
    IF string = NIL THEN RETURN NIL END;
    WITH t = Create(Cstring.strlen(string)) DO
      EVAL Cstring.memcpy(t.chars, string, t.length);
      RETURN t
    END
  END FromString;

PROCEDURE NewStore (before, length, after: CARDINAL; wide: BOOLEAN): Store =
  BEGIN
    IF length > MaxLength THEN RuntimeError.Raise(RuntimeError.T.OutOfMemory) END;
    WITH size = CharBytes[wide],
         chars = NEW(REF ARRAY OF CHAR, (before + length + after) * size + 1),
         low = LOOPHOLE(ADR(chars[0]), INTEGER) + before * size DO
      RETURN NEW(Store, chars := chars, low := low, high := low + length * size)
    END
  END NewStore;

PROCEDURE Slice (store: Store; chars: ADDRESS; length: CARDINAL; wide: BOOLEAN): Flat =
  BEGIN
    IF wide THEN RETURN NEW(WideSlice, store := store, chars := chars, length := length) END;
    RETURN NEW(NarrowSlice, store := store, chars := chars, length := length)
  END Slice;

(*----------------------------------------------------------- reading ---*)

PROCEDURE StoreOf (t: TEXT): Store =
  BEGIN
    TYPECASE t OF
    | NULL => RETURN NIL
    | NarrowSlice (slice) => RETURN slice.store
    | WideSlice (slice) => RETURN slice.store
    | RTRope.T (rope) => RETURN StoreOf(RTRope.Flattened(rope))
    ELSE RETURN NIL
    END
  END StoreOf;

(* Like "View", but "start" is NIL where only a client's methods know the
   characters. *)
PROCEDURE Locate (t: TEXT): TextClass.Info =
  VAR info: TextClass.Info;
  BEGIN
    TYPECASE t OF
    | Narrow (narrow) => RETURN TextClass.Info{narrow.chars, narrow.length, wide := FALSE}
    | RTRope.T (rope) => RTRope.Flatten(rope).get_info(info)
    ELSE t.get_info(info)
    END;
    RETURN info
  END Locate;

PROCEDURE View (t: TEXT): TextClass.Info =
  VAR info := Locate(t);
  BEGIN
    IF info.start = NIL THEN
      info.start := Create(info.length, info.wide).chars;
      Copy(t, 0, info.length, info.start, info.wide)
    END;
    RETURN info
  END View;

PROCEDURE Terminated (t: TEXT): ADDRESS =
  VAR info := Locate(t); store := StoreOf(t);
  BEGIN
    IF info.wide THEN RETURN NIL END;
    IF store = NIL THEN
      IF ISTYPE(t, Narrow) THEN RETURN info.start ELSE RETURN NIL END
    END;
    (* A store's last byte is never claimed. *)
    IF info.start + info.length = ADR(store.chars[LAST(store.chars^)]) THEN RETURN info.start END;
    RETURN NIL
  END Terminated;

PROCEDURE StartsWith (string: ADDRESS; prefix: TEXT): BOOLEAN =
  VAR view := View(prefix);
  BEGIN
    RETURN Cstring.strncmp(string, view.start, view.length) = 0
  END StartsWith;

PROCEDURE Copy (t: TEXT; start, count: CARDINAL; to: ADDRESS; wide: BOOLEAN) =
  VAR info := Locate(t); from := info.start + start * CharBytes[info.wide];
  BEGIN
    IF count = 0 THEN
      (* nothing to do, and "to" may be NIL *)
    ELSIF info.start = NIL AND wide THEN
      t.get_wide_chars(SUBARRAY(LOOPHOLE(to, WideChars)^, 0, count), start)
    ELSIF info.start = NIL THEN
      t.get_chars(SUBARRAY(LOOPHOLE(to, Chars)^, 0, count), start)
    ELSIF info.wide = wide THEN
      EVAL Cstring.memcpy(to, from, count * CharBytes[wide])
    ELSIF wide THEN
      FOR i := 0 TO count - 1 DO
        LOOPHOLE(to, WideChars)[i] := VAL(ORD(LOOPHOLE(from, Chars)[i]), WIDECHAR)
      END
    ELSE
      FOR i := 0 TO count - 1 DO
        LOOPHOLE(to, Chars)[i] := VAL(ORD(LOOPHOLE(from, WideChars)[i]), CHAR)
      END
    END
  END Copy;

BEGIN
END RTText.
