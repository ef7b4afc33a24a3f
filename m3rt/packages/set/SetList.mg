GENERIC MODULE SetList(Elem, ElemSet, ElemList);

REVEAL
  T = Public BRANDED OBJECT
        elements: ElemList.T := NIL; (* the newest first *)
      OVERRIDES
        init      := Init;
        fromArray := FromArray;
        copy      := Copy;
        member    := Member;
        insert    := Insert;
        delete    := Delete;
        size      := Size;
        isEmpty   := IsEmpty;
        iterate   := Iterate;
      END;

  Iterator = ElemSet.Iterator BRANDED OBJECT
               rest : ElemList.T;
               ended: BOOLEAN    := FALSE;
             OVERRIDES
               next := Next
             END;

PROCEDURE Init (s: T): T =
  BEGIN
    s.elements := NIL;
    RETURN s
  END Init;

PROCEDURE FromArray (s: T; READONLY a: ARRAY OF Elem.T): ElemSet.T =
  BEGIN
    s.elements := NIL;
    FOR i := 0 TO LAST(a) DO EVAL s.insert(a[i]) END;
    RETURN s
  END FromArray;

PROCEDURE Copy (s: T): ElemSet.T =
  BEGIN
    RETURN NEW(T, elements := ElemList.ReverseD(ElemList.Reverse(s.elements)))
  END Copy;

PROCEDURE Member (s: T; e: Elem.T): BOOLEAN =
  BEGIN
    RETURN ElemList.Member(s.elements, e)
  END Member;

PROCEDURE Insert (s: T; e: Elem.T): BOOLEAN =
  BEGIN
    IF Member(s, e) THEN RETURN TRUE END;
    s.elements := ElemList.Cons(e, s.elements);
    RETURN FALSE
  END Insert;

PROCEDURE Delete (s: T; e: Elem.T): BOOLEAN =
  VAR previous: ElemList.T := NIL; cell := s.elements;
  BEGIN
    WHILE cell # NIL AND NOT Elem.Equal(cell.head, e) DO
      previous := cell;
      cell := cell.tail
    END;
    IF cell = NIL THEN RETURN FALSE END;
    IF previous = NIL THEN s.elements := cell.tail ELSE previous.tail := cell.tail END;
    RETURN TRUE
  END Delete;

PROCEDURE Size (s: T): CARDINAL =
  BEGIN
    RETURN ElemList.Length(s.elements)
  END Size;

PROCEDURE IsEmpty (s: T): BOOLEAN =
  BEGIN
    RETURN s.elements = NIL
  END IsEmpty;

PROCEDURE Iterate (s: T): ElemSet.Iterator =
  BEGIN
    RETURN NEW(Iterator, rest := s.elements)
  END Iterate;

PROCEDURE Next (iterator: Iterator; VAR e: Elem.T): BOOLEAN =
  BEGIN
    <* ASSERT NOT iterator.ended *>
    iterator.ended := iterator.rest = NIL;
    IF iterator.ended THEN RETURN FALSE END;
    e := iterator.rest.head;
    iterator.rest := iterator.rest.tail;
    RETURN TRUE
  END Next;

BEGIN
END SetList.
