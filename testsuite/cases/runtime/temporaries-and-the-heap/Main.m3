UNSAFE MODULE Main;
(* A temporary that the stack has room for takes nothing from the heap, and a walk of the heap meets none. *)
IMPORT Fmt, IO, RTCollector, RTHeapRep, RTType;

VAR typeless := 0;

PROCEDURE Visit (<*UNUSED*> self: RTHeapRep.RefVisitor; code: RTType.Typecode; <*UNUSED*> r: REFANY;
                 <*UNUSED*> size: CARDINAL): BOOLEAN =
  BEGIN
    IF code = TYPECODE(NULL) THEN INC(typeless) END;
    RETURN TRUE
  END Visit;

PROCEDURE Walk (copy: ARRAY OF CHAR): INTEGER =
  BEGIN
    RTHeapRep.VisitAllRefs(NEW(RTHeapRep.RefVisitor, visit := Visit));
    RETURN typeless + ORD(copy[0])
  END Walk;

<*COLD*> PROCEDURE Next (copy: ARRAY OF CHAR): INTEGER = BEGIN INC(copy[0]); RETURN ORD(copy[0]) END Next;

VAR small := NEW(REF ARRAY OF CHAR, 320000); sum := 0;
BEGIN
  IO.Put(Fmt.Int(Walk(NEW(REF ARRAY OF CHAR, 10000000)^)) & "\n");
  RTCollector.Disable();
  FOR i := 1 TO 500 DO INC(sum, Next(small^)) END;
  IO.Put(Fmt.Int(sum) & "\n")
END Main.
