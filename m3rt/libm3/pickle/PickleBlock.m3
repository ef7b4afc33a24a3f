UNSAFE MODULE PickleBlock;

IMPORT Atom, Long, PickleBuffer, PickleFormat, PickleSlots, PickleUnion;
IMPORT RT0, RTAllocator, RTShape, RTType, Thread, Word;
FROM PickleFormat IMPORT Error;
FROM RT0 IMPORT Shape, ShapeKind;
FROM RTShape IMPORT Place;

TYPE
  Visit = PROCEDURE (leaf: Shape; READONLY at: Place) RAISES {Error};
  VisitUnion =
    PROCEDURE (VAR block: PickleBuffer.T; union: Shape; READONLY at: Place): PickleUnion.Variant RAISES {Error};
  Contents = RECORD type: RT0.Type; firstField: CARDINAL END; (* the block leaves out the fields before that *)
  Lengths = UNTRACED REF ARRAY [0 .. 255] OF INTEGER; (* of an open array's dimensions *)

CONST Pointers = SET OF ShapeKind{ShapeKind.Reference, ShapeKind.Untraced, ShapeKind.Procedure};

PROCEDURE Encode (ref: REFANY; VAR block: PickleBuffer.T; VAR slots: PickleSlots.Stack) RAISES {Error} =
  BEGIN
    EncodeAs(ref, ReferentContents(TYPECODE(ref)), block, slots)
  END Encode;

PROCEDURE EncodeCell (READONLY slot: PickleSlots.Slot; VAR block: PickleBuffer.T; VAR slots: PickleSlots.Stack)
  RAISES {Error} =
  BEGIN
    EncodeAs(PickleSlots.Get(slot), Contents{RTType.Get(slot.type), 1}, block, slots)
  END EncodeCell;

PROCEDURE EncodeAs (ref: REFANY; contents: Contents; VAR block: PickleBuffer.T; VAR slots: PickleSlots.Stack)
  RAISES {Error} =
  PROCEDURE Put (leaf: Shape; READONLY at: Place) =
    BEGIN
      CASE leaf.kind OF
      | ShapeKind.Ordinal => PutOrdinal(block, leaf, at)
      | ShapeKind.Set => PutSet(block, leaf, at)
      | ShapeKind.Real, ShapeKind.LongReal =>
          PickleBuffer.PutFixed(block, RTShape.Load(at, 8 * LeastBytes(leaf)), LeastBytes(leaf))
      ELSE
        (* Other pointers mean nothing to another process. *)
      END
    END Put;
  BEGIN
    FOR i := 0 TO contents.type.rank - 1 DO
      PickleBuffer.PutUnsigned(block, VAL(LOOPHOLE(ref, Lengths)[i], LONGINT))
    END;
    FOR i := 1 TO Walk(ref, contents, Put, PickleUnion.Put, block, slots) DO PickleBuffer.PutByte(block, 0) END
  END EncodeAs;

PROCEDURE Decode (tc: INTEGER; VAR block: PickleBuffer.T; VAR slots: PickleSlots.Stack): REFANY RAISES {Error} =
  BEGIN
    RETURN DecodeAs(ReferentContents(tc), block, slots)
  END Decode;

PROCEDURE DecodeCell (READONLY slot: PickleSlots.Slot; VAR block: PickleBuffer.T; VAR slots: PickleSlots.Stack):
  REFANY RAISES {Error} =
  VAR type := RTType.Get(slot.type); cell := DecodeAs(Contents{type, 1}, block, slots);
  BEGIN
    PickleUnion.SetTag(cell, PickleUnion.Variant{slot.tag, type});
    RETURN cell
  END DecodeCell;

PROCEDURE DecodeAs (contents: Contents; VAR block: PickleBuffer.T; VAR slots: PickleSlots.Stack): REFANY
  RAISES {Error} =
  VAR ref := Allocate(contents, block);
  PROCEDURE Get (leaf: Shape; READONLY at: Place) RAISES {Error} =
    BEGIN
      CASE leaf.kind OF
      | ShapeKind.Ordinal => GetOrdinal(block, leaf, at)
      | ShapeKind.Set => GetSet(block, leaf, at)
      | ShapeKind.Real, ShapeKind.LongReal =>
          RTShape.Store(at, 8 * LeastBytes(leaf), PickleBuffer.GetFixed(block, LeastBytes(leaf)))
      ELSE
        RTShape.Store(at, BITSIZE(ADDRESS), 0L)
      END
    END Get;
  BEGIN
    FOR i := 1 TO Walk(ref, contents, Get, PickleUnion.Get, block, slots) DO EVAL PickleBuffer.GetByte(block) END;
    IF block.position < block.length THEN RAISE Error("a block of the pickle is too long") END;
    RETURN ref
  END DecodeAs;

(* Texts, atoms and threads have invariants that the runtime trusts, so no
   block may make one. *)
PROCEDURE ReferentContents (tc: INTEGER): Contents RAISES {Error} =
  BEGIN
    IF tc <= RT0.NilTypecode OR tc > RTType.MaxTypecode() OR NOT RTType.IsTraced(tc)
         OR RTType.IsSubtype(tc, TYPECODE(TEXT)) OR RTType.IsSubtype(tc, TYPECODE(Atom.T)) THEN
      RAISE Error("the pickle names a type that has no block")
    END;
    IF RTType.IsSubtype(tc, TYPECODE(Thread.T)) THEN RAISE Error("a thread cannot be pickled") END;
    RETURN Contents{RTType.Get(tc), FirstField(tc)}
  END ReferentContents;

(* A mutex or a condition is read back unused, so the runtime's own fields are
   left out. *)
PROCEDURE FirstField (tc: RTType.Typecode): CARDINAL =
  BEGIN
    IF RTType.IsSubtype(tc, TYPECODE(MUTEX)) THEN RETURN RTType.Get(TYPECODE(MUTEX)).shape.count END;
    IF RTType.IsSubtype(tc, TYPECODE(Thread.Condition)) THEN
      RETURN RTType.Get(TYPECODE(Thread.Condition)).shape.count
    END;
    RETURN 0
  END FirstField;

(* Push the traced references of "ref", and visit its other leaves. Return how
   many zero bytes end its block. *)
PROCEDURE Walk (ref: REFANY; contents: Contents; visit: Visit; visitUnion: VisitUnion;
                VAR block: PickleBuffer.T; VAR slots: PickleSlots.Stack): CARDINAL RAISES {Error} =
  VAR type := contents.type; address := LOOPHOLE(ref, ADDRESS); bottom := slots.height; pointers := 0; count := 1;

  PROCEDURE Elements (element: Shape; READONLY first: Place; stride, count: CARDINAL) RAISES {Error} =
    BEGIN
      IF stride = 0 THEN RETURN END;
      FOR i := 0 TO count - 1 DO Value(element, RTShape.Element(first, stride, i)) END
    END Elements;

  PROCEDURE Value (shape: Shape; READONLY at: Place; firstField := 0) RAISES {Error} =
    VAR offset := at.base - address + at.bit DIV 8; target := PickleSlots.AnyType;
    BEGIN
      IF shape.bits = 0 THEN RETURN END;
      IF shape.kind IN Pointers THEN INC(pointers) END;
      CASE shape.kind OF
      | ShapeKind.Record =>
          FOR i := firstField TO shape.count - 1 DO
            WITH field = RTShape.Field(shape, i) DO Value(field.shape, Place{at.base, at.bit + field.bitOffset}) END
          END
      | ShapeKind.Array =>
          IF shape.count > 0 THEN Elements(shape.parts.shape, at, shape.parts.shape.bits, shape.count) END
      | ShapeKind.Reference =>
          IF shape.target # NIL THEN target := shape.target.typecode END;
          PickleSlots.Push(slots, PickleSlots.Slot{ref, offset, target})
      | ShapeKind.Union =>
          WITH variant = visitUnion(block, shape, at) DO
            IF variant.cell # NIL THEN
              PickleSlots.Push(slots, PickleSlots.Slot{ref, offset, variant.cell.typecode, variant.tag})
            END
          END
      ELSE
        visit(shape, at)
      END
    END Value;

  BEGIN
    IF type.rank = 0 THEN
      Value(type.shape, Place{address}, contents.firstField)
    ELSIF Weight(type.shape, 0) > 0.0D0 THEN (* Otherwise no block bounds the count. *)
      FOR i := 0 TO type.rank - 1 DO count := count * LOOPHOLE(ref, Lengths)[i] END;
      Elements(type.shape, Place{address + type.dataBytes}, type.elementBits, count)
    END;
    PickleSlots.Reverse(slots, bottom);
    RETURN pointers DIV PickleFormat.PointersPerByte
  END Walk;

(* Take the lengths of an array from "block", and allocate, unless the rest of
   the block is too short to fill that. *)
PROCEDURE Allocate (contents: Contents; VAR block: PickleBuffer.T): REFANY RAISES {Error} =
  VAR type := contents.type; lengths: REF ARRAY OF INTEGER := NIL; count := 1.0D0;
  BEGIN
    IF type.rank > 0 THEN lengths := NEW(REF ARRAY OF INTEGER, type.rank) END;
    FOR i := 0 TO type.rank - 1 DO
      lengths[i] := PickleBuffer.ToInteger(PickleBuffer.GetUnsigned(block), first := 0);
      count := count * FLOAT(lengths[i], LONGREAL)
    END;
    IF NOT count * Weight(type.shape, contents.firstField) < FLOAT(block.length - block.position + 1, LONGREAL) THEN
      RAISE Error("a block of the pickle is too short")
    END;
    TRY
      IF type.rank = 0 THEN RETURN RTAllocator.NewTraced(type.typecode) END;
      RETURN RTAllocator.NewTracedArray(type.typecode, lengths^)
    EXCEPT
    | RTAllocator.OutOfMemory => RAISE Error("there is not enough memory for the pickle")
    END
  END Allocate;

(* The least number of bytes that a value of "shape" adds to a block. *)
PROCEDURE Weight (shape: Shape; firstField := 0): LONGREAL =
  VAR sum := 0.0D0;
  BEGIN
    IF shape.bits = 0 THEN RETURN 0.0D0 END;
    IF shape.kind IN Pointers THEN RETURN 1.0D0 / FLOAT(PickleFormat.PointersPerByte, LONGREAL) END;
    CASE shape.kind OF
    | ShapeKind.Record =>
        FOR i := firstField TO shape.count - 1 DO sum := sum + Weight(RTShape.Field(shape, i).shape) END;
        RETURN sum
    | ShapeKind.Array =>
        IF shape.count = 0 THEN RETURN 0.0D0 END;
        RETURN FLOAT(shape.count, LONGREAL) * Weight(shape.parts.shape)
    ELSE
      RETURN FLOAT(LeastBytes(shape), LONGREAL)
    END
  END Weight;

PROCEDURE LeastBytes (leaf: Shape): CARDINAL =
  BEGIN
    CASE leaf.kind OF
    | ShapeKind.Real => RETURN 4
    | ShapeKind.LongReal => RETURN 8
    | ShapeKind.Set => RETURN (Members(leaf) + 7) DIV 8
    ELSE
      RETURN 1
    END
  END LeastBytes;

PROCEDURE IsByte (ordinal: Shape): BOOLEAN =
  BEGIN
    RETURN ordinal.first >= 0L AND ordinal.last <= 255L
  END IsByte;

PROCEDURE PutOrdinal (VAR block: PickleBuffer.T; ordinal: Shape; READONLY at: Place) =
  VAR bits := ordinal.bits; value := RTShape.Load(at, bits);
  BEGIN
    IF ordinal.first < 0L AND Long.Extract(value, bits - 1, 1) = 1L THEN value := Long.Insert(-1L, value, 0, bits) END;
    IF IsByte(ordinal) THEN PickleBuffer.PutFixed(block, value, 1) ELSE PickleBuffer.PutSigned(block, value) END
  END PutOrdinal;

PROCEDURE GetOrdinal (VAR block: PickleBuffer.T; ordinal: Shape; READONLY at: Place) RAISES {Error} =
  VAR value: LONGINT;
  BEGIN
    IF IsByte(ordinal) THEN value := PickleBuffer.GetFixed(block, 1) ELSE value := PickleBuffer.GetSigned(block) END;
    RTShape.Store(at, ordinal.bits, PickleBuffer.InRange(value, ordinal.first, ordinal.last))
  END GetOrdinal;

PROCEDURE Members (set: Shape): CARDINAL =
  BEGIN
    RETURN VAL(MAX(0L, set.last - set.first + 1L), INTEGER)
  END Members;

PROCEDURE PutSet (VAR block: PickleBuffer.T; set: Shape; READONLY at: Place) =
  BEGIN
    FOR first := 0 TO Members(set) - 1 BY Word.Size DO
      WITH count = MIN(Word.Size, Members(set) - first),
           word  = RTShape.Load(Place{at.base, at.bit + first}, MIN(Word.Size, set.bits - first)) DO
        PickleBuffer.PutFixed(block, Long.Extract(word, 0, count), (count + 7) DIV 8)
      END
    END
  END PutSet;

PROCEDURE GetSet (VAR block: PickleBuffer.T; set: Shape; READONLY at: Place) RAISES {Error} =
  BEGIN
    FOR first := 0 TO Members(set) - 1 BY Word.Size DO
      WITH count = MIN(Word.Size, Members(set) - first), word = PickleBuffer.GetFixed(block, (count + 7) DIV 8) DO
        IF word # Long.Extract(word, 0, count) THEN RAISE Error("a set in the pickle has a member out of range") END;
        RTShape.Store(Place{at.base, at.bit + first}, MIN(Word.Size, set.bits - first), word)
      END
    END
  END GetSet;

BEGIN
END PickleBlock.
