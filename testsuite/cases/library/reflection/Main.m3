UNSAFE MODULE Main;
(* What a program can learn of its types, its heap and its exceptions. *)

IMPORT Compiler, Fmt, IO, M3toC, RT0, RTCollector, RTHeapRep, RTPacking, RTTipe, RTType, RTTypeMap,
       RuntimeError, Text;
FROM RTTipe IMPORT Kind;

TYPE
  Base = OBJECT flag: BOOLEAN END;
  Node = Base BRANDED "a node" OBJECT next: Node; counts: ARRAY [1 .. 3] OF [-5 .. 5] END;
  Mixed = REF RECORD
    letter: CHAR;
    color : {Red, Green, Blue};
    low   : BITS 3 FOR [0 .. 7];
    high  : BITS 5 FOR [-16 .. 15];
    set   : SET OF [0 .. 9];
    count : CARDINAL;
    any   : REFANY;
    big   : LONGINT;
    real  : EXTENDED;
  END;
  Grid = REF ARRAY OF ARRAY OF Node;

PROCEDURE Spell (t: RTTipe.T): TEXT =
  BEGIN
    TYPECASE t OF
    | RTTipe.Record (record) => RETURN "record" & SpellFields(record.fields)
    | RTTipe.Object (object) => RETURN "object" & SpellFields(object.fields)
    | RTTipe.Array (array) => RETURN Fmt.Int(array.n_elts) & " of " & Spell(array.element)
    | RTTipe.OpenArray (array) => RETURN "rank " & Fmt.Int(array.n_dimensions) & " of " & Spell(array.element)
    | RTTipe.Subrange (range) => RETURN Fmt.F("[%s..%s]:%s", Fmt.Int(range.min.Lo), Fmt.Int(range.max.Lo), Fmt.Int(t.size))
    | RTTipe.Set (set) => (* "RTTipe.Enum" is the same type. *)
        RETURN ARRAY BOOLEAN OF TEXT{"enum ", "set "}[t.kind = Kind.Set] & Fmt.Int(set.n_elts)
    | RTTipe.Ref (ref) => RETURN Text.FromChars(SUBARRAY(ref.self.brand_ptr.chars, 0, ref.self.brand_ptr.length))
    ELSE
      <*ASSERT t.kind IN RTTipe.BuiltinKinds*>
      CASE t.kind OF
      | Kind.Boolean => RETURN "BOOLEAN"
      | Kind.Char => RETURN "CHAR"
      | Kind.Cardinal => RETURN "CARDINAL"
      | Kind.Longint => RETURN "LONGINT"
      | Kind.Extended => RETURN "EXTENDED"
      | Kind.Refany => RETURN "REFANY"
      ELSE
        RETURN "?"
      END
    END
  END Spell;

PROCEDURE SpellFields (field: RTTipe.Field): TEXT =
  BEGIN
    IF field = NIL THEN RETURN "" END;
    RETURN " (" & Spell(field.type) & ")" & SpellFields(field.next)
  END SpellFields;

PROCEDURE Types () =
  VAR
    local := RTPacking.Local();
    codes := ARRAY [0 .. 3] OF INTEGER{TYPECODE(Base), TYPECODE(Node), TYPECODE(Mixed), TYPECODE(Grid)};
    node := NEW(Node);
  BEGIN
    FOR i := 0 TO LAST(codes) DO IO.Put(Spell(RTTipe.Get(codes[i], local)) & "\n") END;
    WITH object = NARROW(RTTipe.Get(TYPECODE(Node), local), RTTipe.Object) DO
      <*ASSERT object.super = RTType.Get(TYPECODE(Base)) AND object.super.brand_ptr = NIL*>
      <*ASSERT LOOPHOLE(node, ADDRESS) + object.fields.next.offset DIV 8 = ADR(node.counts)*>
    END;
    <*ASSERT RTPacking.Decode(RTPacking.Encode(local)) = local AND local.word_size = BITSIZE(INTEGER)*>
  END Types;

TYPE Notes = RTTypeMap.Visitor OBJECT kinds := ""; last: ADDRESS OVERRIDES apply := Note END;

PROCEDURE Note (notes: Notes; field: ADDRESS; kind: RTTypeMap.Kind) =
  BEGIN
    notes.kinds := notes.kinds & " " & Fmt.Int(ORD(kind));
    notes.last := field
  END Note;

PROCEDURE Walk (r: REFANY; mask: RTTypeMap.Mask): ADDRESS =
  <*FATAL ANY*>
  VAR notes := NEW(Notes);
  BEGIN
    RTTypeMap.WalkRef(r, mask, notes);
    IO.Put("kinds" & notes.kinds & "\n");
    RETURN notes.last
  END Walk;

PROCEDURE Maps () =
  TYPE Kind = RTTypeMap.Kind; Mask = RTTypeMap.Mask;
  VAR mixed := NEW(Mixed); grid := NEW(Grid, 2, 3);
  BEGIN
    <*ASSERT Walk(mixed, Mask{Kind.Ref .. Kind.Set} - Mask{Kind.Word_4, Kind.Word_8}) = ADR(mixed.real)*>
    <*ASSERT Walk(grid, Mask{Kind.Ref}) = ADR(grid[1, 2])*>
    <*ASSERT Walk("text", Mask{Kind.Ref .. Kind.Set}) = NIL*>
  END Maps;

TYPE
  Watcher = RTHeapRep.MonitorClosure OBJECT begun, ended := 0 OVERRIDES before := Before; after := After END;
  Counter = RTHeapRep.RefVisitor OBJECT bytes := 0 OVERRIDES visit := Count END;
  Block = BRANDED REF ARRAY OF CHAR;

PROCEDURE Before (w: Watcher) = BEGIN INC(w.begun) END Before;
PROCEDURE After (w: Watcher) = BEGIN INC(w.ended) END After;

PROCEDURE Count (c: Counter; tc: RT0.Typecode; <*UNUSED*> r: REFANY; size: CARDINAL): BOOLEAN =
  BEGIN
    IF tc = TYPECODE(Block) THEN INC(c.bytes, size) END;
    RETURN TRUE
  END Count;

VAR blocks: ARRAY [1 .. 100] OF Block;

PROCEDURE Heap () =
  VAR watcher := NEW(Watcher); counter := NEW(Counter); seen: INTEGER;
  BEGIN
    FOR i := 1 TO 100 DO blocks[i] := NEW(Block, i) END;
    RTHeapRep.RegisterMonitor(watcher);
    RTCollector.Collect();
    RTHeapRep.UnregisterMonitor(watcher);
    seen := watcher.begun;
    RTHeapRep.VisitAllRefs(counter);
    <*ASSERT seen > 0 AND watcher.begun = seen AND watcher.ended = seen*>
    IO.Put(Fmt.Int(counter.bytes) & " bytes in blocks\n")
  END Heap;

EXCEPTION Odd;

PROCEDURE Tell (raise: RT0.ActivationPtr; line: INTEGER) =
  BEGIN
    <*ASSERT raise.line = line AND raise.module # NIL*>
    IO.Put(M3toC.StoT(LOOPHOLE(raise.exception.name, ADDRESS)) & "\n")
  END Tell;

PROCEDURE Exceptions (node: Node) =
  BEGIN
    TRY RAISE Odd EXCEPT ELSE Tell(Compiler.ThisException(), Compiler.ThisLine()) END;
    TRY node.flag := TRUE EXCEPT RuntimeError.E => Tell(Compiler.ThisException(), Compiler.ThisLine()) END
  END Exceptions;

BEGIN
  Types();
  Maps();
  Heap();
  Exceptions(NIL)
END Main.
