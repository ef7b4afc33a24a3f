GENERIC MODULE List (Elem);

PROCEDURE Cons (READONLY head: Elem.T; tail: T): T =
  BEGIN
    RETURN NEW(T, head := head, tail := tail)
  END Cons;

PROCEDURE List1 (READONLY e1: Elem.T): T =
  BEGIN
    RETURN Cons(e1, NIL)
  END List1;

PROCEDURE List2 (READONLY e1, e2: Elem.T): T =
  BEGIN
    RETURN Cons(e1, List1(e2))
  END List2;

PROCEDURE List3 (READONLY e1, e2, e3: Elem.T): T =
  BEGIN
    RETURN Cons(e1, List2(e2, e3))
  END List3;

PROCEDURE FromArray (READONLY e: ARRAY OF Elem.T): T =
  VAR list: T := NIL;
  BEGIN
    FOR i := LAST(e) TO 0 BY -1 DO list := Cons(e[i], list) END;
    RETURN list
  END FromArray;

PROCEDURE Length (l: T): CARDINAL =
  VAR length := 0;
  BEGIN
    WHILE l # NIL DO INC(length); l := l.tail END;
    RETURN length
  END Length;

PROCEDURE Nth (l: T; n: CARDINAL): Elem.T =
  BEGIN
    WHILE l # NIL AND n > 0 DO DEC(n); l := l.tail END;
    <* ASSERT l # NIL WITH "the list has no element at that index" *>
    RETURN l.head
  END Nth;

PROCEDURE Member (l: T; READONLY e: Elem.T): BOOLEAN =
  BEGIN
    WHILE l # NIL AND NOT Elem.Equal(l.head, e) DO l := l.tail END;
    RETURN l # NIL
  END Member;

PROCEDURE Append (l1: T; l2: T): T =
  BEGIN
    RETURN ReverseOnto(Reverse(l1), l2)
  END Append;

PROCEDURE AppendD (l1: T; l2: T): T =
  VAR last := l1;
  BEGIN
    IF l1 = NIL THEN RETURN l2 END;
    WHILE last.tail # NIL DO last := last.tail END;
    last.tail := l2;
    RETURN l1
  END AppendD;

PROCEDURE Reverse (l: T): T =
  VAR reversed: T := NIL;
  BEGIN
    WHILE l # NIL DO reversed := Cons(l.head, reversed); l := l.tail END;
    RETURN reversed
  END Reverse;

PROCEDURE ReverseD (l: T): T =
  BEGIN
    RETURN ReverseOnto(l, NIL)
  END ReverseD;

PROCEDURE ReverseOnto (from, onto: T): T =
  VAR cell: T;
  BEGIN
    WHILE from # NIL DO
      cell := from;
      from := cell.tail;
      cell.tail := onto;
      onto := cell
    END;
    RETURN onto
  END ReverseOnto;

BEGIN
END List.
