MODULE Far;
EXCEPTION Near;
TYPE List = REF RECORD n: INTEGER; next: List END; Self = OBJECT other: Self END;
PROCEDURE Act(<*UNUSED*> r: ROOT; <*UNUSED*> c: CHAR) = BEGIN END Act;
PROCEDURE Make(kind: INTEGER): REFANY =
  BEGIN
    CASE kind OF
    | 0 => RETURN NEW(List)
    | 1 => RETURN NEW(Self)
    | 2 => RETURN NEW(REF ARRAY [1..4] OF ARRAY BOOLEAN OF {A, B})
    | 3 => RETURN NEW(REF RECORD a, b := 1 END)
    | 4 => RETURN NEW(OBJECT METHODS m(x: CHAR := 'x') RAISES {One, Two} := Act END)
    | 5 => RETURN NEW(REF RECORD t := "text"; s := SET OF [0..3]{2, 1} END)
    | 6 => RETURN NEW(REF PROCEDURE (a, b: CHAR))
    | 7 => RETURN NEW(BRANDED REF CHAR)
    | 8 => RETURN NEW(REF PROCEDURE () RAISES {Near})
    ELSE RETURN NIL
    END
  END Make;
BEGIN
END Far.
