GENERIC MODULE SetDef(Elem, ElemSet, ElemRefTbl);

REVEAL
  T = Public BRANDED OBJECT
        table: ElemRefTbl.T := NIL; (* its keys are the elements *)
      OVERRIDES
        init      := Init;
        fromArray := FromArray;
        copy      := Copy;
        member    := Member;
        insert    := Insert;
        delete    := Delete;
        size      := Size;
        iterate   := Iterate;
      END;

  Iterator = ElemSet.Iterator BRANDED OBJECT entries: ElemRefTbl.Iterator OVERRIDES next := Next END;

PROCEDURE Init (s: T; sizeHint: CARDINAL := 0): T =
  BEGIN
    s.table := NEW(ElemRefTbl.Default).init(sizeHint);
    RETURN s
  END Init;

PROCEDURE FromArray (s: T; READONLY a: ARRAY OF Elem.T): ElemSet.T =
  BEGIN
    EVAL Init(s, NUMBER(a));
    FOR i := 0 TO LAST(a) DO EVAL s.insert(a[i]) END;
    RETURN s
  END FromArray;

PROCEDURE Copy (s: T): ElemSet.T =
  BEGIN
    RETURN NEW(T).init(s.size()).unionD(s)
  END Copy;

PROCEDURE Member (s: T; e: Elem.T): BOOLEAN =
  VAR ignored: REFANY;
  BEGIN
    RETURN s.table.get(e, ignored)
  END Member;

PROCEDURE Insert (s: T; e: Elem.T): BOOLEAN =
  BEGIN
    RETURN s.table.put(e, NIL)
  END Insert;

PROCEDURE Delete (s: T; e: Elem.T): BOOLEAN =
  VAR ignored: REFANY;
  BEGIN
    RETURN s.table.delete(e, ignored)
  END Delete;

PROCEDURE Size (s: T): CARDINAL =
  BEGIN
    RETURN s.table.size()
  END Size;

PROCEDURE Iterate (s: T): ElemSet.Iterator =
  BEGIN
    RETURN NEW(Iterator, entries := s.table.iterate())
  END Iterate;

PROCEDURE Next (iterator: Iterator; VAR e: Elem.T): BOOLEAN =
  VAR ignored: REFANY;
  BEGIN
    RETURN iterator.entries.next(e, ignored)
  END Next;

BEGIN
END SetDef.
