(* Every route to a NIL referent, a wrong allocated type, a wrong shape or a stored local procedure is checked. *)
MODULE Main;
IMPORT IO, RuntimeError;
TYPE
  Vec = ARRAY OF INTEGER; Two = ARRAY [0..1] OF INTEGER; Spot = RECORD x, y: INTEGER END; Act = PROCEDURE ();
  Base = OBJECT n := 0; act: Act METHODS m() := Take END; Sub = Base OBJECT sub: Sub END;
EXCEPTION CarrySub(Sub); CarryTwo(Two); CarryAct(Act);
PROCEDURE Y(b: BOOLEAN) = BEGIN IF b THEN IO.Put("y") ELSE IO.Put("n") END END Y;
PROCEDURE L(t: TEXT) = BEGIN IO.Put(t & "\n") END L;
PROCEDURE Take(<*UNUSED*> b: Base) = BEGIN END Take;
PROCEDURE TakeSub(<*UNUSED*> READONLY s: Sub) = BEGIN END TakeSub;
PROCEDURE TakeSpot(<*UNUSED*> VAR s: Spot) = BEGIN END TakeSpot;
PROCEDURE TakeTwo(<*UNUSED*> VAR t: Two) = BEGIN END TakeTwo;
PROCEDURE CopyTwo(<*UNUSED*> t: Two) = BEGIN END CopyTwo;
PROCEDURE TakeRows(<*UNUSED*> READONLY m: ARRAY OF Two) = BEGIN END TakeRows;
PROCEDURE GiveSub(r: REFANY): Sub = BEGIN RETURN r END GiveSub;
PROCEDURE GiveTwo(READONLY v: Vec): Two = BEGIN RETURN v END GiveTwo;
PROCEDURE GiveAct(a: Act): Act = BEGIN RETURN a END GiveAct;
PROCEDURE Top() = BEGIN END Top;
PROCEDURE Nil(route: INTEGER; spot: REF Spot; v: REF Vec; o: Base; act: Act) =
  BEGIN
    CASE route OF
    | 0 => spot.y := 1 | 1 => EVAL spot^ | 2 => TakeSpot(spot^) | 3 => WITH y = spot.y DO END | 4 => EVAL NUMBER(v^) (* WARNING unused-name *)
    | 5 => v[0] := 1 | 6 => EVAL SUBARRAY(v^, 0, 0) | 7 => EVAL o.n | 8 => o.m() | 9 => INC(o.n)
    ELSE act()
    END
  END Nil;
PROCEDURE Narrow(route: INTEGER; b: Base) RAISES {CarrySub} =
  VAR s: Sub; any: REFANY := b;
  BEGIN
    CASE route OF
    | 0 => s := b | 1 => EVAL NARROW(any, Sub) | 2 => TakeSub(b) | 3 => EVAL GiveSub(any) | 4 => RAISE CarrySub(b) | 5 => EVAL NEW(Sub, sub := b)
    | 6 => EVAL ARRAY OF Sub{NIL, any} | 7 => EVAL RECORD s: Sub END{b} | 8 => Sub.m(b) | 9 => VAR fresh: Sub := any; BEGIN s := fresh END
    ELSE TYPECASE b OF Sub => END
    END
  END Narrow;
PROCEDURE Shape(route: INTEGER; VAR v: Vec) RAISES {CarryTwo} =
  VAR two := Two{0, 0}; rows := NEW(REF ARRAY OF Vec, 2, NUMBER(v));
  BEGIN
    CASE route OF
    | 0 => two := v | 1 => v := two | 2 => TakeTwo(v) | 3 => CopyTwo(v) | 4 => EVAL GiveTwo(v) | 5 => RAISE CarryTwo(v) | 6 => TakeRows(rows^)
    | 7 => EVAL RECORD t: Two END{v} | 8 => EVAL ARRAY OF Vec{two, v} | 9 => rows^ := NEW(REF ARRAY OF Vec, 2, 2)^
    ELSE SUBARRAY(two, 0, 2) := v
    END
  END Shape;
PROCEDURE Store(route: INTEGER; a: Act) RAISES {CarryAct} =
  VAR slot: Act; o := NEW(Base);
  BEGIN
    CASE route OF
    | 0 => slot := a | 1 => o.act := a | 2 => EVAL GiveAct(a) | 3 => RAISE CarryAct(a) | 4 => EVAL NEW(Base, act := a) | 5 => EVAL RECORD a: Act END{a}
    | 6 => EVAL ARRAY OF Act{a} | 7 => VAR fresh := a; BEGIN fresh() END | 8 => WITH same = a DO slot := same END | 9 => EVAL ARRAY [0..1] OF Act{a, ..}
    ELSE NEW(REF Act)^ := a
    END
  END Store;
PROCEDURE Try(t: TEXT; attempt: PROCEDURE (route: INTEGER) RAISES ANY) =
  BEGIN FOR route := 0 TO 10 DO TRY attempt(route); Y(TRUE) EXCEPT RuntimeError.E => Y(FALSE) ELSE Y(TRUE) END END; L(" " & t) END Try;
PROCEDURE Both(good: BOOLEAN) =
  PROCEDURE Local() = BEGIN END Local;
  PROCEDURE Nils(r: INTEGER) = BEGIN IF good THEN Nil(r, NEW(REF Spot), NEW(REF Vec, 1), NEW(Base), Top) ELSE Nil(r, NIL, NIL, NIL, NIL) END END Nils;
  PROCEDURE Narrows(r: INTEGER) RAISES ANY = BEGIN IF good THEN Narrow(r, NEW(Sub)) ELSE Narrow(r, NEW(Base)) END END Narrows;
  PROCEDURE Shapes(r: INTEGER) RAISES ANY = BEGIN Shape(r, NEW(REF Vec, 3 - ORD(good))^) END Shapes;
  PROCEDURE Stores(r: INTEGER) RAISES ANY = BEGIN IF good THEN Store(r, Top) ELSE Store(r, Local) END END Stores;
  BEGIN Try("NIL", Nils); Try("type", Narrows); Try("shape", Shapes); Try("procedure", Stores) END Both;
BEGIN
  Both(TRUE);
  Both(FALSE)
END Main.
