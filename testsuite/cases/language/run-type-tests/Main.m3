(* ISTYPE, NARROW and TYPECASE follow deep and branching hierarchies, and know TEXT and MUTEX. *)
MODULE Main;
IMPORT IO, Fmt;
TYPE
  A = OBJECT END; A1 = A OBJECT END; A2 = A1 OBJECT END; A3 = A2 OBJECT END OBJECT END OBJECT END OBJECT END OBJECT END OBJECT END OBJECT END;
  A4 = A3 OBJECT deep := 4 END; Twig = A1 BRANDED OBJECT END; Other = BRANDED OBJECT END; Guarded = MUTEX OBJECT n := 0 END;
PROCEDURE N(n: INTEGER) = BEGIN IO.Put(Fmt.Int(n) & " ") END N;
PROCEDURE Y(b: BOOLEAN) = BEGIN IF b THEN IO.Put("y") ELSE IO.Put("n") END END Y;
PROCEDURE L(t: TEXT) = BEGIN IO.Put(t & "\n") END L;
PROCEDURE Row(r: REFANY; t: TEXT) =
  BEGIN
    Y(ISTYPE(r, REFANY)); Y(ISTYPE(r, ROOT)); Y(ISTYPE(r, A)); Y(ISTYPE(r, A2)); Y(ISTYPE(r, A3)); Y(ISTYPE(r, A4)); Y(ISTYPE(r, Twig));
    Y(ISTYPE(r, MUTEX)); Y(ISTYPE(r, TEXT)); Y(ISTYPE(r, NULL)); L(" " & t)
  END Row;
PROCEDURE Next(): REFANY = BEGIN INC(calls); RETURN NEW(A4) END Next;
VAR calls := 0; word := "wo"; root: ROOT := NEW(Guarded);
BEGIN
  Row(NIL, "NIL"); Row(NEW(ROOT), "ROOT"); Row(NEW(A1), "A1"); Row(NEW(A3), "A3");
  Row(NEW(A4 OBJECT END), "below A4"); Row(NEW(Twig), "Twig"); Row(NEW(Other), "Other");
  Row(root, "Guarded"); Row(NEW(REF RECORD END), "record");
  Y(ISTYPE(NARROW("literal", REFANY), TEXT)); Y(ISTYPE(NARROW(word & "rd", REFANY), TEXT)); Y(ISTYPE(NARROW(word, REFANY), A)); L(" texts");
  N(NARROW(Next(), A4).deep); Y(ISTYPE(Next(), A)); Y(ISTYPE(Next(), REFANY)); Y(TYPECODE(Next()) = TYPECODE(A4));
  TYPECASE Next() OF Twig, Other => N(0) | A3(a) => N(NARROW(a, A4).deep) ELSE END; TYPECASE Next() OF ELSE END; N(calls); L("once");
  TYPECASE root OF A => N(0) | MUTEX(m) => LOCK m DO INC(NARROW(m, Guarded).n) END; N(NARROW(root, Guarded).n) ELSE END; L("mutex")
END Main.
