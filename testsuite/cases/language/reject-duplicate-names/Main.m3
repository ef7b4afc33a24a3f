(* A block, signature, record, object or enumeration introduces each name once; inner scopes may reuse it. *)
MODULE Main;
CONST Size = 1;
TYPE Size = INTEGER; (* ERROR duplicate-name *)
VAR a, b, a: INTEGER; (* ERROR duplicate-name *)
EXCEPTION b; (* ERROR duplicate-name *)
TYPE
  Fine = RECORD Size, a: {a, b, Fine}; inner: RECORD a: CHAR END END;
  Day = {Mon, Tue, Mon}; (* ERROR duplicate-name *)
  Spot = RECORD x, y: INTEGER; x: CHAR END; (* ERROR duplicate-name *)
  Call = PROCEDURE (p: INTEGER; VAR p: CHAR); (* ERROR duplicate-name *)
  Both = OBJECT size: INTEGER METHODS size() END; (* ERROR duplicate-name *)
  Base = OBJECT METHODS m(); n(m: INTEGER) END;
  Twice = OBJECT METHODS m(); m(k: INTEGER) END; (* ERROR duplicate-name *)
  Again = Base OBJECT OVERRIDES m := NIL; m := NIL END; (* ERROR duplicate-name *)
  Field = Base OBJECT m: INTEGER OVERRIDES m := NIL END; (* ERROR duplicate-name *)
PROCEDURE Shadow(n: INTEGER) =
  VAR n: CHAR; (* ERROR duplicate-name *)
  BEGIN VAR n: CHAR; BEGIN END END Shadow;
PROCEDURE Shadow(c: CHAR) = BEGIN END Shadow; (* ERROR duplicate-name *)
BEGIN
END Main.
