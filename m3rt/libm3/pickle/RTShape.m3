UNSAFE MODULE RTShape;

IMPORT Long, RT0;

TYPE Byte = BITS 8 FOR [0 .. 255];

VAR one := 1;

PROCEDURE Field (record: RT0.Shape; index: CARDINAL): RT0.Part =
  BEGIN
    RETURN LOOPHOLE(record.parts + index * ADRSIZE(RT0.Part), UNTRACED REF RT0.Part)^
  END Field;

PROCEDURE Element (READONLY first: Place; stride, index: CARDINAL): Place =
  BEGIN
    (* Eight elements are "stride" bytes. Counting so, no large array overflows. *)
    RETURN Place{first.base + index DIV 8 * stride, first.bit + index MOD 8 * stride}
  END Element;

(* The byte that holds the next "count" bits after the first "done", and their
   positions in it and in the value. *)
PROCEDURE Piece (READONLY at: Place; bits, done: CARDINAL; VAR inByte, inValue, count: CARDINAL): UNTRACED REF Byte =
  BEGIN
    inByte := (at.bit + done) MOD 8;
    inValue := done;
    count := MIN(8 - inByte, bits - done);
    IF LOOPHOLE(ADR(one), UNTRACED REF Byte)^ = 0 THEN (* big-endian *)
      inByte := 8 - inByte - count;
      inValue := bits - done - count
    END;
    RETURN at.base + (at.bit + done) DIV 8
  END Piece;

(* Whether the bits are one aligned unit of memory, as most are. *)
PROCEDURE IsUnit (READONLY at: Place; bits, unit: CARDINAL): BOOLEAN =
  BEGIN
    RETURN bits = unit AND at.bit MOD unit = 0 AND LOOPHOLE(at.base, INTEGER) MOD (unit DIV 8) = 0
  END IsUnit;

PROCEDURE Load (READONLY at: Place; bits: [0 .. 64]): LONGINT =
  VAR value := 0L; done, inByte, inValue, count: CARDINAL := 0;
  BEGIN
    IF IsUnit(at, bits, 8) THEN RETURN VAL(LOOPHOLE(at.base + at.bit DIV 8, UNTRACED REF Byte)^, LONGINT) END;
    IF IsUnit(at, bits, 64) THEN RETURN LOOPHOLE(at.base + at.bit DIV 8, UNTRACED REF LONGINT)^ END;
    WHILE done < bits DO
      WITH byte = Piece(at, bits, done, inByte, inValue, count)^ DO
        value := Long.Insert(value, Long.Extract(VAL(byte, LONGINT), inByte, count), inValue, count)
      END;
      INC(done, count)
    END;
    RETURN value
  END Load;

PROCEDURE Store (READONLY at: Place; bits: [0 .. 64]; value: LONGINT) =
  VAR done, inByte, inValue, count: CARDINAL := 0;
  BEGIN
    IF IsUnit(at, bits, 8) THEN
      LOOPHOLE(at.base + at.bit DIV 8, UNTRACED REF Byte)^ := VAL(Long.And(value, 255L), INTEGER)
    ELSIF IsUnit(at, bits, 64) THEN
      LOOPHOLE(at.base + at.bit DIV 8, UNTRACED REF LONGINT)^ := value
    ELSE
      WHILE done < bits DO
        WITH byte = Piece(at, bits, done, inByte, inValue, count)^ DO
          byte := VAL(Long.Insert(VAL(byte, LONGINT), Long.Extract(value, inValue, count), inByte, count), INTEGER)
        END;
        INC(done, count)
      END
    END
  END Store;

PROCEDURE FirstMethod (type: RT0.Type): ADDRESS =
  BEGIN
    RETURN LOOPHOLE(type + ADRSIZE(RT0.TypeDescriptor), UNTRACED REF ADDRESS)^
  END FirstMethod;

BEGIN
END RTShape.
