GENERIC MODULE Sequence (Elem, Seq, Rep);

REVEAL
  Seq.T = Rep.Public BRANDED Brand OBJECT
  OVERRIDES
    init      := Init;
    fromArray := FromArray;
    addhi     := AddHigh;
    addlo     := AddLow;
    remhi     := RemoveHigh;
    remlo     := RemoveLow;
    put       := Put;
    size      := Size;
    gethi     := GetHigh;
    getlo     := GetLow;
    get       := Get;
  END;

PROCEDURE Init (s: T; sizeHint: CARDINAL): T =
  BEGIN
    s.elem := NEW(Rep.RefArray, MAX(sizeHint, 1));
    s.st := 0;
    s.sz := 0;
    RETURN s
  END Init;

PROCEDURE FromArray (s: T; READONLY a: ARRAY OF Elem.T): T =
  BEGIN
    EVAL Init(s, NUMBER(a));
    SUBARRAY(s.elem^, 0, NUMBER(a)) := a;
    s.sz := NUMBER(a);
    RETURN s
  END FromArray;

PROCEDURE Wrap (s: T; i: INTEGER): INTEGER =
  (* The slot that is "i" places after that of element 0. *)
  VAR slot := s.st + i;
  BEGIN
    IF slot >= NUMBER(s.elem^) THEN DEC(slot, NUMBER(s.elem^)) END;
    RETURN slot
  END Wrap;

PROCEDURE Slot (s: T; i: INTEGER): INTEGER =
  BEGIN
    <* ASSERT 0 <= i AND i < s.sz WITH "the sequence has no such element" *>
    RETURN Wrap(s, i)
  END Slot;

PROCEDURE CopyOut (s: T; start: CARDINAL; VAR to: ARRAY OF Elem.T) =
  VAR slot := Wrap(s, start); straight := MIN(NUMBER(to), NUMBER(s.elem^) - slot);
  BEGIN
    SUBARRAY(to, 0, straight) := SUBARRAY(s.elem^, slot, straight);
    SUBARRAY(to, straight, NUMBER(to) - straight) := SUBARRAY(s.elem^, 0, NUMBER(to) - straight)
  END CopyOut;

<*COLD*> PROCEDURE Grow (s: T) =
  VAR larger := NEW(Rep.RefArray, 2 * s.sz);
  BEGIN
    CopyOut(s, 0, SUBARRAY(larger^, 0, s.sz));
    s.elem := larger;
    s.st := 0
  END Grow;

PROCEDURE AddHigh (s: T; READONLY x: Elem.T) =
  BEGIN
    IF s.sz = NUMBER(s.elem^) THEN Grow(s) END;
    s.elem[Wrap(s, s.sz)] := x;
    INC(s.sz)
  END AddHigh;

PROCEDURE AddLow (s: T; READONLY x: Elem.T) =
  BEGIN
    IF s.sz = NUMBER(s.elem^) THEN Grow(s) END;
    s.st := Wrap(s, LAST(s.elem^));
    s.elem[s.st] := x;
    INC(s.sz)
  END AddLow;

PROCEDURE Take (s: T; i: INTEGER): Elem.T =
  (* Blank the slot, so that it keeps nothing from being collected. *)
  VAR slot := Slot(s, i); taken := s.elem[slot]; blank: RECORD element: Elem.T END;
  BEGIN
    s.elem[slot] := blank.element;
    DEC(s.sz);
    RETURN taken
  END Take;

PROCEDURE RemoveHigh (s: T): Elem.T =
  BEGIN
    RETURN Take(s, s.sz - 1)
  END RemoveHigh;

PROCEDURE RemoveLow (s: T): Elem.T =
  VAR taken := Take(s, 0);
  BEGIN
    s.st := Wrap(s, 1);
    RETURN taken
  END RemoveLow;

PROCEDURE Put (s: T; i: CARDINAL; READONLY x: Elem.T) =
  BEGIN
    s.elem[Slot(s, i)] := x
  END Put;

PROCEDURE Size (s: T): CARDINAL =
  BEGIN
    RETURN s.sz
  END Size;

PROCEDURE Get (s: T; i: CARDINAL): Elem.T =
  BEGIN
    RETURN s.elem[Slot(s, i)]
  END Get;

PROCEDURE GetHigh (s: T): Elem.T =
  BEGIN
    RETURN s.elem[Slot(s, s.sz - 1)]
  END GetHigh;

PROCEDURE GetLow (s: T): Elem.T =
  BEGIN
    RETURN Get(s, 0)
  END GetLow;

PROCEDURE Cat (s, t: T): T =
  VAR result := Init(NEW(T), s.sz + t.sz);
  BEGIN
    CopyOut(s, 0, SUBARRAY(result.elem^, 0, s.sz));
    CopyOut(t, 0, SUBARRAY(result.elem^, s.sz, t.sz));
    result.sz := s.sz + t.sz;
    RETURN result
  END Cat;

PROCEDURE Sub (s: T; start: CARDINAL; length: CARDINAL := LAST(CARDINAL)): T =
  VAR first := MIN(start, s.sz); count := MIN(length, s.sz - first); result := Init(NEW(T), count);
  BEGIN
    CopyOut(s, first, SUBARRAY(result.elem^, 0, count));
    result.sz := count;
    RETURN result
  END Sub;

BEGIN
END Sequence.
