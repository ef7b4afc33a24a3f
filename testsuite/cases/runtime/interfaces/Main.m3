(* The runtime's smaller interfaces. *)
UNSAFE MODULE Main;

IMPORT AtomicChar, AtomicLongint, AtomicRefany, Compiler, Fmt, IO, Long, Params, RT0, RTAllocator,
       RTHeap, RTIO, RTMisc, RTParams, RTType, RTTypeFP, RTTypeSRC, RTutils, RuntimeError, Text, Word;

<*FATAL ANY*>

TYPE
  Shape = OBJECT sides := 3 END;
  Square = Shape OBJECT name := "square" END;
  Loose = UNTRACED ROOT OBJECT size := 5 END;
  Grid = REF ARRAY OF ARRAY OF RECORD digit: [1 .. 9] := 7 END;

VAR kept: ARRAY [1 .. 37] OF Square;

PROCEDURE Types () =
  VAR shape := TYPECODE(Shape); square := TYPECODE(Square);
  BEGIN
    <*ASSERT RTType.IsSubtype(square, shape) AND NOT RTType.IsSubtype(shape, square)*>
    <*ASSERT RTType.IsSubtype(TYPECODE(NULL), TYPECODE(Grid))*>
    <*ASSERT TYPECODE(NULL) = RT0.NilTypecode AND TYPECODE("literal") = RT0.TextLitTypecode*>
    <*ASSERT RTType.Supertype(square) = shape AND RTType.Supertype(TYPECODE(ROOT)) = RTType.NoSuchType*>
    <*ASSERT RTType.IsTraced(shape) AND NOT RTType.IsTraced(TYPECODE(Loose))*>
    <*ASSERT RTType.GetNDimensions(TYPECODE(Grid)) = 2 AND square <= RTType.MaxTypecode()*>
    <*ASSERT RTTypeFP.FromFingerprint(RTTypeFP.ToFingerprint(square)) = square*>
    IO.Put(RTTypeSRC.TypeName(NEW(Square)) & "\n")
  END Types;

PROCEDURE Allocation () =
  VAR
    square: Square := RTAllocator.NewTraced(TYPECODE(Square));
    loose: Loose := RTAllocator.NewUntracedObject(TYPECODE(Loose));
    grid: Grid := RTAllocator.NewTracedArray(TYPECODE(Grid), ARRAY OF INTEGER{2, 3});
    copy: Grid; lengths := ARRAY [0 .. 2] OF INTEGER{-1, ..};
  BEGIN
    <*ASSERT square.sides = 3 AND Text.Equal(square.name, "square") AND loose.size = 5*>
    DISPOSE(loose);
    grid[0, 1].digit := 2;
    copy := RTAllocator.Clone(grid);
    <*ASSERT copy # grid AND copy[0, 1].digit = 2 AND copy[1, 2].digit = 7*>
    RTHeap.GetArrayShape(copy, lengths);
    <*ASSERT lengths = ARRAY OF INTEGER{2, 3, -1}*>
    <*ASSERT RTHeap.GetDataSize(copy) = BYTESIZE(copy^) AND RTHeap.GetDataAdr(copy) = ADR(copy[0, 0])*>
    grid := RTAllocator.NewTracedArray(TYPECODE(Grid), ARRAY OF INTEGER{LAST(INTEGER), 0});
    TRY
      grid := RTAllocator.NewTracedArray(TYPECODE(Grid), ARRAY OF INTEGER{LAST(INTEGER), 2})
    EXCEPT
      RTAllocator.OutOfMemory => IO.Put("too large\n")
    END
  END Allocation;

PROCEDURE Atomics () =
  VAR char: AtomicChar.T; long: AtomicLongint.T; ref: AtomicRefany.T; expected: REFANY := "other";
  BEGIN
    AtomicChar.Store(char, 'a');
    <*ASSERT AtomicChar.FetchInc(char, 2) = 'a' AND AtomicChar.FetchXor(char, ' ') = 'c'*>
    <*ASSERT AtomicChar.Load(char) = 'C' AND AtomicLongint.Swap(long, 0L) = 0L*>
    <*ASSERT AtomicLongint.FetchDec(long) = 0L AND AtomicLongint.FetchAnd(long, 12L) = -1L*>
    <*ASSERT AtomicLongint.FetchOr(long, 1L) = 12L AND AtomicLongint.Load(long) = 13L*>
    <*ASSERT NOT AtomicRefany.CompareSwap(ref, expected, "new") AND expected = NIL*>
    <*ASSERT AtomicRefany.CompareSwap(ref, expected, "new")*>
    TRY EVAL AtomicRefany.FetchInc(ref) EXCEPT
      RuntimeError.E => IO.Put(NARROW(AtomicRefany.Load(ref), TEXT) & " is unchanged\n")
    END
  END Atomics;

PROCEDURE Bits () =
  VAR
    divide := Word.Divide; rotate := Long.Rotate; insert := Word.Insert;
    chars := ARRAY [0 .. 3] OF CHAR{'a', 'b', 'c', 'd'};
  BEGIN
    <*ASSERT divide(-1, 2) = LAST(INTEGER) AND rotate(1L, -1) = FIRST(LONGINT) AND insert(0, 7, 4, 2) = 48*>
    RTMisc.Copy(ADR(chars[0]), ADR(chars[1]), 2);
    RTMisc.Zero(ADR(chars[3]), 1);
    RTIO.PutString(ADR(chars));
    RTIO.PutInt(-42, 5);
    RTIO.PutHex(RTMisc.Upper(250, 16), 6);
    RTIO.PutChar(' ');
    RTIO.PutLong(FIRST(LONGINT));
    RTIO.PutText(" " & RTIO.FmtAddr(RTMisc.Align(NIL + 9, 8)) & W" \x2603 ");
    RTIO.PutBytes(ADR(chars), 2);
    RTIO.PutChar(' ');
    RTIO.PutG(0.5D0);
    RTIO.PutChar('\n')
  END Bits;

BEGIN
  Types();
  Allocation();
  Atomics();
  Bits();
  IO.Put(Fmt.Int(Params.Count) & " " & Params.Get(1) & " " & Params.Get(2) & "\n");
  IO.Put(Fmt.Int(RTParams.NumParameters) & " " & RTParams.Nth(0) & " " & RTParams.Value("size") & "\n");
  <*ASSERT Text.Empty(RTParams.Value("flag")) AND NOT RTParams.IsPresent("siz")*>
  IO.Put(Compiler.ThisFile() & "\n");
  FOR i := FIRST(kept) TO LAST(kept) DO kept[i] := NEW(Square) END;
  RTutils.Heap(suppressZeros := TRUE, presentation := RTutils.HeapPresentation.ByNumber)
END Main.
